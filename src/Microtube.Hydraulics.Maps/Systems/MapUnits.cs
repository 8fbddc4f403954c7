namespace Microtube.Hydraulics.Maps;

/// <summary>The units of length that maps are in, as metres.</summary>
internal static class MapUnits
{
    public const double Foot = 0.3048;

    /// <summary>Longer by two parts in a million, which is a metre or more in a northing.</summary>
    public const double SurveyFoot = 1200.0 / 3937;

    public static bool IsFoot(double meters) => Math.Abs(meters - Foot) < 1e-5;

    /// <summary>The unit of an EPSG code, or null.</summary>
    public static double? OfCode(int code) =>
        code switch
        {
            9001 => 1,
            9002 => Foot,
            9003 => SurveyFoot,
            1033 => 0.01,
            1025 => 0.001,
            _ => null,
        };

    /// <summary>The unit of a name in any usual spelling, or null.</summary>
    public static double? OfName(string name) =>
        KeyOf(name) switch
        {
            "m" or "meter" or "meters" or "metre" or "metres" or "metro" or "metros" => 1,
            "ft" or "foot" or "feet" or "internationalfoot" or "footinternational" => Foot,
            "usft" or "ftus" or "footus" or "usfoot" or "ussurveyfoot" or "ussurveyfeet" => SurveyFoot,
            "dm" or "decimeter" or "decimeters" or "decimetre" or "decimetres" => 0.1,
            "cm" or "centimeter" or "centimeters" or "centimetre" or "centimetres" => 0.01,
            "mm" or "millimeter" or "millimeters" or "millimetre" or "millimetres" => 0.001,
            _ => null,
        };

    /// <summary>A name's plain letters and digits, in lower case.</summary>
    public static string KeyOf(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();
}
