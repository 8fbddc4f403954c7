namespace Microtube.Hydraulics;

/// <summary>Reads a stream into memory, up to a limit.</summary>
internal static class WholeStream
{
    private const int BufferBytes = 65_536;

    /// <summary>All that is left of a stream, or null as soon as that is known to be over the limit.</summary>
    public static ArraySegment<byte>? Read(Stream stream, int mostBytes)
    {
        long known = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        if (known > mostBytes)
        {
            return null;
        }

        using var bytes = new MemoryStream((int)known);
        byte[] buffer = new byte[BufferBytes];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            if (bytes.Length + count > mostBytes)
            {
                return null;
            }

            bytes.Write(buffer, 0, count);
        }

        return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);
    }
}
