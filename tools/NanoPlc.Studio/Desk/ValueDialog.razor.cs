namespace NanoPlc.Studio;

/// <summary>Writes, forces or releases one value.</summary>
public partial class ValueDialog
{
    private string _text = string.Empty;
    private string? _error;

    [Parameter]
    public string Name { get; set; } = string.Empty;

    /// <summary>The PLC that it was opened for.</summary>
    [Parameter]
    public PlcLink Link { get; set; } = null!;

    [Parameter]
    public PlcValue Value { get; set; }

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;

    private Location? Location => Online.Program?.Find(Name);

    private IEnumerable<string> Choices =>
        Value.Type == ScalarType.Bool ? ["TRUE", "FALSE"] : Location?.Declared?.Values?.Select(value => value.Name) ?? [];

    protected override void OnInitialized()
    {
        base.OnInitialized();
        Live.Show([Name]);
        _text = (Value.Type == ScalarType.Bool ? Value with { Number = 1 - Value.Number } : Value).ToString();
    }

    protected override void OnNews()
    {
        if (Online.Link != Link)
        {
            Request.Close();
        }
    }

    private async Task Apply(bool forces)
    {
        try
        {
            Location?.Parse(_text);
        }
        catch (FormatException failure)
        {
            _error = failure.Message;
            return;
        }

        Request.Close();
        await (forces ? Plc.Force(Name, _text) : Plc.Write(Name, _text));
    }

    private Task<bool> Release()
    {
        Request.Close();
        return Plc.Release(Name);
    }

    private void Watch()
    {
        Request.Close();
        Desk.Watch(Name);
    }
}
