namespace NanoPlc.Studio;

/// <summary>A name that other settings refer to takes them along when it changes.</summary>
/// <param name="project">As the forms show it.</param>
/// <param name="slots">Those of all pages. They are gone through only at an edit.</param>
internal sealed class FormRenaming(FormProject project, Func<IEnumerable<FormSlot>> slots)
{
    public const string Expanders = "expander";

    /// <param name="list">The key of the list or the table that has the entry.</param>
    /// <param name="name">The field of the entry's name.</param>
    public FormSlot Followed(string list, FormSlot name) =>
        name.Writing(
            (toml, typed) =>
            {
                int Bearers(string wanted) => project.NamesIn(list).Count(other => AreSame(other, wanted));

                // What refers to either of the two could no longer be told apart.
                if (typed.Length > 0 && !AreSame(typed, name.Text) && Bearers(typed) > 0)
                {
                    throw new FormatException($"there is a '{typed}' already");
                }

                var mentions = typed.Length > 0 && Bearers(name.Text) == 1 ? Mentions(list, name.Text) : [];
                return mentions.Aggregate(name.Write(toml, typed), (text, mention) =>
                    text.Set(mention.Path, TomlLiteral.Text(typed + mention.Tail))
                );
            }
        );

    private static bool AreSame(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Each with what follows the name, as in relays.P0.</summary>
    private IEnumerable<(TomlPath Path, string Tail)> Mentions(string list, string name) =>
        from slot in slots()
        where list == Expanders ? slot.Field.NamesPins : slot.Field.Refers == list
        from path in project.Toml.ListAt(slot.Path).Select(item => item.Path).Append(slot.Path)
        let text = project.Toml[path]?.Value?.Text ?? string.Empty
        where list == Expanders ? text.StartsWith($"{name}.", StringComparison.OrdinalIgnoreCase) : AreSame(text, name)
        select (path, text[name.Length..]);
}
