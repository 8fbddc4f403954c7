using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <content>The pressure in its pipes, running and at rest.</content>
public abstract partial class NetworkSolution
{
    /// <summary>
    /// The least pressure in any of its pipes, at an inlet, an outlet or a point of the terrain. Every pipe is taken to
    /// be full; where one could not be, the result warns.
    /// </summary>
    public PipePressure LeastPipePressure => PipePressures.Least;

    /// <summary>The greatest pressure in any of its pipes, at an inlet, an outlet or a point of the terrain.</summary>
    public PipePressure GreatestPipePressure => PipePressures.Greatest;

    internal PipePressures PipePressures => field ??= new(this, AllPipes());

    /// <summary>The pressures in its mains with their valves shut, or null where it has no mains.</summary>
    internal PipePressures? PipePressuresAtRest => field ??= IsEmpty ? null : AtRestUnder(InletAtRest);

    /// <summary>Whether no water reaches the inlet, so that its pipes hold only air.</summary>
    internal bool IsEmpty =>
        Raw is { InletFlow: 0, InletPressure: 0 }
        && Given.Any(warning => warning.Kind == WarningKind.SupplyTooWeak)
        && !Raw.Pressures.Span.ContainsAnyExcept(0);

    /// <summary>The mains that are open to the water though nothing beyond them runs.</summary>
    private protected virtual IEnumerable<SolvedPipe> IdleMains => [];

    /// <summary>
    /// The pressures in its mains with their valves shut and some pressure at the inlet, or null where it has no mains.
    /// Manifolds and laterals have none at rest, since they drain through their emitters.
    /// </summary>
    internal virtual PipePressures? AtRestUnder(double inlet) => null;

    private SolvedPipe[] AllPipes()
    {
        if (this is LateralSolution lateral)
        {
            return [lateral.SolvedPipe];
        }

        return [.. Arms, .. IdleMains, .. LateralSolutions.Select(line => line.SolvedPipe)];
    }
}
