using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>The far end of one lateral, where it joins a footer.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FooterJoin
{
    internal FooterJoin() { }

    /// <summary>The lateral, counted from 1 as in <see cref="Subunit.Laterals"/>.</summary>
    public int LateralNumber { get; internal init; }

    /// <summary>The side of the manifold that it and its footer are on.</summary>
    public ManifoldSide Side { get; internal init; }

    /// <summary>The gauge pressure in the footer there.</summary>
    public Pressure Pressure { get; internal init; }

    /// <summary>The flow from the lateral into the footer. It is negative where the footer feeds the lateral.</summary>
    public VolumeFlow TailFlow { get; internal init; }

    /// <summary>The velocity in the lateral's tail, with the same sign.</summary>
    public Speed TailVelocity { get; internal init; }

    /// <summary>
    /// The flow in the footer that comes to this join from the one before, or to the first from its feed. It is
    /// negative where it runs the other way.
    /// </summary>
    public VolumeFlow FooterFlow { get; internal init; }

    /// <inheritdoc cref="LateralSolution.MeetingOutletNumber"/>
    public int? MeetingOutletNumber { get; internal init; }

    /// <summary>How far that outlet is along the lateral.</summary>
    public Length? MeetingDistance { get; internal init; }

    /// <summary>The lateral, its tail's flow, the footer's pressure and where any two streams meet.</summary>
    public override string ToString()
    {
        double flow = TailFlow.CubicMetersPerSecond;
        string meeting = MeetingOutletNumber is { } number ? Invariant($"; streams meet at outlet {number}") : "";
        return Invariant($"End of lateral {LateralNumber}: ")
            + $"{Say.Flow(Math.Abs(flow))} {LateralSolution.WayOfTail(flow)}, at {Say.Pressure(Pressure.Pascals)}{meeting}";
    }

    internal static SummaryTable Table(IReadOnlyList<FooterJoin> joins, UnitSet units) =>
        new(
            [
                "End of lateral",
                units.Pressure.Title("Footer"),
                units.Flow.Title("Tail flow"),
                "Runs",
                "Streams meet at outlet",
                units.Distance.Title("Distance"),
            ],
            joins.Count,
            index => joins[index].Cells(units)
        );

    private string[] Cells(UnitSet units) =>
        [
            Invariant($"{LateralNumber}"),
            units.Pressure.Number(Pressure.Pascals),
            units.Flow.Number(Math.Abs(TailFlow.CubicMetersPerSecond)),
            LateralSolution.WayOfTail(TailFlow.CubicMetersPerSecond),
            MeetingOutletNumber is { } number ? Invariant($"{number}") : "–",
            MeetingDistance is { } distance ? units.Distance.Number(distance.Meters) : "–",
        ];
}
