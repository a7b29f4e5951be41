using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace NanoPlc.Fuzz;

/// <summary>Changes the tree of an XML file, so that it gets past the XML reader to ours.</summary>
/// <param name="words">The names and values that the reader knows.</param>
internal sealed class XmlMutator(IReadOnlyList<string> words)
{
    private readonly TextMutator _text = new(words);
    private readonly List<string> _names = [.. words.Where(word => word.All(char.IsAsciiLetter) && word != "xmlns")];

    public byte[] Mutate(byte[] input, byte[] other, Random random)
    {
        if (random.Next(20) == 0 || Parse(input) is not { } root)
        {
            return _text.Mutate(input, other, random);
        }

        var donors = (Parse(other) ?? root).DescendantsAndSelf().ToList();
        for (int changes = 1 + random.Next(random.Next(1, 5)); changes > 0 && root.HasElements; changes--)
        {
            var own = root.Descendants().ToList();
            var donor = random.Next(2) == 0 ? own : donors;

            // Any name is as likely as any other, or most changes would only move things about on the page.
            var element = Any(Any(own.GroupBy(each => each.Name).ToList(), random).ToList(), random);
            if (random.Next(2) == 0)
            {
                ChangeValue(element, donor, random);
            }
            else
            {
                ChangeTree(element, donor, random);
            }
        }

        var text = new StringBuilder();
        using (
            var writer = XmlWriter.Create(
                text,
                new()
                {
                    CheckCharacters = false,
                    OmitXmlDeclaration = true,
                    Indent = true,
                    IndentChars = "",
                }
            )
        )
        {
            root.Save(writer);
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static T Any<T>(List<T> choices, Random random) => choices[random.Next(choices.Count)];

    private static XElement? Parse(byte[] bytes)
    {
        try
        {
            // The writer declares namespaces as it needs them, also for an element that has been renamed.
            var root = XElement.Parse(Encoding.UTF8.GetString(bytes));
            root.DescendantsAndSelf().Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
            return root;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private void ChangeTree(XElement element, List<XElement> donors, Random random)
    {
        XElement Like(XElement model) =>
            new(Any(donors.FindAll(donor => donor.Name == model.Name) is [_, ..] same ? same : donors, random));
        switch (random.Next(8))
        {
            case 0 or 1:
                element.Remove();
                break;
            case 2:
                element.AddAfterSelf(Like(element));
                break;
            case 3:
                element.ReplaceWith(Like(element));
                break;
            case 4 or 5:
                element.Add(Like(element).Elements().Where(child => random.Next(2) == 0));
                break;
            case 6:
                element.Name = random.Next(2) == 0 ? Any(donors, random).Name : element.Name.Namespace + Any(_names, random);
                break;
            default:
                element.Add(
                    random.Next(2) == 0 ? new XElement(Any(donors, random)) : new XElement(element.Name.Namespace + Any(_names, random))
                );
                break;
        }
    }

    private void ChangeValue(XElement element, List<XElement> donors, Random random)
    {
        string Changed(string value, IEnumerable<string> peers) =>
            Any([value, .. peers], random) is var peer && random.Next(2) == 0 ? peer : _text.Mutate(value, peer, random);
        var attributes = element.Attributes().ToList();
        if (element is { HasElements: false, Value: [_, ..] } && random.Next(4) > 0)
        {
            element.Value = Changed(element.Value, donors.Where(donor => donor.Name == element.Name).Select(donor => donor.Value));
        }
        else if (attributes is [] || random.Next(4) == 0)
        {
            element.SetAttributeValue(
                Any(_names, random),
                random.Next(3) switch
                {
                    0 => "true",
                    1 => "1",
                    _ => Any(_names, random),
                }
            );
        }
        else if (Any(attributes, random) is var attribute && random.Next(6) == 0)
        {
            attribute.Remove();
        }
        else
        {
            attribute.Value = Changed(attribute.Value, donors.Attributes(attribute.Name).Select(peer => peer.Value));
        }
    }
}
