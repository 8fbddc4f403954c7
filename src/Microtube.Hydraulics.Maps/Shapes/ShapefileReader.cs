using System.Buffers.Binary;
using System.Text;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Reads a shapefile, after the ESRI Shapefile Technical Description. Every count is checked against the bytes that
/// are there before anything is made of it. Heights and measures are passed over, and the index is not needed.
/// </summary>
internal sealed class ShapefileReader(ShapeList list)
{
    private const int HeaderBytes = 100;
    private const int LengthAt = 24;
    private const int RecordHeaderBytes = 8;
    private const int VertexBytes = 16;

    /// <summary>Where the counts of a shape start, after its type and its box.</summary>
    private const int CountsAt = 36;

    public static bool IsFormOf(ReadOnlySpan<byte> start) => start is [0, 0, 0x27, 0x0A, ..];

    /// <param name="shp">The .shp file.</param>
    /// <param name="beside">Gives the file of the same name with another extension, or null.</param>
    public void Read(ReadOnlySpan<byte> shp, Func<string, ArraySegment<byte>?> beside)
    {
        string prj = beside(".prj") is { } text ? MapText.Decode(text) : "";
        Func<CoordinateSystem?> system = () => WktSystem.Read(prj);
        Encoding? encoding = beside(".cpg") is { } name ? MapText.EncodingNamed(MapText.Decode(name)) : null;
        DbfTable? table = beside(".dbf") is { } dbf ? new(dbf, encoding) : null;

        int count = 0;
        for (ReadOnlySpan<byte> rest = Records(shp); !rest.IsEmpty; count++)
        {
            ReadOnlySpan<byte> record = TakeRecord(ref rest, count + 1);
            if (count >= table?.Count || table?.IsDeleted(count) == true)
            {
                continue;
            }

            int first = list.Shapes.Count;
            ReadShape(record, count + 1);
            Labels labels = table?.LabelsOf(count) ?? Labels.None;
            list.Amend(first, shape => shape with { Labels = labels, System = system });
        }

        if (table is not null && table.Count != count)
        {
            throw new MapDataException(
                Invariant($"The shapefile has {count:N0} shapes, but its .dbf file describes {table.Count:N0}.")
            );
        }
    }

    private static ReadOnlySpan<byte> Records(ReadOnlySpan<byte> shp)
    {
        if (shp.Length < HeaderBytes || !IsFormOf(shp))
        {
            throw new MapDataException("The .shp file is broken or cut off: it lacks a shapefile's header.");
        }

        long length = 2L * BinaryPrimitives.ReadUInt32BigEndian(shp[LengthAt..]);
        if (length < HeaderBytes || length > shp.Length)
        {
            throw new MapDataException(
                Invariant(
                    $"The .shp file is broken or cut off: it has {shp.Length:N0} bytes, and should have {length:N0}."
                )
            );
        }

        return shp[HeaderBytes..(int)length];
    }

    private static ReadOnlySpan<byte> TakeRecord(ref ReadOnlySpan<byte> rest, int number)
    {
        long length = 2L * BinaryPrimitives.ReadUInt32BigEndian(Slice(rest, 4, 4, number));
        ReadOnlySpan<byte> record = Slice(rest, RecordHeaderBytes, length, number);
        rest = rest[(RecordHeaderBytes + record.Length)..];
        return record;
    }

    private static ReadOnlySpan<byte> Slice(ReadOnlySpan<byte> bytes, long start, long length, int number) =>
        start + length <= bytes.Length ? bytes.Slice((int)start, (int)length) : throw Broken(number);

    private static long Whole(ReadOnlySpan<byte> record, long at, int number) =>
        BinaryPrimitives.ReadUInt32LittleEndian(Slice(record, at, 4, number));

    private static MapDataException Broken(int number) =>
        new(Invariant($"The .shp file is broken: shape {number:N0} does not fit the room that it has."));

    private void ReadShape(ReadOnlySpan<byte> record, int number)
    {
        // The types with heights are 10 more than the plain ones, and those with measures 20 more.
        long type = Whole(record, 0, number);
        switch (type)
        {
            case 0:
                break;
            case 1 or 11 or 21:
                list.Add(ShapeKind.Point, Vertices(record, 4, 1, number));
                break;
            case 8 or 18 or 28:
                Vertex[] points = Vertices(record, CountsAt + 4, Whole(record, CountsAt, number), number);
                Array.ForEach(points, point => list.Add(ShapeKind.Point, [point]));
                break;
            case 3 or 13 or 23:
                Array.ForEach(Parts(record, number), line => list.Add(ShapeKind.Line, line));
                break;
            case 5 or 15 or 25:
                RingNesting.Polygons(Parts(record, number)).ForEach(rings => list.Add(ShapeKind.Outline, rings));
                break;
            default:
                throw new MapDataException(
                    Invariant($"Shape {number:N0} is of type {type}, which is no point, line or polygon.")
                );
        }
    }

    private Vertex[][] Parts(ReadOnlySpan<byte> record, int number)
    {
        const int StartsAt = CountsAt + 8;

        long partCount = Whole(record, CountsAt, number);
        Vertex[] all = Vertices(record, StartsAt + (4 * partCount), Whole(record, CountsAt + 4, number), number);
        var parts = new Vertex[partCount <= all.Length ? partCount : throw Broken(number)][];
        long end = all.Length;
        for (int part = parts.Length - 1; part >= 0; part--)
        {
            long start = Whole(record, StartsAt + (4 * part), number);
            parts[part] = start <= end ? all[(int)start..(int)end] : throw Broken(number);
            end = start;
        }

        return end == 0 ? parts : throw Broken(number);
    }

    private Vertex[] Vertices(ReadOnlySpan<byte> record, long start, long count, int number)
    {
        ReadOnlySpan<byte> bytes = Slice(record, start, count * VertexBytes, number);
        list.Count((int)count);
        var vertices = new Vertex[count];
        for (int index = 0; index < vertices.Length; index++)
        {
            double x = BinaryPrimitives.ReadDoubleLittleEndian(bytes[(index * VertexBytes)..]);
            double y = BinaryPrimitives.ReadDoubleLittleEndian(bytes[((index * VertexBytes) + 8)..]);
            if (!(Math.Abs(x) <= MapLimits.FromPeg * 10 && Math.Abs(y) <= MapLimits.FromPeg * 10))
            {
                throw new MapDataException(
                    Invariant($"The .shp file is broken: shape {number:N0} has the coordinates {x:G6}, {y:G6}.")
                );
            }

            vertices[index] = new(x, y);
        }

        return vertices;
    }
}
