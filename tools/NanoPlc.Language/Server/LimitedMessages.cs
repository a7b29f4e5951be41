using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace NanoPlc.Language;

/// <summary>The protocol's framing, which stops reading a message that is too large.</summary>
internal sealed class LimitedMessages : HeaderDelimitedMessageHandler
{
    /// <summary>Room for the largest source file, even if much of it is escaped.</summary>
    public const int MostBytes = 4 * Limits.FileBytes;

    private readonly CountedStream _input;

    public LimitedMessages(Stream input, Stream output, IJsonRpcMessageFormatter formatter)
        : this(new CountedStream(input), output, formatter) { }

    private LimitedMessages(CountedStream input, Stream output, IJsonRpcMessageFormatter formatter)
        : base(output, input, formatter) => _input = input;

    protected override ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        _input.Position = 0;
        return base.ReadCoreAsync(cancellationToken);
    }

    private sealed class CountedStream(Stream inner) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count) => Counted(inner.Read(buffer, offset, count));

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            Counted(await inner.ReadAsync(buffer, cancellationToken).ConfigureAwait(false));

        public override void Flush() { }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        private int Counted(int bytes) =>
            (Position += bytes) <= MostBytes ? bytes : throw new InvalidDataException($"a message has at most {MostBytes >> 20} MB");
    }
}
