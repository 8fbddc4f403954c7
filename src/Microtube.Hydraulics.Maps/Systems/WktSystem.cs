namespace Microtube.Hydraulics.Maps;

/// <summary>Reads a coordinate system from the text of a .prj file: either version of WKT, or ArcInfo's.</summary>
internal static class WktSystem
{
    private const double RadiansPerDegree = Math.PI / 180;

    private static readonly string[] Projected = ["PROJCS", "PROJCRS", "PROJECTEDCRS"];
    private static readonly string[] Geographic = ["GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS"];
    private static readonly string[] Engineering = ["LOCAL_CS", "ENGCRS", "ENGINEERINGCRS"];
    private static readonly string[] Vertical = ["VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS"];
    private static readonly string[] Units = ["UNIT", "LENGTHUNIT", "ANGLEUNIT"];

    /// <summary>The system, or null if the text is blank.</summary>
    /// <exception cref="MapDataException">The text is broken, or the system is not one that is taken.</exception>
    public static CoordinateSystem? Read(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (ArcInfoSystem.IsFormOf(text))
        {
            return ArcInfoSystem.Read(text);
        }

        WktNode whole = WktNode.Parse(text);
        WktNode system = whole.Find([.. Projected, .. Geographic, .. Engineering, "DERIVEDPROJCRS"])
            ?? throw new MapDataException("The text that should give the coordinate system names none.");
        double? heightUnit = whole.Find(Vertical) is { } heights ? UnitOf(heights) : null;
        return Level(system, whole)
            .WithHeightUnit(heightUnit is null ? null : SystemParts.Unit(system.Name, heightUnit));
    }

    private static CoordinateSystem Level(WktNode system, WktNode whole)
    {
        string name = $"\"{system.Name}\"";
        if (system.Find("DERIVINGCONVERSION") is not null)
        {
            throw SystemRefusal.Of(name, "it is derived from another");
        }

        if (Engineering.Contains(system.Keyword))
        {
            return CoordinateSystem.Local.WithUnit(SystemParts.Unit(name, UnitOf(system) ?? 1));
        }

        bool isProjected = Projected.Contains(system.Keyword);
        if (isProjected)
        {
            CheckMethod(system, name);
        }

        CheckDatum(system, whole, name);
        WktNode angles = system.Find("GEOGCS") ?? system;
        if (Geographic.Contains(angles.Keyword) && !(Math.Abs(((UnitOf(angles) ?? 0) / RadiansPerDegree) - 1) < 1e-4))
        {
            throw SystemRefusal.Of(name, "its angles are not in degrees");
        }

        return isProjected ? Mercator(system, name) : new(name, Projection.Degrees);
    }

    private static void CheckMethod(WktNode system, string name)
    {
        string method = system.Find("PROJECTION", "METHOD")?.Name ?? "not given";
        if (MapUnits.KeyOf(method) is not ("transversemercator" or "gausskruger" or "transversemercatorcomplex"))
        {
            throw SystemRefusal.Of(name, $"its projection is {method}");
        }

        static bool IsReversed(WktNode axis) =>
            axis.Words is [_, { } way, ..] && MapUnits.KeyOf(way) is "west" or "south";

        if (system.Children("AXIS").Any(IsReversed))
        {
            throw SystemRefusal.Of(name, "its axes point west or south");
        }
    }

    private static void CheckDatum(WktNode system, WktNode whole, string name)
    {
        string datum = system.Find("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF")?.Name ?? "which is not given";
        WktNode? ellipsoid = system.Find("SPHEROID", "ELLIPSOID");
        IEnumerable<double> toWgs84 = system.Find("TOWGS84")?.Numbers
            ?? whole
                .Find("ABRIDGEDTRANSFORMATION")
                ?.Children("PARAMETER")
                .Select(shift => shift.Numbers.FirstOrDefault())
            ?? [];
        bool isModern =
            ellipsoid is not null
            && SystemParts.IsModernEllipsoid(ellipsoid.Number(0), ellipsoid.Number(1))
            && (system.Find("PRIMEM")?.Number() ?? 0) == 0
            && !SystemParts.IsShifted(toWgs84)
            && !EpsgTable.IsShiftedDatum(datum);
        if (!isModern)
        {
            throw SystemRefusal.OfDatum(name, datum);
        }
    }

    private static CoordinateSystem Mercator(WktNode system, string name)
    {
        double unit = SystemParts.Unit(name, UnitOf(system));
        WktNode[] parameters = [.. (system.Find("CONVERSION") ?? system).Children("PARAMETER")];

        // A parameter of the second version has its own unit. One of the first is in degrees or the system's unit.
        double? Value(double usualUnit, params string[] keys)
        {
            WktNode? parameter = Array.Find(parameters, some => keys.Contains(MapUnits.KeyOf(some.Name)));
            return parameter?.Number() * (parameter?.Find(Units)?.Number() ?? usualUnit);
        }

        double latitude = Value(RadiansPerDegree, "latitudeoforigin", "latitudeofnaturalorigin") ?? 0;
        double meridian = Value(RadiansPerDegree, "centralmeridian", "longitudeofnaturalorigin", "longitudeoforigin")
            ?? double.NaN;
        return SystemParts.Mercator(
            name,
            (Math.Round(latitude / RadiansPerDegree, 11), meridian / RadiansPerDegree),
            Value(1, "scalefactor", "scalefactoratnaturalorigin") ?? 1,
            (Value(unit, "falseeasting") ?? 0, Value(unit, "falsenorthing") ?? 0),
            unit
        );
    }

    /// <summary>A system's own unit, or that of its first axis, in metres or radians.</summary>
    private static double? UnitOf(WktNode system) =>
        (system.Children(Units).FirstOrDefault() ?? system.Children("AXIS").FirstOrDefault()?.Find(Units))?.Number();
}
