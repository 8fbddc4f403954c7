using System.Globalization;

namespace Microtube.Hydraulics.Maps;

/// <summary>Reads the older .prj, of one keyword and value to a line, that ArcGIS saves with an ASCII grid.</summary>
internal static class ArcInfoSystem
{
    public static bool IsFormOf(string text) =>
        text.TrimStart().StartsWith("Projection", StringComparison.OrdinalIgnoreCase) && !text.Contains('[');

    public static CoordinateSystem Read(string text)
    {
        Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (string line in text.Split('\r', '\n'))
        {
            if (line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is [string key, string value, ..])
            {
                values[key] = value.ToUpperInvariant();
            }
        }

        string Text(string key) => values.GetValueOrDefault(key, "");

        double Number(string key) =>
            double.TryParse(values.GetValueOrDefault(key, "0"), CultureInfo.InvariantCulture, out double number)
                ? number
                : double.NaN;

        string name = $"{Text("Projection")} {Text("Zone")}".Trim();
        bool isModern =
            Text("Datum") is "WGS84" or "NAD83"
            || (Text("Spheroid") is "WGS84" or "GRS80" or "GRS1980" && !EpsgTable.IsShiftedDatum(Text("Datum")));
        if (!isModern)
        {
            throw SystemRefusal.OfDatum(name, values.GetValueOrDefault("Datum", "which is not given"));
        }

        double? heightUnit = MapUnits.OfName(Text("Zunits"));
        if (Text("Projection") == "GEOGRAPHIC" && Text("Units") == "DD")
        {
            return CoordinateSystem.Degrees.WithHeightUnit(heightUnit);
        }

        double zone = Math.Abs(Number("Zone"));
        if (Text("Projection") != "UTM" || zone is not (>= 1 and <= 60))
        {
            throw SystemRefusal.Of(name, "of this older form of .prj file, only GEOGRAPHIC and UTM are read");
        }

        // In this form, feet are survey feet, and a southern zone is negative or has its false northing as a shift.
        double unit = SystemParts.Unit(
            name,
            Text("Units") == "FEET" ? MapUnits.SurveyFoot : MapUnits.OfName(Text("Units"))
        );
        double falseNorthing = Number("Zone") < 0 ? 10_000_000 : Number("Yshift") * unit;
        (double, double) falseOrigin = (500_000 + (Number("Xshift") * unit), falseNorthing);
        return SystemParts.Mercator(name, (0, (6 * zone) - 183), 0.9996, falseOrigin, unit).WithHeightUnit(heightUnit);
    }
}
