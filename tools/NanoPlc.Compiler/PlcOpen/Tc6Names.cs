namespace NanoPlc.Compiler;

/// <summary>The names of PLCopen's XML that are read. One in another letter case would be passed over, with all that it says.</summary>
internal static class Tc6Names
{
    private static readonly HashSet<string> Known = new(
        """
        FBD IL LD SFC ST action actionBlock actions address array arrayValue baseType block body coil condition configVariable configVars
        configuration configurations connection connectionPointIn connectionPointOut connector constant contact continuation dataType
        dataTypes derived dimension duration edge edgeIn edgeOut enum executionOrderId expression externalVars formalParameter globalVars
        inOutVariable inOutVariables inOutVars inVariable initialStep initialValue inline inputVariables inputVars instanceName instances
        interface interval jump jumpStep label leftPowerRail length localId localVars lower macroStep member name negated negatedIn
        negatedOut nonretain outVariable outputVariables outputVars persistent pointer position pou pouInstance pouType pous priority project
        qualifier range refLocalId reference repetitionValue resource retain return returnType selectionConvergence selectionDivergence
        simpleValue simultaneousConvergence simultaneousDivergence single step storage struct structValue subrangeSigned subrangeUnsigned
        targetName task tempVars transition transitions type typeName types upper value values variable x y
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Reports the first that is misspelt so.</summary>
    public static bool Check(XmlTag tag, DiagnosticBag diagnostics)
    {
        foreach (string name in tag.Attributes.Select(attribute => attribute.Name).Prepend(tag.Name))
        {
            if (Known.TryGetValue(name, out string? known) && known != name)
            {
                diagnostics.Add(Problem.Xml, tag.Span, $"XML tells capital letters from small ones; write '{known}' for '{name}'");
                return false;
            }
        }

        // These hold text or a tool's own names, and the header spells the languages in small letters.
        return tag.Name is "contentHeader" or "addData" or "documentation" or "content" or "ST" or "IL"
            || tag.Children.TrueForAll(child => Check(child, diagnostics));
    }
}
