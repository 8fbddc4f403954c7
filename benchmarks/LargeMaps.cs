#:project ../src/Microtube.Hydraulics.Maps/Microtube.Hydraulics.Maps.csproj
#:property PublishAot=false
#:property InvariantGlobalization=true

// Times a field of 100 m by 100 m in the far corner of synthetic rasters of 10,000 by 10,000 cells, and on a large
// survey. Each is read once, in a new process, so that compiling counts. It needs 700 MB of temporary space.
//     dotnet run -c Release benchmarks/LargeMaps.cs
using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;
using Microtube.Hydraulics.Maps;

const int Side = 10_000;
const int West = 225_000;
const int North = 7_490_000;
const int Tile = 256;

if (args is [string given])
{
    Measure(given);
    return;
}

Run("GeoTIFF, plain strips", "a.tif", path => WriteTiff(path, Side, 1, isPacked: false));
Run("GeoTIFF, Deflate strips", "a.tif", path => WriteTiff(path, Side, 1, isPacked: true));
Run("GeoTIFF, Deflate tiles", "a.tif", path => WriteTiff(path, Tile, Tile, isPacked: true));
Run("GeoTIFF, one Deflate strip", "a.tif", path => WriteTiff(path, Side, Side, isPacked: true));
Run("ASCII grid", "a.asc", WriteGrid);
Run("Sheet of 10,000 points", "a.csv", path => WriteSurvey(path, 10_000));
Run("Sheet of 1,000,000 points", "a.csv", path => WriteSurvey(path, 1_000_000));

static double Elevation(double column, double row) => 500 + (column / 100) + (row / 200);

static void Run(string title, string name, Action<string> write)
{
    DirectoryInfo folder = Directory.CreateTempSubdirectory();
    try
    {
        string path = Path.Combine(folder.FullName, name);
        write(path);
        Console.Write($"{title, -28}{new FileInfo(path).Length / 1e6, 6:F0} MB file");
        using var child = Process.Start(Environment.ProcessPath!, [path]);
        child.WaitForExit();
        Environment.ExitCode |= child.ExitCode;
    }
    finally
    {
        folder.Delete(recursive: true);
    }
}

static void Measure(string path)
{
    TimeSpan before = Environment.CpuUsage.TotalTime;
    var clock = Stopwatch.StartNew();
    var utm = CoordinateSystem.Utm(23, south: true);
    Position Cell(int column, int row) => utm.ToPosition(West + column + 0.5, North - row - 0.5);

    var field = Outline.FromCorners(Cell(9800, 9800), Cell(9900, 9800), Cell(9900, 9900), Cell(9800, 9900));
    Ground ground = GroundFile.FromPath(path).WithCoordinateSystem(utm).Read(field);
    double error = ground.ElevationAt(Cell(9850, 9860)).Meters - Elevation(9850, 9860);
    clock.Stop();

    using var process = Process.GetCurrentProcess();
    double busy = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    Console.WriteLine(
        $"{clock.Elapsed.TotalSeconds, 8:F2} s{busy, 8:F2} s of processor{process.PeakWorkingSet64 / 1e6, 6:F0} MB peak"
    );
    Environment.ExitCode = Math.Abs(error) < 0.01 ? 0 : 1;
}

static void WriteTiff(string path, int blockWidth, int blockHeight, bool isPacked)
{
    const int Long = 4;
    const int Double = 12;

    using var file = new BinaryWriter(File.Create(path));
    file.Write("II*\0\0\0\0\0"u8);
    List<int> offsets = [];
    List<int> lengths = [];
    for (int top = 0; top < Side; top += blockHeight)
    {
        for (int left = 0; left < Side; left += blockWidth)
        {
            offsets.Add((int)file.BaseStream.Position);
            WriteBlock(file.BaseStream, (left, top), (blockWidth, blockHeight), isPacked);
            lengths.Add((int)file.BaseStream.Position - offsets[^1]);
        }
    }

    // A tag of one number holds it in place. The numbers of a longer one go before the directory.
    int Stored(ReadOnlySpan<byte> bytes)
    {
        int at = (int)file.BaseStream.Position;
        file.Write(bytes);
        return at;
    }

    (int, int, int, int) Wholes(int tag, params int[] values) =>
        (tag, Long, values.Length, values is [int one] ? one : Stored(MemoryMarshal.AsBytes<int>(values)));

    (int, int, int, int) Reals(int tag, params double[] values) =>
        (tag, Double, values.Length, Stored(MemoryMarshal.AsBytes<double>(values)));

    (int, int, int, int)[] blocks =
        blockWidth == Side
            ? [Wholes(273, [.. offsets]), Wholes(278, blockHeight), Wholes(279, [.. lengths])]
            : [Wholes(322, blockWidth), Wholes(323, blockHeight), Wholes(324, [.. offsets]), Wholes(325, [.. lengths])];
    (int Tag, int Type, int Count, int Value)[] tags =
    [
        Wholes(256, Side),
        Wholes(257, Side),
        Wholes(258, 32),
        Wholes(259, isPacked ? 8 : 1),
        .. blocks,
        Wholes(339, 3),
        Reals(33550, 1, 1, 0),
        Reals(33922, 0, 0, 0, West, North, 0),
    ];

    int directory = (int)file.BaseStream.Position;
    file.Write((ushort)tags.Length);
    foreach ((int tag, int type, int count, int value) in tags)
    {
        file.Write((ushort)tag);
        file.Write((ushort)type);
        file.Write(count);
        file.Write(value);
    }

    file.Write(0);
    file.Seek(4, SeekOrigin.Begin);
    file.Write(directory);
}

static void WriteBlock(Stream file, (int Left, int Top) corner, (int Width, int Height) size, bool isPacked)
{
    using Stream? packed = isPacked ? new ZLibStream(file, CompressionLevel.Fastest, leaveOpen: true) : null;
    float[] cells = new float[size.Width];
    for (int row = corner.Top; row < corner.Top + size.Height; row++)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = (float)Elevation(corner.Left + column, row);
        }

        (packed ?? file).Write(MemoryMarshal.AsBytes<float>(cells));
    }
}

static void WriteGrid(string path)
{
    const int CellBytes = 7;

    // Two rows down, the ground is as it is one column to the right, so each row is a slice of one long text.
    string slope = string.Concat(Enumerable.Range(0, 2 * Side).Select(column => $"{Elevation(column, 0):F2} "));
    using var file = new StreamWriter(path);
    file.Write($"ncols {Side}\nnrows {Side}\nxllcorner {West}\nyllcorner {North - Side}\ncellsize 1\n");
    for (int row = 0; row < Side; row++)
    {
        file.WriteLine(slope.AsSpan(row / 2 * CellBytes, Side * CellBytes));
    }
}

static void WriteSurvey(string path, int count)
{
    var random = new Random(1);
    using var file = new StreamWriter(path);
    file.WriteLine("Easting,Northing,Elevation");
    for (int point = 0; point < count; point++)
    {
        double column = Side - (1000 * random.NextDouble());
        double row = Side - (1000 * random.NextDouble());
        file.WriteLine($"{West + column + 0.5:F3},{North - row - 0.5:F3},{Elevation(column, row):F3}");
    }
}
