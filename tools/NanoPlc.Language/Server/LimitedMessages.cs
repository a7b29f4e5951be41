using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace NanoPlc.Language;

/// <summary>The protocol's framing. The library's own takes a header or a message of any size, and gives up at one that is no JSON.</summary>
internal sealed class LimitedMessages(Stream input, Stream output, IJsonRpcMessageFormatter formatter)
    : StreamMessageHandler(output, new BufferedStream(input), formatter)
{
    /// <summary>Room for the largest source file, even if much of it is escaped.</summary>
    private const int MostBytes = 4 * Limits.FileBytes;
    private const int MostHeaderBytes = 1024;
    private const string Length = "Content-Length:";

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        while (await ReadHeader(cancellationToken).ConfigureAwait(false) is { } header)
        {
            byte[] content = new byte[LengthIn(header)];
            await ReceivingStream!.ReadExactlyAsync(content, cancellationToken).ConfigureAwait(false);
            try
            {
                return Formatter.Deserialize(new ReadOnlySequence<byte>(content));
            }
            catch (Exception failure) when (failure is JsonException or InvalidOperationException or UnrecognizedJsonRpcMessageException)
            {
                var code = failure is JsonException { LineNumber: not null }
                    ? JsonRpcErrorCode.ParseError
                    : JsonRpcErrorCode.InvalidRequest;
                var refusal = new JsonRpcError
                {
                    RequestId = RequestId.Null,
                    Error = new() { Code = code, Message = failure.Message },
                };
                await WriteAsync(refusal, cancellationToken).ConfigureAwait(false);
            }
        }

        return null;
    }

    protected override ValueTask WriteCoreAsync(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        var body = new ArrayBufferWriter<byte>();
        Formatter.Serialize(body, content);
        byte[] message = [.. Encoding.ASCII.GetBytes($"{Length} {body.WrittenCount}\r\n\r\n"), .. body.WrittenSpan];
        return SendingStream!.WriteAsync(message, cancellationToken);
    }

    private static int LengthIn(string header) =>
        header.Split("\r\n").FirstOrDefault(line => line.StartsWith(Length, StringComparison.OrdinalIgnoreCase)) is not { } line
        || !ulong.TryParse(line.AsSpan(Length.Length), CultureInfo.InvariantCulture, out ulong bytes)
            ? throw new InvalidDataException("its header has no Content-Length with a number")
        : bytes <= MostBytes ? (int)bytes
        : throw new InvalidDataException($"a message has at most {MostBytes >> 20} MB");

    // Null at the end of the input.
    private async Task<string?> ReadHeader(CancellationToken cancellationToken)
    {
        byte[] header = new byte[MostHeaderBytes];
        for (int length = 1; length <= header.Length; length++)
        {
            if (await ReceivingStream!.ReadAsync(header.AsMemory(length - 1, 1), cancellationToken).ConfigureAwait(false) == 0)
            {
                return null;
            }

            if (header.AsSpan(0, length).EndsWith("\r\n\r\n"u8))
            {
                return Encoding.ASCII.GetString(header, 0, length);
            }
        }

        throw new InvalidDataException($"a header has at most {MostHeaderBytes} bytes");
    }
}
