using System.Diagnostics.CodeAnalysis;
using NanoPlc.Network;

namespace NanoPlc.Client;

/// <summary>A PLC at the other end of a transport. Every failure is a <see cref="PlcException"/>.</summary>
public sealed partial class PlcClient : IDisposable
{
    // The header, and the fields that come with a piece of an image.
    private const int ChunkOverhead = Frame.HeaderSize + 4;

    private readonly ITransport _transport;
    private readonly Channel _channel;
    private OnlineProgram? _program;

    public PlcClient(ITransport transport)
    {
        _transport = transport;
        _channel = new Channel(transport);
        Identify();
    }

    public PlcIdentity Identity { get; private set; }

    internal Channel Channel => _channel;

    internal bool IsRemote => _transport is TcpTransport { IsRemote: true };

    internal int ChunkBytes => Math.Min(_transport.ChunkBytes, _channel.MessageLimit - ChunkOverhead);

    public PlcStatus Status() => Explained(() => PlcStatus.Read(_channel.Ask(Command.Status)));

    public void Start() => Explained(() => _channel.Ask(Command.Start));

    public void Stop() => Explained(() => _channel.Ask(Command.Stop));

    public NetworkStatus Network() => Optional("network settings", () => NetworkStatus.Read(_channel.Ask(Command.ReadNetwork)));

    /// <summary>Replaces the board's network settings, which it applies a moment after it has answered.</summary>
    public void SetNetwork(NetworkSettings settings, bool keepPassword) =>
        Optional("network settings", () => _channel.Ask(Command.SetNetwork, request =>
            {
                request.Write8(keepPassword ? NetworkSetup.KeepPassword : 0);
                settings.Write(request, withPassword: true);
            }));

    /// <summary>Reads the board's calendar, after setting it if a time is given.</summary>
    public DateTimeOffset Clock(DateTimeOffset? set = null) => Optional("calendar", () =>
        {
            var answer = set is { } time
                ? _channel.Ask(Command.SetClock, request => request.Write64(time.ToUnixTimeSeconds()))
                : _channel.Ask(Command.ReadClock);
            return DateTimeOffset.FromUnixTimeSeconds(Math.Clamp(answer.Read64(), 0, DateTimeOffset.MaxValue.ToUnixTimeSeconds()));
        });

    /// <summary>The program that the PLC has now, or had when <paramref name="status"/> was taken.</summary>
    public OnlineProgram Program(PlcStatus? status = null) =>
        Explained(() =>
        {
            status ??= Status();
            if (!status.HasProgram)
            {
                throw new RefusedException(Refusal.NoProgram);
            }

            if (status.ImageLength > ImageFormat.MaxBytes)
            {
                throw new RefusedException(Refusal.HeaderDamaged);
            }

            return _program?.Image.Id == status.ImageId
                ? _program
                : _program = new OnlineProgram(
                    _channel,
                    new ImageFile(new RemoteImage(_channel, status.ImageId, status.ImageLength, ChunkBytes))
                );
        });

    public void Dispose() => _transport.Dispose();

    internal static T Explained<T>(Func<T> talk, Func<RefusedException, string?>? subject = null)
    {
        try
        {
            return talk();
        }
        catch (RefusedException refusal)
        {
            throw new PlcException(Meanings.Of(refusal, subject?.Invoke(refusal)), refusal.Reason);
        }
    }

    /// <summary>While the PLC has this image, <see cref="Program"/> fetches nothing of it.</summary>
    internal void Know(ImageFile copy) => _program = new OnlineProgram(_channel, copy);

    [MemberNotNull(nameof(Identity))]
    private void Identify()
    {
        Identity = Explained(() => PlcIdentity.Read(_channel.Ask(Command.Identify)));
        _channel.MessageLimit = Identity.MessageLimit;
    }

    /// <summary>As <see cref="Explained"/>, for requests that a board without the feature does not know.</summary>
    internal static T Optional<T>(string feature, Func<T> talk) =>
        Explained(() =>
        {
            try
            {
                return talk();
            }
            catch (RefusedException refusal) when (refusal.Reason == Refusal.UnknownCommand)
            {
                throw new RefusedException(Refusal.NotOnThisBoard, 0, feature);
            }
        });
}
