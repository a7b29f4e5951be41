using System.Xml.Linq;
using static NanoPlc.Compiler.Tc6;

namespace NanoPlc.Compiler;

/// <summary>Copies the parts of a source in XML, with their drawings as they are, and brings them up to version 2.01.</summary>
internal sealed class XmlCopier(XmlProject project)
{
    private static readonly string[] Texts = ["ST", "IL", "documentation", "content", "alternativeText"];

    public IEnumerable<XElement> Copy(string part) =>
        project.Parts[part].Where(tag => tag.Added(Additions.ForOtherTools) == null).Select(Copy);

    private bool IsString(XmlTag type) =>
        type.Name is "string" or "STRING" || (type["name"] is { } name && project.Libraries.PlainType(name.Value) == "STRING");

    private XElement Copy(XmlTag tag)
    {
        bool isStandard = tag.Namespace == project.Root.Namespace;
        if (isStandard && Texts.Contains(tag.Name))
        {
            return Formatted(tag.Name, tag.Text.Whole.TrimEnd());
        }

        var copy = new XElement(
            (isStandard ? Space : tag.Namespace) + (isStandard && tag.Name == "STRING" ? "string" : tag.Name),
            tag.Attributes.Select(pair => With(pair.Name, pair.Value.Whole)),
            tag.Children.Count > 0 && tag.Name != "STCode" ? tag.Children.Select(Copy)
                : tag.Text.IsBlank ? null
                : isStandard ? tag.Text.Value
                : new XCData(tag.Text.Whole)
        );
        if (tag.Name == "actionBlock")
        {
            copy.Elements(Space + "connectionPointOut").Remove();
            foreach (var action in copy.Elements(Space + "action").Where(action => action.Element(Space + "relPosition") == null))
            {
                action.SetAttributeValue("localId", (string?)action.Attribute("localId") ?? "0");
                action.AddFirst(Point("relPosition", 0, 0));
            }
        }
        else if (tag.Name == "CFC" && project.PredatesDataFlow)
        {
            copy.SetAttributeValue(Additions.Numbered, "true");
        }
        else if (tag.Name == "condition" && tag.Child("connection") != null)
        {
            copy.ReplaceNodes(Tag("connectionPointIn", copy.Elements()));
        }
        else if (
            tag.All("type").Concat(tag.All("baseType")).SelectMany(type => type.Children).Any(IsString)
            && tag.All("initialValue", "simpleValue").FirstOrDefault()?["value"] is { } value
            && project.IsBareString(value)
        )
        {
            copy.Element(Space + "initialValue")!.ReplaceNodes(Tag("simpleValue", With("value", $"'{value.Whole}'")));
        }

        return copy;
    }
}
