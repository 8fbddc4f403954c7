using System.Globalization;

namespace Microtube.Hydraulics.Maps;

/// <summary>What the package knows of the EPSG dataset. Each line of its table is a kind, a key and values.</summary>
internal static class EpsgTable
{
    private static readonly string Table = Load();

    /// <summary>Whether a code is that of latitude and longitude on a datum that is taken as WGS 84.</summary>
    public static bool IsDegrees(int code) => Find(Invariant($"degrees {code}")) is not null;

    public static bool IsModernDatum(int code) => Find(Invariant($"datum {code}")) is not null;

    /// <summary>Whether a datum lies apart from WGS 84 although it has a modern ellipsoid, as VN-2000 does.</summary>
    public static bool IsShiftedDatum(string name)
    {
        string bare = name.StartsWith("D_", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        return Find($"shifted {MapUnits.KeyOf(bare)}") is not null;
    }

    /// <summary>The unit of a system of heights in metres, or null.</summary>
    public static double? HeightUnit(int code) =>
        Find(Invariant($"height {code}")) is [string unit] ? MapUnits.OfName(unit) : null;

    /// <summary>The projection and unit of a transverse Mercator system on a modern datum, or null.</summary>
    public static (Projection Projection, double Unit)? Mercator(int code)
    {
        if (Find(Invariant($"mercator {code}")) is not [string unit, .. string[] rest])
        {
            return null;
        }

        double[] numbers = Array.ConvertAll(rest, number => double.Parse(number, CultureInfo.InvariantCulture));
        var projection = new TransverseMercator(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
        return (projection, MapUnits.OfName(unit)!.Value);
    }

    private static string[]? Find(string kindAndKey)
    {
        if (Table.Contains($"\n{kindAndKey}\n", StringComparison.Ordinal))
        {
            return [];
        }

        string start = $"\n{kindAndKey} ";
        int at = Table.IndexOf(start, StringComparison.Ordinal);
        return at < 0 ? null : Table[(at + start.Length)..Table.IndexOf('\n', at + 1)].Split(' ');
    }

    private static string Load()
    {
        using var reader = new StreamReader(typeof(EpsgTable).Assembly.GetManifestResourceStream("epsg.txt")!);
        return reader.ReadToEnd();
    }
}
