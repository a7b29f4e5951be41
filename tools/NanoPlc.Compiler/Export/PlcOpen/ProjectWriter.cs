using System.Xml.Linq;
using static NanoPlc.Compiler.Tc6;

namespace NanoPlc.Compiler;

/// <summary>Writes all of a project's own sources as one PLCopen project.</summary>
internal sealed class ProjectWriter(ProgramModel model, Settings settings, DiagnosticBag diagnostics)
{
    private readonly DeclarationWriter _declarations = new(settings.Profile, model.Files);
    private readonly ExportNames _names = new(model.Files);
    private readonly List<XElement> _types = [];
    private readonly List<XElement> _pous = [];
    private readonly List<XElement> _globals = [];
    private readonly List<XElement> _additions = [];

    private Externals Externals => field ??= new Externals(model, _declarations);

    public XElement Project(string name, DateTime created)
    {
        model.Files.ForEach(Add);
        if (model.References.All.Any(use => use.Elements != null))
        {
            _additions.Add(new XElement((XNamespace)Additions.Uri + Additions.Profile, With("name", settings.Profile.Name)));
        }

        foreach (var (folder, span) in settings.Libraries)
        {
            diagnostics.Add(Problem.LeftOut, span, $"the library '{folder}' is not exported with the project; export it by itself");
        }

        string[] editors = ["fbd", "ld", "sfc"];
        return Tag(
            "project",
            new XAttribute(XNamespace.Xmlns + "xhtml", Xhtml),
            Tag(
                "fileHeader",
                With("companyName", string.Empty),
                With("productName", Additions.Product),
                With("productVersion", typeof(ProjectWriter).Assembly.GetName().Version!.ToString(3)),
                With("creationDateTime", created)
            ),
            Tag(
                "contentHeader",
                With("name", name),
                Tag("coordinateInfo", editors.Select(editor => Tag(editor, Point("scaling", 10, 10))))
            ),
            Tag("types", Tag("dataTypes", _types), Tag("pous", _pous)),
            Tag(
                "instances",
                Tag(
                    "configurations",
                    Tag(
                        "configuration",
                        With("name", "Config"),
                        new ResourceWriter(model, settings, _names.Of, diagnostics).Resources(),
                        _globals,
                        Externals.Globals()
                    )
                )
            ),
            _additions.Count == 0 ? null : Tag("addData", _additions.Select(Data))
        );
    }

    private void Add(FileSyntax file)
    {
        switch (Path.GetExtension(file.File.Name).ToUpperInvariant())
        {
            case ".XML":
                var copier = new XmlCopier(new XmlProject(new XmlTree(file.File, diagnostics).Read()!, settings.Profile, diagnostics));
                _types.AddRange(copier.Copy("dataType"));
                _pous.AddRange(copier.Copy("pou"));
                _globals.AddRange(copier.Copy("globalVars"));
                _additions.AddRange(copier.Copy(Additions.C));
                file.Pous.ForEach(pou => Externals.Of(pou));
                break;
            case ".C":
                diagnostics.Add(
                    Problem.LeftOut,
                    file.File.SpanAt(1, 1),
                    "PLCopen XML has no C, so only nanoPLC will read this file's functions"
                );
                _additions.Add(new XElement((XNamespace)Additions.Uri + Additions.C, Verbatim(file.File.Text)));
                break;
            default:
                _types.AddRange(file.Types.Select(_declarations.DataType));
                _globals.AddRange(
                    _declarations.Lists(
                        file.Globals.Select(global => global with { Name = global.Name with { Text = _names.Of(global.Name) } })
                    )
                );
                _pous.AddRange(file.Pous.Where(pou => !pou.Keyword.Is("TEST")).Select(Pou));
                if (file.Pous.Find(pou => pou.Keyword.Is("TEST")) is { } test)
                {
                    diagnostics.Add(Problem.LeftOut, test.Keyword.Span, "PLCopen XML has no tests, so those of this file are left out");
                }

                break;
        }
    }

    private XElement Pou(PouSyntax pou)
    {
        var chart = pou.Body is [ChartSyntax syntax] ? new ChartWriter(syntax) : null;
        return Tag(
            "pou",
            With("name", _names.Of(pou)),
            With(
                "pouType",
                pou.Keyword.Text switch
                {
                    "FUNCTION_BLOCK" => "functionBlock",
                    "FUNCTION" or PouSyntax.Subroutine => "function",
                    _ => "program",
                }
            ),
            Tag(
                "interface",
                pou.Result == null ? null : Tag("returnType", _declarations.Type(pou.Result)),
                _declarations.Lists(pou.Variables),
                Externals.Of(pou)
            ),
            chart?.Actions(),
            pou.Body is [LadderSyntax ladder]
                ? Ladder(_names.In(ladder), Externals.UsesIn(pou))
                : Tag("body", chart?.Drawing() ?? ChartWriter.Text(pou.Body, pou.BodyText!.Value)),
            chart != null ? Added(Additions.OrderedActions)
                : pou.Keyword.Is(PouSyntax.Subroutine) ? Added(Additions.Subroutine)
                : null
        );
    }

    private XElement Ladder(LadderSyntax ladder, IEnumerable<Reference> uses)
    {
        var rungs = LadderRungs.Of(ladder);
        if (new LadderObstacles(ladder, rungs, model.References, settings.Profile).First(uses) is var (obstacle, what))
        {
            diagnostics.Add(
                Problem.LeftOut,
                obstacle,
                $"LD has no {what}, so the ladder is exported as its listing, which only nanoPLC will read"
            );

            // Another tool must refuse the body, and not run it as an empty one.
            return Tag(
                "body",
                Formatted("ST", "This ladder is stored as a listing that only nanoPLC reads."),
                Added(Additions.Ladder, Verbatim(LadderSymbols.TextOf(ladder)))
            );
        }

        var symbols = new LadderSymbols(model.References, settings.Profile);
        if (
            rungs.SelectMany(rung => rung.Circuit.Glyphs()).FirstOrDefault(glyph => symbols.Of(glyph).Listing != null) is
            { Source: { } first }
        )
        {
            diagnostics.Add(
                Problem.LeftOut,
                first.Span,
                $"IEC has nothing that works just like {first.Name}; in another tool, check this ladder's boxes, timers and counters"
            );
        }

        var drawing = new LadderWriter(symbols).Drawing(rungs);
        if (drawing.Elements().Count() > Limits.DrawnElements)
        {
            diagnostics.Add(Problem.Limit, ladder.Span, $"a drawing has at most {Limits.DrawnElements} elements; split this ladder");
        }

        return Tag("body", drawing);
    }
}
