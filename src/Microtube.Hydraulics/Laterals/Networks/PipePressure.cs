using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The pressure at one place in a pipe: its inlet, an outlet, or a point of the terrain between.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PipePressure : IDescribed
{
    internal PipePressure(SolvedPipe pipe, string pipeName, PipePoint point)
    {
        Pascals = point.Pascals;
        PipeName = pipeName;
        Distance = Length.FromMeters(pipe.DistanceOf(point));
        Elevation = Length.FromMeters(point.Place.Elevation);
        IsInLateral = pipe.IsLateral;
        Rating = pipe.Layout.Data.Rating ?? double.PositiveInfinity;
        VapourPressure = pipe.VapourPressureAt(point);
    }

    /// <summary>The gauge pressure.</summary>
    public Pressure Pressure => Pressure.FromPascals(Pascals);

    /// <summary>The pipe as a grower would find it, such as "the mainline" or "lateral 3 of orchard".</summary>
    public string PipeName { get; }

    /// <summary>The distance along that pipe, from its start.</summary>
    public Length Distance { get; }

    /// <summary>The pipe's height there, above the pipe at its inlet.</summary>
    public Length Elevation { get; }

    internal double Pascals { get; }

    internal bool IsInLateral { get; }

    /// <summary>The pipe's rating, which is infinite where it has none.</summary>
    internal double Rating { get; }

    /// <summary>The gauge pressure at which the water there boils.</summary>
    internal double VapourPressure { get; }

    /// <summary>The place alone: "150 m along the mainline".</summary>
    internal IDescribed Place => Say.In(DescribePlace);

    /// <summary>The pressure and the place.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    string IDescribed.Describe(UnitSet units) => Describe(units);

    /// <summary>The lines of a summary that give two extremes.</summary>
    internal static (string, string)[] Facts(PipePressure least, PipePressure greatest, UnitSet units) =>
        [("Least pipe pressure", least.Describe(units)), ("Greatest pipe pressure", greatest.Describe(units))];

    internal string Describe(UnitSet units) => $"{units.Pressure.Text(Pascals)} at {DescribePlace(units)}";

    private string DescribePlace(UnitSet units) =>
        Distance.Meters == 0 ? $"the start of {PipeName}" : $"{units.Distance.Text(Distance.Meters)} along {PipeName}";
}
