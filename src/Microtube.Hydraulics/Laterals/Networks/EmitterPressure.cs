using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The pressure that one emitter sees: the pipe's, less the outlet rise.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class EmitterPressure : IDescribed
{
    private readonly string _place;

    private EmitterPressure(Network network, int outlet, double pascals)
    {
        OutletNumber = outlet + 1;
        Pressure = Pressure.FromPascals(pascals);
        _place = network.NameOutlet(outlet);
    }

    /// <summary>The outlet, counted from 1. In a block the count runs on from one lateral to the next.</summary>
    public int OutletNumber { get; }

    /// <summary>Its gauge pressure.</summary>
    public Pressure Pressure { get; }

    /// <summary>The pressure and the outlet.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    string IDescribed.Describe(UnitSet units) => Describe(units);

    /// <summary>The first emitter of a solution that has a pressure.</summary>
    internal static EmitterPressure Find(NetworkSolution solution, double pascals)
    {
        SolvedEmitter found = SolvedEmitter.AllOf(solution).First(outlet => outlet.EmitterPressure == pascals);
        return new(solution.Network, found.Number - 1, pascals);
    }

    internal string Describe(UnitSet units) => $"{units.Pressure.Text(Pressure.Pascals)} at {_place}";
}
