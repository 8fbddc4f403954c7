using System.Globalization;
using System.IO.Compression;
using Microtube.Hydraulics.Maps;
using static Microtube.Hydraulics.Tests.Maps.MapFixtures;

namespace Microtube.Hydraulics.Tests.Maps;

/// <summary>
/// Damages files at random, from a seed. Each must be read to finite numbers, or refused by the package's own error.
/// MICROTUBE_FUZZ_ROUNDS makes a longer run.
/// </summary>
public sealed class MapFuzzTests : IDisposable
{
    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("MICROTUBE_FUZZ_ROUNDS") ?? "100",
        CultureInfo.InvariantCulture
    );

    private readonly MapFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("farm.kml")]
    [InlineData("farm.kmz")]
    [InlineData("field.geojson")]
    [InlineData("field.zip")]
    public void A_damaged_map_is_read_or_refused(string name) =>
        Fuzz(File.ReadAllBytes(Reference(name)), bytes => ReadAll(MapOf(bytes)));

    [Theory]
    [InlineData("loose.shp")]
    [InlineData("loose.dbf")]
    [InlineData("loose.prj")]
    public void A_damaged_part_of_a_shapefile_is_read_or_refused(string name)
    {
        string[] names = ["loose.shp", "loose.dbf", "loose.prj"];
        (string, byte[])[] others = [.. names.Except([name]).Select(other => (other, File.ReadAllBytes(Saved(other))))];

        Fuzz(File.ReadAllBytes(Saved(name)), bytes =>
            ReadAll(MapOf(Zipped(CompressionLevel.NoCompression, [(name, bytes), .. others])))
        );
    }

    [Theory]
    [InlineData("plain-strips.tif")]
    [InlineData("packbits-tiles.tif")]
    [InlineData("zstd-doubles.tif")]
    [InlineData("big-endian-bigtiff.tif")]
    [InlineData("int16-scaled.tif")]
    [InlineData("masked.tif")]
    [InlineData("alpha.tif")]
    [InlineData("degrees.tif")]
    [InlineData("survey-feet.tif")]
    [InlineData("survey-feet-grid.asc", "survey-feet-grid.prj")]
    [InlineData("sidecars.tif", "sidecars.tif.aux.xml", "sidecars.tfw")]
    public void A_damaged_raster_is_read_or_refused(params string[] names)
    {
        foreach (string name in names)
        {
            string[] paths = Array.ConvertAll(names, each => _folder.Write(each, File.ReadAllBytes(Saved(each))));
            Fuzz(File.ReadAllBytes(Saved(name)), bytes =>
            {
                _folder.Write(name, bytes);
                Ground ground = GroundFile.FromPath(paths[0]).Read(SavedField);
                Assert.InRange(ground.ElevationAt(OnGrid(30, 30)).Meters, -501, 30_001);
            });
        }
    }

    private static void ReadAll(MapFile file)
    {
        foreach (string name in file.OutlineNames)
        {
            Assert.InRange(file.ReadOutline(name).Area.SquareMeters, 0, 1e10);
        }

        foreach (string name in file.PointNames)
        {
            Assert.InRange(file.ReadPoint(name).Latitude.Value, -90, 90);
        }
    }

    private static void Fuzz(byte[] sound, Action<byte[]> read)
    {
        read(sound);
        for (int seed = 0; seed < Rounds; seed++)
        {
            try
            {
                read(Damaged(sound, new Random(seed)));
            }
            catch (MapDataException error)
            {
                Assert.InRange(error.Message.Length, 15, 2000);
            }
            catch (Exception error)
            {
                Assert.Fail($"Seed {seed}: {error}");
            }
        }
    }

    private static byte[] Damaged(byte[] sound, Random random)
    {
        const int HeaderBytes = 600;

        byte[] telling = [0, 0, 1, 2, 0x7F, 0x80, 0xFF, 0xFF, .. "09e-., \"[]<>"u8];
        List<byte> bytes = [.. sound];
        for (int changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Next(random.Next(2) == 0 ? Math.Min(bytes.Count, HeaderBytes) : bytes.Count);
            int length = Math.Min(random.Next(1, 9), bytes.Count - at);
            switch (random.Next(12))
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                case < 7:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
                default:
                    bytes[at] = telling[random.Next(telling.Length)];
                    break;
            }
        }

        return [.. bytes];
    }
}
