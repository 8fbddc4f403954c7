using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The pressure in every metre of a solution's pipe, between outlets too. It comes from
/// <see cref="NetworkSolution.PipePressures"/>. Margins are in pascals, and are negative where a limit is broken.
/// </summary>
/// <remarks>
/// <para>
/// A search that chooses the inlet pressure, as a pump's duty does, raises it until <see cref="CrestMargin"/> is zero
/// or more, so that it relies on no siphon, and then refuses the answer unless it <see cref="KeepsRatings"/>. A search
/// at a given pressure or on a given supply takes only a solution that <see cref="IsSound"/>.
/// <see cref="Crest"/>, <see cref="Impassable"/> and <see cref="OverRating"/> name the place for a message.
/// </para>
/// <para>
/// While water reaches the same outlets, the crest's margins rise with the inlet pressure and those of ratings fall.
/// Less friction raises every pressure, so a wider pipe can mend a crest and break a rating.
/// </para>
/// <para>
/// It costs one vector pass over the outlets, and one step for each point of terrain between them. A place is worked
/// out only when it is read.
/// </para>
/// </remarks>
internal sealed class PipePressures
{
    /// <summary>The share of a rating, of the inlet's pressure or of its flow that is only rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly SolvedPipe[] _pipes;
    private readonly Bounds[] _bounds;
    private readonly NetworkSolution _solution;

    /// <param name="solution">The solution, which names the laterals.</param>
    /// <param name="pipes">The pipes, from the inlet. Any laterals come last.</param>
    public PipePressures(NetworkSolution solution, SolvedPipe[] pipes)
    {
        _solution = solution;
        _pipes = pipes;
        _bounds = Array.ConvertAll(pipes, static pipe => pipe.PressureBounds);
    }

    /// <summary>The least pressure, at the first place that has it.</summary>
    public PipePressure Least => field ??= LeastIn(Indices.MinBy(pipe => _bounds[pipe].Least));

    /// <summary>The greatest pressure, at the first place that has it.</summary>
    public PipePressure Greatest => field ??= GreatestIn(Indices.MaxBy(pipe => _bounds[pipe].Greatest));

    /// <summary>The values of <see cref="Least"/> and <see cref="Greatest"/>, without their places.</summary>
    public Bounds Extremes => new(_bounds.Min(bounds => bounds.Least), _bounds.Max(bounds => bounds.Greatest));

    /// <summary>Whether the pressure is below atmospheric anywhere, in still water too.</summary>
    public bool HasSuction => Array.Exists(_bounds, bounds => IsSuction(bounds.Least));

    /// <summary>
    /// The least pressure that moving water has, or null where none moves. A hill beyond the last outlet that runs is
    /// no crest.
    /// </summary>
    public PipePressure? Crest => field ??= FindCrest();

    /// <summary>
    /// How far the <see cref="Crest"/> is above atmospheric. Below zero it is a siphon, or worse. It is infinite where
    /// no water moves.
    /// </summary>
    public double CrestMargin => Crest?.Pascals ?? double.PositiveInfinity;

    /// <summary>
    /// The place where moving water is furthest under its vapour pressure, or null where it is nowhere under it. No
    /// water passes there, so the solution's flows are not real.
    /// </summary>
    public PipePressure? Impassable => field ??= FindImpassable();

    /// <summary>The least that any pipe is under its rating while it runs. It is infinite where none has one.</summary>
    public double RatingMargin => Indices.Min(MarginOf);

    /// <summary>The place that is furthest over its pipe's rating, or null where none is over.</summary>
    public PipePressure? OverRating => field ??= PlacesOverRating().FirstOrDefault();

    /// <summary>
    /// The same for the mains with their valves shut, or null where there are none. It follows the solution's supply. A
    /// trial or a design that was solved at a pressure in place of its supply must first be told of that, through
    /// <see cref="NetworkSolution.RestingAt"/> with the supply's <c>PressureAtRest</c>.
    /// </summary>
    public PipePressures? AtRest => _solution.PipePressuresAtRest;

    /// <summary>The least that any main is under its rating at rest. It is infinite where none has one.</summary>
    public double RatingMarginAtRest => AtRest?.RatingMargin ?? double.PositiveInfinity;

    /// <summary>Whether no pipe is over its rating, running or at rest.</summary>
    public bool KeepsRatings => !IsOverRating && AtRest?.IsOverRating != true;

    /// <summary>Whether water passes every crest, if only as a siphon, and every rating is kept.</summary>
    public bool IsSound => Impassable is null && KeepsRatings;

    /// <summary>Whether any of these pipes is over its rating.</summary>
    public bool IsOverRating
    {
        get
        {
            for (int pipe = 0; pipe < _pipes.Length; pipe++)
            {
                if (IsOver(pipe))
                {
                    return true;
                }
            }

            return false;
        }
    }

    private IEnumerable<int> Indices => Enumerable.Range(0, _pipes.Length);

    /// <summary>Whether a pressure is over a pipe's rating by more than rounding.</summary>
    public static bool IsOver(double pressure, PipeLayout layout) => pressure > layout.Data.Rating * (1 + Rounding);

    /// <summary>Whether a pressure is below atmospheric by more than rounding.</summary>
    public bool IsSuction(double pressure) => pressure < -Rounding * Math.Max(Math.Abs(_pipes[0].Raw.InletPressure), 1);

    /// <summary>The greatest pressure of each pipe that is over its rating, the furthest over first.</summary>
    public IEnumerable<PipePressure> PlacesOverRating() => Indices.Where(IsOver).OrderBy(MarginOf).Select(GreatestIn);

    private bool IsOver(int pipe) => IsOver(_bounds[pipe].Greatest, _pipes[pipe].Layout);

    private double MarginOf(int pipe) =>
        (_pipes[pipe].Layout.Data.Rating ?? double.PositiveInfinity) - _bounds[pipe].Greatest;

    private PipePressure LeastIn(int pipe) => Named(pipe, _pipes[pipe].Points().MinBy(point => point.Pascals));

    private PipePressure GreatestIn(int pipe) => Named(pipe, _pipes[pipe].Points().MaxBy(point => point.Pascals));

    private PipePressure? FindCrest()
    {
        PipePressure? crest = null;
        double least = double.PositiveInfinity;
        foreach (int pipe in Indices.OrderBy(pipe => _bounds[pipe].Least))
        {
            if (_bounds[pipe].Least >= least)
            {
                break;
            }

            PipePoint[] lower = [.. MovingIn(pipe).Where(point => point.Pascals < least)];
            if (lower.Length > 0)
            {
                crest = Named(pipe, lower.MinBy(point => point.Pascals));
                least = crest.Pascals;
            }
        }

        return crest;
    }

    private PipePressure? FindImpassable()
    {
        (int Pipe, PipePoint Point, double Shortfall) worst = default;
        for (int pipe = 0; pipe < _pipes.Length; pipe++)
        {
            if (!IsSuction(_bounds[pipe].Least))
            {
                continue;
            }

            foreach (PipePoint point in MovingIn(pipe).Where(point => point.Pascals < 0))
            {
                double shortfall = _pipes[pipe].VapourPressureAt(point) - point.Pascals;
                if (shortfall > worst.Shortfall)
                {
                    worst = (pipe, point, shortfall);
                }
            }
        }

        return worst.Shortfall > 0 ? Named(worst.Pipe, worst.Point) : null;
    }

    /// <summary>The points of a pipe that water flows through, either way.</summary>
    private IEnumerable<PipePoint> MovingIn(int pipe)
    {
        double trickle = Rounding * Math.Abs(_solution.Raw.InletFlow) / Math.Max(_solution.Network.OutletCount, 1);
        return _pipes[pipe].Points().Where(point => Math.Abs(_pipes[pipe].SegmentFlow(point.Segment)) > trickle);
    }

    private PipePressure Named(int pipe, PipePoint point) => new(_pipes[pipe], NameOf(pipe), point);

    private string NameOf(int pipe)
    {
        Network network = _solution.Network;
        if (!_pipes[pipe].IsLateral || network is Lateral)
        {
            return _pipes[pipe].Role;
        }

        int firstLateral = _pipes.Length - network.AllLaterals.Count;
        return network.NameLateral(pipe - firstLateral);
    }
}
