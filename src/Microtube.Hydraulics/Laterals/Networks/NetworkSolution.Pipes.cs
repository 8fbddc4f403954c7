using Microtube.Hydraulics.Numerics;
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

    /// <summary>
    /// The pressure along its own pipe, which is the lateral, the manifold or the mainline: at the inlet, at each
    /// outlet and at each point of the terrain between, by rising distance. It is linear from each to the next, but for
    /// the insertion loss at an outlet.
    /// </summary>
    public IReadOnlyList<PipePressure> PressuresAlongPipe => field ??= ListAlongPipe();

    internal PipePressures PipePressures => field ??= new(this, AllPipes());

    /// <summary>The pressures in its mains with their valves shut, or null where it has no mains.</summary>
    internal PipePressures? PipePressuresAtRest => field ??= IsEmpty ? null : AtRestUnder(InletAtRest);

    /// <summary>Whether no water reaches the inlet, so that its pipes hold only air.</summary>
    internal bool IsEmpty =>
        Raw is { InletFlow: 0, InletPressure: 0 }
        && Given.Any(warning => warning.Kind == WarningKind.SupplyTooWeak)
        && !Raw.Pressures.Span.ContainsAnyExcept(0);

    /// <summary>The pipe that leaves its inlet, or the two arms of it.</summary>
    private protected abstract IReadOnlyList<SolvedPipe> OwnPipes { get; }

    /// <summary>The mains that are open to the water though nothing beyond them runs.</summary>
    private protected virtual IEnumerable<SolvedPipe> IdleMains => [];

    /// <summary>
    /// The pressures in its mains with their valves shut and some pressure at the inlet, or null where it has no mains.
    /// Manifolds and laterals have none at rest, since they drain through their emitters.
    /// </summary>
    internal virtual PipePressures? AtRestUnder(double inlet) => null;

    /// <summary>The lines of a summary that tell of its pipes.</summary>
    internal (string, string)[] PipeFacts(UnitSet units)
    {
        (string, string)[] running = PipePressure.Facts(LeastPipePressure, GreatestPipePressure, units);
        return PipePressuresAtRest is { } atRest
            ? [.. running, ("Greatest at rest", atRest.Greatest.Describe(units))]
            : running;
    }

    private LazyList<PipePressure> ListAlongPipe()
    {
        List<(SolvedPipe Pipe, PipePoint Point)> all = [];
        foreach (SolvedPipe pipe in OwnPipes)
        {
            // A second arm starts where the first did.
            IEnumerable<PipePoint> points = pipe.RunsBack ? pipe.Points().Reverse() : pipe.Points();
            all.AddRange(points.Skip(all.Count > 0 ? 1 : 0).Select(point => (pipe, point)));
        }

        return new(all.Count, i => new(all[i].Pipe, all[i].Pipe.Role, all[i].Point));
    }

    private SolvedPipe[] AllPipes()
    {
        if (this is LateralSolution lateral)
        {
            return [lateral.SolvedPipe];
        }

        return [.. Arms, .. IdleMains, .. LateralSolutions.Select(line => line.SolvedPipe)];
    }
}
