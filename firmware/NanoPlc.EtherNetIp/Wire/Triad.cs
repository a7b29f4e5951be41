namespace NanoPlc.EtherNetIp;

/// <summary>What an originator knows a connection by: its own number for that, its vendor and its serial number.</summary>
internal sealed class Triad
{
    public int Connection;
    public int Vendor;
    public int Originator;

    public void Read(WireReader data)
    {
        Connection = data.Word();
        Vendor = data.Word();
        Originator = data.Int();
    }

    public void Write(WireWriter reply)
    {
        reply.Word(Connection);
        reply.Word(Vendor);
        reply.Int(Originator);
    }

    public void Become(Triad other)
    {
        Connection = other.Connection;
        Vendor = other.Vendor;
        Originator = other.Originator;
    }

    public bool Matches(Triad other) => Connection == other.Connection && Vendor == other.Vendor && Originator == other.Originator;
}
