namespace NanoPlc.Tests;

public class LoggedFaultTests
{
    [Fact]
    public void The_sources_of_an_earlier_program_are_fetched_once()
    {
        var plc = new SteppedPlc("PROGRAM Main\nVAR a : ARRAY[0..3] OF INT; i : INT := 4; END_VAR\na[i] := 1;\nEND_PROGRAM\n");
        plc.Pass(100);
        plc.Client.Download(SteppedPlc.Image("PROGRAM Main Y0 := X0; END_PROGRAM"));
        static LoggedFault Fault(List<LoggedFault> log) => log.Single(entry => entry.Stored.Fault.Code == FaultCode.SubscriptOutOfRange);

        var first = LoggedFault.Read(plc.Client, []);
        var second = LoggedFault.Read(plc.Client, first);

        Assert.Equal(("a[i] := 1;", true), (Fault(second).Span?.LineText, Fault(second).IsEarlier));
        Assert.Same(Fault(first).Span!.Value.File, Fault(second).Span!.Value.File);
    }
}
