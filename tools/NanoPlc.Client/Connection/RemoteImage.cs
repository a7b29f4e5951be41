namespace NanoPlc.Client;

/// <summary>The image in a PLC's storage.</summary>
internal sealed class RemoteImage(Channel channel, int id, int length, int chunkBytes) : IImageSource
{
    public int Length => length;

    public void Read(int position, byte[] buffer, int count)
    {
        for (int done = 0; done < count; done += chunkBytes)
        {
            int size = Math.Min(chunkBytes, count - done);
            var answer = PlcClient.Explained(() => channel.Ask(Command.ReadImage, request =>
                {
                    request.Write32(id);
                    request.Write32(position + done);
                    request.Write16(size);
                }));
            if (answer.Remaining < size)
            {
                throw new PlcException("the PLC sent too little of its image");
            }

            Array.Copy(answer.Message, answer.Position, buffer, done, size);
        }
    }
}
