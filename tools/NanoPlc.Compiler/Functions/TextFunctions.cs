namespace NanoPlc.Compiler;

internal static class TextFunctions
{
    private static readonly TextConstant Empty = new(string.Empty);

    public static StandardFunction[] All { get; } =
    [
        Of("LEN", "IN", "s", "The number of bytes, as an INT", (_, _, a) => Texts.Length(a[0])),
        Of("LEFT", "IN L", "sn", "The first L bytes", (_, texts, a) => texts.Left(a[0], a[1])),
        Of("RIGHT", "IN L", "sn", "The last L bytes", (_, texts, a) => texts.Right(a[0], a[1])),
        Of("MID", "IN L P", "snn", "L bytes from position P on; the first is 1", (_, texts, a) => texts.Mid(a[0], a[1], a[2])),
        Of("CONCAT", "IN1 IN2...", "s", "One after the other", (_, texts, a) => texts.Concat(a)),
        Of("INSERT", "IN1 IN2 P", "ssn", "IN1 with IN2 after its byte P; 0 puts it first", (_, texts, a) => texts.Insert(a[0], a[1], a[2])),
        Of("DELETE", "IN L P", "snn", "IN without L bytes from position P on", (_, texts, a) => texts.Replace(a[0], Empty, a[1], a[2])),
        Of("REPLACE", "IN1 IN2 L P", "ssnn", "IN1 with IN2 for its L bytes from position P on", (_, texts, a) =>
            texts.Replace(a[0], a[1], a[2], a[3])
        ),
        Of("FIND", "IN1 IN2", "ss", "The first position of IN2 in IN1; 0 if there is none, or if IN2 is empty", (_, texts, a) =>
            texts.Find(a[0], a[1], Build.Number(1))
        ),
    ];

    public static StandardFunction[] OfSh { get; } =
    [
        Of("STRCLEAR", "String", "s", "String := ''", (call, _, _) => call.Into(0, Empty)),
        Of("STRLEN", "Source Length", "s-", "Length := LEN(Source)", (call, _, a) => call.Into(1, Texts.Length(a[0]))),
        Of("STRADD", "String1 String2 Result", "s", "Result := CONCAT(String1, String2)", (call, texts, a) =>
            call.Into(2, texts.Concat(a[..2]))
        ),
        Of("STRLEFT", "Source Result Length", "ssn", "Result := LEFT(Source, Length)", (call, texts, a) =>
            call.Into(1, texts.Left(a[0], a[2]))
        ),
        Of("STRRIGHT", "Source Result Length", "ssn", "Result := RIGHT(Source, Length)", (call, texts, a) =>
            call.Into(1, texts.Right(a[0], a[2]))
        ),
        Of("STRMIDR", "Source Result StartPos ReadLength", "ssnn", "Result := MID(Source, ReadLength, StartPos)", (call, texts, a) =>
            call.Into(1, texts.Mid(a[0], a[3], a[2]))
        ),
        Of(
            "STRMIDW",
            "Replace Source StartPos ReplaceLength",
            "ssnn",
            "Overwrites Source from StartPos on with the first bytes of Replace; its length stays",
            Overwrite
        ),
        Of("STRINSERT", "Source Insert InsertPos Result", "ssns", "Result := INSERT(Source, Insert, InsertPos)", (call, texts, a) =>
            call.Into(3, texts.Insert(a[0], a[1], a[2]))
        ),
        Of(
            "STRDELET",
            "Source DeleteLength DeletePos Result",
            "snns",
            "Result := DELETE(Source, DeleteLength, DeletePos)",
            (call, texts, a) => call.Into(3, texts.Replace(a[0], Empty, a[1], a[2]))
        ),
        Of(
            "STRINSTR",
            "Search Source ReturnPos StartPos",
            "ss-n",
            "ReturnPos := the first position of Search in Source from StartPos on, or 0",
            (call, texts, a) => call.Into(2, texts.Find(a[1], a[0], a[3]))
        ),
        Of(
            "STRCMP",
            "String1 String2 Result",
            "ss-",
            "Result := -1, 0 or 1 as String1 sorts before, with or after String2; for a BOOL, whether they are equal",
            (call, texts, a) => call.Into(2, a[2].Type == ScalarType.Bool ? call.Apply("=", a[0], a[1]) : texts.Order(a[0], a[1]))
        ),
    ];

    // A kind is s for a string, n for a count and - for anything. The last holds for the remaining inputs.
    private static StandardFunction Of(string name, string pins, string kinds, string help, Func<StandardCall, Texts, Expr[], Expr> bind) =>
        new(name, pins, help, call =>
        {
            var inputs = call.Inputs.Select(
                (input, i) =>
                    kinds[Math.Min(i, kinds.Length - 1)] switch
                    {
                        's' => input.Type is StringType ? input : null,
                        'n' => call.Count(i),
                        _ => input,
                    }
            );
            return inputs.OfType<Expr>().ToArray() is var suited && suited.Length == call.Inputs.Length
                ? bind(call, new Texts(call.Span), suited)
                : null;
        });

    // As $MIDW of a Mitsubishi FX. A position outside changes nothing.
    private static Procedure Overwrite(StandardCall call, Texts texts, Expr[] inputs)
    {
        var result = Computed.Of(inputs[1].Type, inputs, changed => Build.Hold(call.Span, Computed.Steady(inputs, call.Span), held =>
            {
                var (added, text, position) = (held[0], held[1], held[2]);
                var count = Build.Apply(Op.Min, ScalarType.DInt, held[3], Texts.Length(added));
                var isWithin = call.Apply(
                    "AND",
                    call.Apply(">=", position, Build.Number(1)),
                    call.Apply("<=", position, Texts.Length(text))
                );
                var replaced = texts.Left(texts.Replace(text, texts.Left(added, count), count, position), Texts.Length(text));
                return [new If(call.Span, isWithin, [new Assign(call.Span, changed, replaced)], [new Assign(call.Span, changed, text)])];
            }));
        return call.Into(1, result);
    }
}
