using System.Text;

namespace NanoPlc.Client;

/// <summary>The forces of a running PLC, which knows each by the name that it was given.</summary>
public sealed class PlcForces(PlcClient client)
{
    public IReadOnlyList<string> Names() =>
        PlcClient.Explained(() =>
        {
            List<string> names = [];
            for (int count = 1, known = -1; names.Count < count && names.Count > known;)
            {
                known = names.Count;
                var answer = client.Channel.Ask(Command.ReadForces, request => request.Write8(known));
                count = Math.Min(answer.Read8(), byte.MaxValue - 1);
                while (answer.Remaining > 0)
                {
                    names.Add(Encoding.UTF8.GetString(answer.ReadField()));
                }
            }

            return names;
        });

    /// <summary>Sets all of them in one scan or, if one is refused, none.</summary>
    /// <exception cref="FormatException">One of them is of a kind that cannot be forced.</exception>
    public void Set(IEnumerable<(Location Location, PlcValue Value)> values)
    {
        var (program, known) = (client.Program(), Names());
        var forces = values
            .Select(pair =>
                (
                    pair.Location,
                    Name: Encoding.UTF8.GetBytes(KnownAs(pair.Location, known, program) ?? pair.Location.Name),
                    Items: pair.Location.Encode(pair.Value).ToList()
                )
            )
            .ToList();
        if (
            forces
                .Find(force =>
                    force.Location.Type == ScalarType.Text
                    || force.Items.Count > ForceCommands.MostItems
                    || force.Name.Length > ForceCommands.LongestName
                )
                .Location is
            { } bad
        )
        {
            throw new FormatException(
                $"{bad.Name} cannot be forced: that takes a number or a BOOL, of up to {ForceCommands.MostItems} elements, with a name of up to {ForceCommands.LongestName} bytes"
            );
        }

        PlcClient.Explained(() => client.Channel.Ask(Command.Force, request =>
                {
                    request.Write32(program.Image.Id);
                    foreach (var (location, name, items) in forces)
                    {
                        request.WriteField(name);
                        request.Write8(items.Count);
                        foreach (var (index, mask, bits) in items)
                        {
                            request.Write8(location.Space);
                            request.Write32(index);
                            request.Write32(mask);
                            request.Write32(bits);
                        }
                    }
                }), refusal => forces.ElementAtOrDefault(refusal.Detail).Location?.Name);
    }

    /// <exception cref="FormatException">One of them is not forced.</exception>
    public void Release(IEnumerable<Location> locations)
    {
        var (program, known) = (client.Program(), Names());
        Release([
            .. locations.Select(location =>
                KnownAs(location, known, program) ?? throw new FormatException($"{location.Name} is not forced")
            ),
        ]);
    }

    public void ReleaseAll() => Release([string.Empty]);

    private static string? KnownAs(Location location, IEnumerable<string> names, OnlineProgram program) =>
        names.FirstOrDefault(name =>
        {
            try
            {
                return location.IsSameAs(program.Names.ResolveValue(name));
            }
            catch (FormatException)
            {
                return false;
            }
        });

    private void Release(List<string> names) =>
        PlcClient.Explained(() =>
            client.Channel.Ask(Command.Release, request => names.ForEach(name => request.WriteField(Encoding.UTF8.GetBytes(name))))
        );
}
