using NanoPlc.Hal.Desktop;

namespace NanoPlc.Studio;

public partial class ConnectDialog
{
    private readonly string[] _targets =
    [
        .. SerialNames.Present().Select(port => $"serial:{port}"),
        $"tcp://127.0.0.1:{Target.DefaultPort}",
    ];
    private string _password = string.Empty;
    private string? _error;
    private PlcLink? _linkBefore;
    private bool _isReal;
    private bool _isBusy;

    [CascadingParameter]
    private DialogRequest Request { get; set; } = null!;

    private Choice Chosen => Desk.StateOf<Choice>();

    protected override void OnInitialized()
    {
        base.OnInitialized();
        _isReal = !Online.IsSimulator;
        Chosen.Target = Online is { IsSimulator: false, Target.Length: > 0 } ? Online.Target : Chosen.Target;
    }

    // The program may take long to arrive, and the dialog would cover Stop meanwhile.
    protected override void OnNews()
    {
        if (_isBusy && Online.Link is { } link && link != _linkBefore)
        {
            Request.Close();
        }
    }

    private async Task Connect()
    {
        (_isBusy, _error, _linkBefore) = (true, null, Online.Link);
        try
        {
            await (_isReal ? Connection.Connect(Chosen.Target.Trim(), Chosen.Baud, _password) : Connection.UseSimulator());
            Request.Close();
        }
        catch (Exception failure) when (FailureLog.IsForUser(failure))
        {
            _error = failure is PlcException { Reason: Vm.Refusal.LoginRequired }
                ? "This PLC needs its password."
                : Sentence.Of(failure.Message);
        }

        _isBusy = false;
    }

    private void Disconnect()
    {
        Connection.Disconnect();
        Request.Close();
    }

    private sealed class Choice
    {
        public string Target { get; set; } = Environment.GetEnvironmentVariable("NANOPLC_TARGET") ?? string.Empty;

        public int Baud { get; set; } = Client.Target.DefaultBaud;
    }
}
