using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the longest sound lateral whose tubes can all be sized at a design's pressure. Each outlet added takes
/// pressure from all before it, but it also changes their water, and can bring a pipe within its rating, so the lengths
/// that work need not be one interval.
/// </summary>
internal sealed class LongestDesignSearch : CountSearch<LongestDesignSearch.Trial>
{
    private const double Rounding = 1e-12;

    private readonly SizingProblem _problem;
    private readonly KnownLength _known;
    private readonly double _inlet;
    private readonly double _shortestTube;

    private LongestDesignSearch(SizedTubes design, KnownLength known, double shortestTube)
        : base(known.Outlets)
    {
        _problem = design.Problem;
        _known = known;
        _inlet = design.Solution.Raw.InletPressure;
        _shortestTube = shortestTube;
    }

    private double Leeway => Rounding * Math.Abs(_inlet);

    public static SizedTubes Find(SizedTubes design, double shortestTube)
    {
        if (design.Outcome is not null)
        {
            throw new DesignException(
                $"FindLongest takes a design for one pressure, and this one is for several {design.Outcome.Goal.Noun}s."
            );
        }

        PipeLayout pipe = ((Lateral)design.Problem.Network).Layout;
        KnownLength known = LateralResizer.MostOutlets(pipe, design.Problem.HasOneFlow ? null : "flows");
        return new LongestDesignSearch(design, known, shortestTube).Find();
    }

    protected override Trial Try(int count)
    {
        var sizer = new TubeSizer(ProblemOf(count) with { RequireLaminar = false });
        return new(sizer, sizer.PipesAt(_inlet));
    }

    protected override bool WillDo(Trial trial) => HasPressure(trial) && trial.Pipes.PipePressures.IsSound;

    protected override bool MayDoBetween(Trial fewer, Trial more) => MayWork(fewer, new(fewer.Pipes, more.Pipes));

    protected override bool MayDoBeyond(Trial trial) => MayWork(trial, new(trial.Pipes, longer: null));

    private SizedTubes Find()
    {
        if (FindGreatest() is { } longest)
        {
            HydraulicWarning[] warnings =
            [
                .. InsertionLossCheck.Find(_problem.Network),
                .. _known.WarningsAt(longest.Count),
            ];
            return new TubeSizer(ProblemOf(longest.Count)).At(_inlet, warnings);
        }

        Soundness.Require(Ladder[0].Trial.Pipes, $"At {Say.Pressure(_inlet)} even the lateral of one outlet");
        throw new DesignException(
            $"At {Say.Pressure(_inlet)} even the tube at outlet 1 would be shorter than "
                + $"{Say.TubeLength(_shortestTube)}. Size the design at more pressure.",
            outletNumber: 1
        );
    }

    private bool HasPressure(Trial trial) => trial.Sizer.InletFor(_shortestTube).Inlet <= _inlet + Leeway;

    /// <summary>
    /// In water of r times the viscosity, a tube takes r² times the pressure that it took for 1/r of its flow. That
    /// bounds what the shortest tube takes in any line of a gap.
    /// </summary>
    private bool MayWork(Trial shorter, LengthGap gap)
    {
        double[] spreads = gap.ViscositySpreads();
        for (int outlet = 0; outlet < spreads.Length; outlet++)
        {
            TubePlace place = shorter.Sizer.PlaceOf(outlet);
            double spread = spreads[outlet];
            double flow = shorter.Pipes.FlowsInCubicMetersPerSecond[outlet] / spread;
            double least = _problem.Tubing.Model.PressureFor(place.Site, flow, _shortestTube) / (spread * spread);
            if (shorter.Pipes.PressuresInPascals[outlet] + gap.Slack + Leeway < place.Rise + least)
            {
                return false;
            }
        }

        return gap.MayBeSound(mustAllRun: true);
    }

    private SizingProblem ProblemOf(int count)
    {
        double[] given = _problem.Flows;
        double[] flows = [.. Enumerable.Range(0, count).Select(i => given[Math.Min(i, given.Length - 1)])];
        return _problem with { Network = LateralResizer.WithCount((Lateral)_problem.Network, count), Flows = flows };
    }

    /// <summary>One length of line, with its pipe's pressures at the design's inlet pressure.</summary>
    internal sealed record Trial(TubeSizer Sizer, NetworkSolution Pipes);
}
