using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// A kind of fault at one place. Its size is never negative: for a pinch the pressure lost at the design's flow, for a
/// leak the flow at the design's pressure, for a clog the share of flow lost, and for a slope its change.
/// </summary>
/// <param name="Kind">The kind.</param>
/// <param name="Pipe">
/// The index of its lateral, or <see cref="SolvedParts.Manifold"/>. All laterals share a slope.
/// </param>
/// <param name="Index">The outlet or take-off that it is at, or whose segment it is in.</param>
/// <param name="Sign">For a slope, 1 where the ground rises more than designed, and −1 where it falls.</param>
internal readonly record struct FaultSite(FaultKind Kind, int Pipe, int Index, int Sign = 1)
{
    /// <summary>No levelling errs by more.</summary>
    private const double SteepestError = 0.3;

    public bool IsOnManifold => Pipe == SolvedParts.Manifold;

    /// <summary>Whether its place along its pipe has to be found.</summary>
    public bool CanMove => Kind is FaultKind.Pinch or FaultKind.Leak;

    public double LargestSize =>
        Kind switch
        {
            FaultKind.Clog => 1,
            FaultKind.Slope => SteepestError,
            _ => double.PositiveInfinity,
        };

    public int OutletIn(Network network) => network.OutletAt(Pipe, Index);

    /// <summary>Whether a network can hold only one of the two.</summary>
    public bool Excludes(FaultSite other, Network network) =>
        (Kind, other.Kind) switch
        {
            (FaultKind.Slope, FaultKind.Slope) => Pipe == other.Pipe,
            (FaultKind.Pinch, FaultKind.Pinch) => this == other,
            (FaultKind.Leak or FaultKind.Clog, FaultKind.Leak or FaultKind.Clog) => OutletIn(network)
                == other.OutletIn(network),
            _ => false,
        };

    /// <summary>
    /// Whether it could be there at all: a pinch needs a segment with a loss, and the others a pressure.
    /// </summary>
    public bool IsPossibleIn(Baseline design)
    {
        if (Kind == FaultKind.Slope)
        {
            return true;
        }

        if (Kind == FaultKind.Pinch)
        {
            SolvedSegment segment = design.Solution.SegmentAt(Pipe, Index);
            return segment.LossAt(segment.Flow) > 0 && segment.EndPressure > 0;
        }

        SolvedEmitter emitter = design.Solution.EmitterAt(OutletIn(design.Network));
        return Kind == FaultKind.Clog ? emitter.IsWet : emitter.EmitterPressure > 0;
    }

    /// <summary>About the size at which it would take all the pressure, or all the flow, at its place.</summary>
    public double FullSizeIn(Baseline design)
    {
        if (!CanMove)
        {
            return LargestSize;
        }

        SolvedSegment segment = design.Solution.SegmentAt(Pipe, Index);
        if (Kind == FaultKind.Pinch)
        {
            return segment.EndPressure;
        }

        // The pipe is taken to lose, for each metre, what its last segment would, and by Blasius's exponent.
        const double LossExponent = 1.75;
        const double MostInletFlows = 10;
        double flow = design.Solution.Raw.InletFlow;
        double lost = segment.LossAt(flow) * (segment.Index + 1);
        double inletFlows = Math.Pow(Math.Max(segment.EndPressure, 0) / lost, 1 / LossExponent);
        return flow * (inletFlows < MostInletFlows ? inletFlows : MostInletFlows);
    }
}
