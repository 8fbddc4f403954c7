using System.Buffers.Binary;
using System.Text;

namespace Microtube.Hydraulics.Maps;

/// <summary>The attributes of a shapefile: a dBASE table, with one record of fixed width for each shape.</summary>
internal sealed class DbfTable
{
    private const int DescriptorBytes = 32;
    private const int NameBytes = 11;
    private const int WidthAt = 16;
    private const byte EndOfDescriptors = 0x0D;

    private readonly ArraySegment<byte> _records;
    private readonly int _recordBytes;
    private readonly Encoding? _encoding;
    private readonly List<(string Name, int Start, int Width)> _fields = [];

    /// <param name="bytes">The .dbf file.</param>
    /// <param name="encoding">The encoding that the .cpg file names, if any.</param>
    public DbfTable(ArraySegment<byte> bytes, Encoding? encoding)
    {
        ReadOnlySpan<byte> header = bytes.Count >= DescriptorBytes ? bytes : throw Broken();
        long count = BinaryPrimitives.ReadUInt32LittleEndian(header[4..]);
        int headerBytes = BinaryPrimitives.ReadUInt16LittleEndian(header[8..]);
        _recordBytes = BinaryPrimitives.ReadUInt16LittleEndian(header[10..]);
        if (_recordBytes == 0 || headerBytes + (count * _recordBytes) > bytes.Count)
        {
            throw Broken();
        }

        Count = (int)count;
        _records = bytes[headerBytes..];
        _encoding = encoding;

        // The first byte of a record marks it as deleted or not.
        int start = 1;
        for (
            int at = DescriptorBytes;
            at + DescriptorBytes <= headerBytes && header[at] != EndOfDescriptors;
            at += DescriptorBytes
        )
        {
            int width = header[at + WidthAt];
            _fields.Add((Text(header.Slice(at, NameBytes)), start, width));
            start += width;
            if (width == 0 || start > _recordBytes)
            {
                throw Broken();
            }
        }
    }

    public int Count { get; }

    public bool IsDeleted(int record) => _records[record * _recordBytes] == '*';

    /// <summary>A number that is null is written as asterisks, and is left out.</summary>
    public Labels LabelsOf(int record) =>
        Labels.Of(
            _fields
                .Select(field =>
                    (field.Name, Value: Text(_records.AsSpan((record * _recordBytes) + field.Start, field.Width)))
                )
                .Where(attribute => attribute.Value.AsSpan().ContainsAnyExcept('*'))
        );

    private static MapDataException Broken() => new("The shapefile's .dbf file is broken or cut off.");

    private string Text(ReadOnlySpan<byte> padded)
    {
        int end = padded.IndexOf((byte)0);
        return MapText.Decode(end < 0 ? padded : padded[..end], _encoding);
    }
}
