using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>An outlet, as a grower would find it.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class OutletPlace : IDescribed
{
    internal OutletPlace(Network network, int outlet)
    {
        int lateral = network.LateralOf(outlet);
        int index = outlet - network.OutletStarts[lateral];
        Name = network.NameOutlet(outlet);
        OutletNumber = outlet + 1;
        LateralNumber = lateral + 1;
        NumberOnLateral = index + 1;
        Distance = Length.FromMeters(network.AllLaterals[lateral].Layout.Distances[index]);
    }

    /// <summary>Its number, counted from 1; in a block the count runs on from one lateral to the next.</summary>
    public int OutletNumber { get; }

    /// <summary>Its lateral, counted from 1.</summary>
    public int LateralNumber { get; }

    /// <summary>Its number on that lateral, counted from 1.</summary>
    public int NumberOnLateral { get; }

    /// <summary>Its distance along that lateral.</summary>
    public Length Distance { get; }

    internal string Name { get; }

    /// <summary>The outlet and its distance.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    /// <summary>The titles of the first columns of a table of outlets.</summary>
    internal static string[] Titles(Network network, UnitSet units) =>
        [.. network is Lateral ? Array.Empty<string>() : ["Lateral"], "Outlet", units.Distance.Title("Distance")];

    internal string Describe(UnitSet units) => $"{Name} ({units.Distance.Text(Distance.Meters)})";

    internal string[] Cells(Network network, UnitSet units) =>
        [
            .. network is Lateral ? Array.Empty<string>() : [Invariant($"{LateralNumber}")],
            Invariant($"{NumberOnLateral}"),
            units.Distance.Number(Distance.Meters),
        ];
}
