using System.Security;

namespace NanoPlc.Tests;

/// <summary>Writes PLCopen XML for tests. A wire is "3" or "3.Q", and several that meet are "3 4".</summary>
internal static partial class Xml
{
    public const string Rail =
        "<leftPowerRail localId='1'><position x='0' y='0'/><connectionPointOut formalParameter=''/></leftPowerRail>\n";

    public static string Project(string pous, string types = "", string configuration = "", string version = "tc6_0201") =>
        $"""
            <?xml version="1.0" encoding="utf-8"?>
            <project xmlns="http://www.plcopen.org/xml/{version}" xmlns:xhtml="http://www.w3.org/1999/xhtml">
            <types><dataTypes>{types}</dataTypes><pous>{pous}</pous></types>
            <instances><configurations>{configuration}</configurations></instances>
            </project>
            """;

    public static string Pou(string name, string kind, string lists, string body, string parts = "") =>
        $"<pou name='{name}' pouType='{kind}'><interface>{lists}</interface>{parts}\n<body>{body}</body></pou>\n";

    public static string MainPou(string variables, string body, string parts = "") =>
        Pou("Main", "program", List("localVars", variables), body, parts);

    /// <summary>Variables such as "a n:INT t:TON k:INT=5". One without a type is a BOOL.</summary>
    public static string List(string list, string variables, string attributes = "") =>
        $"<{list} {attributes}>{string.Concat(variables.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Variable))}</{list}>";

    public static string Text(string language, string text) =>
        $"<{language}><xhtml:p>{SecurityElement.Escape(text)}</xhtml:p></{language}>";

    public static string St(string text) => Text("ST", text);

    public static string Ld(params string[] elements) => $"<LD>{Rail}{string.Concat(elements)}</LD>";

    public static string Fbd(params string[] elements) => $"<FBD>{string.Concat(elements)}</FBD>";

    public static string Sfc(params string[] elements) => $"<SFC>{string.Concat(elements)}</SFC>";

    public static string Node(string tag, int id, string content, string attributes = "", int x = 0, int y = 0) =>
        $"<{tag} localId='{id}' {attributes}><position x='{x}' y='{y}'/>{content}</{tag}>\n";

    public static string Contact(int id, string from, string name, string attributes = "", int y = 0) =>
        Node("contact", id, $"{From(from)}<variable>{name}</variable>", attributes, y: y);

    public static string Coil(int id, string from, string name, string attributes = "", int y = 0, int x = 0) =>
        Node("coil", id, $"{From(from)}<variable>{name}</variable>", attributes, x, y);

    public static string In(int id, string expression, string attributes = "") =>
        Node("inVariable", id, $"<expression>{SecurityElement.Escape(expression)}</expression>", attributes);

    public static string Out(int id, string from, string name, string attributes = "", int y = 0, string tag = "outVariable") =>
        Node(tag, id, $"{From(from)}<expression>{name}</expression>", attributes, y: y);

    /// <summary>The inputs are such as "IN=3,PT=4", and the outputs such as "Q,ET" or, with a variable on the pin, "ET=>time".</summary>
    public static string Block(
        int id,
        string type,
        string inputs,
        string outputs = "OUT",
        string attributes = "",
        int y = 0,
        string more = ""
    )
    {
        static string Pins(string list, string arrow, Func<string, string> point) =>
            string.Concat(
                list.Split(',', StringSplitOptions.RemoveEmptyEntries)
                    .Select(pin => pin.Split(arrow))
                    .Select(pin => $"<variable formalParameter='{pin[0]}'>{point(pin.ElementAtOrDefault(1) ?? string.Empty)}</variable>")
            );
        string written = Pins(outputs, "=>", name => $"<connectionPointOut><expression>{name}</expression></connectionPointOut>");
        string content =
            $"<inputVariables>{Pins(inputs, "=", From)}</inputVariables><inOutVariables/><outputVariables>{written}</outputVariables>{more}";
        return Node("block", id, content, $"typeName='{type}' {attributes}", y: y);
    }

    public static string Step(int id, string from, string name, string more = "") =>
        Node("step", id, From(from) + more, $"name='{name}' initialStep='{(from.Length == 0 ? "true" : "false")}'");

    public static string Transition(int id, string from, string condition, int x = 0, string attributes = "") =>
        Node(
            "transition",
            id,
            $"{From(from)}<condition>{(condition[0] == '<' ? condition : $"<inline name=''>{St(condition)}</inline>")}</condition>",
            attributes,
            x
        );

    public static string Jump(int id, string from, string target) => Node("jumpStep", id, From(from), $"targetName='{target}'");

    /// <summary>Each is a name, or statements, or a whole element.</summary>
    public static string Actions(int id, string step, params string[] actions) =>
        Node(
            "actionBlock",
            id,
            From(step)
                + string.Concat(
                    actions.Select(action =>
                        action[0] == '<' ? action
                        : action[^1] == ';' ? $"<action><inline>{St(action)}</inline></action>"
                        : $"<action><reference name='{action}'/></action>"
                    )
                )
        );

    public static string Named(string kind, params (string Name, string Body)[] parts) =>
        $"<{kind}s>{string.Concat(parts.Select(part => $"<{kind} name='{part.Name}'><body>{part.Body}</body></{kind}>"))}</{kind}s>";

    public static string Added(string content) =>
        $"<addData><data name='urn:test' handleUnknown='implementation'>{content}</data></addData>";

    public static string From(string wires) =>
        $"<connectionPointIn>{string.Concat(wires.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Connection))}</connectionPointIn>";

    private static string Connection(string wire) =>
        wire.Split('.') is [var id, var pin]
            ? $"<connection refLocalId='{id}' formalParameter='{pin}'/>"
            : $"<connection refLocalId='{wire}'/>";

    private static string Variable(string written)
    {
        string[] parts = written.Split(':', '=');
        string type = parts.ElementAtOrDefault(1) ?? "BOOL";
        string initial = parts is [_, _, var value] ? $"<initialValue><simpleValue value='{value}'/></initialValue>" : string.Empty;
        return $"<variable name='{parts[0]}'><type>{(ScalarType.Named(type) != null ? $"<{type}/>" : $"<derived name='{type}'/>")}</type>{initial}</variable>";
    }
}
