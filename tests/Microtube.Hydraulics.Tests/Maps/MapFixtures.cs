using System.IO.Compression;
using System.Text;
using Microtube.Hydraulics.Maps;

namespace Microtube.Hydraulics.Tests.Maps;

/// <summary>The synthetic field and ground that saved/make.sh has GDAL write, and ways to make other files.</summary>
internal static class MapFixtures
{
    public static CoordinateSystem Utm23 { get; } = CoordinateSystem.Utm(23, south: true);

    /// <summary>60 m by 40 m on the grid. The ground reaches from 1 to 79 m east, and from 1 to 71 m north.</summary>
    public static Outline SavedField { get; } =
        Outline.FromCorners(OnGrid(10, 10), OnGrid(70, 10), OnGrid(70, 50), OnGrid(10, 50));

    public static string Saved(string name) =>
        Path.Combine(RepositoryRoot(), "tests", "Microtube.Hydraulics.Tests", "Maps", "saved", name);

    public static string Reference(string name) => Path.Combine(AppContext.BaseDirectory, "reference", "maps", name);

    /// <summary>A place in metres from the corner of the saved ground.</summary>
    public static Position OnGrid(double east, double north) => Utm23.ToPosition(229_700 + east, 7_485_700 + north);

    /// <summary>The saved ground, which is bilinear, so that interpolation adds no error.</summary>
    public static double SavedElevation(double east, double north) =>
        540 + (east / 31) - (north / 47) + (east * north / 5003);

    public static Position Taped(double east, double north) => Position.FromPeg(M(east), M(north));

    public static MapFile MapOf(string text) => MapOf(Encoding.UTF8.GetBytes(text));

    public static MapFile MapOf(byte[] bytes) => MapFile.Load(new MemoryStream(bytes));

    public static byte[] Zipped(CompressionLevel level, params (string Name, byte[] Bytes)[] files)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in files)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name, level);
                entry.LastWriteTime = DateTimeOffset.UnixEpoch.AddYears(30);
                using Stream content = entry.Open();
                content.Write(bytes);
            }
        }

        return stream.ToArray();
    }

    public static void MapRefused(string text, Func<object> read) =>
        Assert.Contains(text, Assert.Throws<MapDataException>(read).Message);
}
