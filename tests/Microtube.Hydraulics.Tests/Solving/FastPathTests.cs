using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Solving;

/// <summary>
/// Holds every fast path to the plain scalar marches, to 1e-9. Laws that jump are left out where a line could then have
/// two answers.
/// </summary>
public class FastPathTests
{
    [Property(MaxTest = 1000)]
    public void Newton_at_every_width_equals_the_scalar_march(Draw draw)
    {
        CompiledLine line = draw.Lateral(jumps: false, most: 150).CompiledLine;
        double inlet = draw.Pressure().Pascals;
        foreach (
            NewtonSolver newton in new NewtonSolver[]
            {
                new NewtonSolver<Real, Real>(),
                new NewtonSolver<Lanes, Real>(),
                new NewtonSolver<Lanes512, Real>(),
            }
        )
        {
            double[] pressures = new double[line.EmitterCount];
            double[] flows = new double[line.EmitterCount];
            SolveWith(newton, line, [inlet], pressures, flows);
            HoldToScalar(line, inlet, pressures, flows);
        }
    }

    [Property(MaxTest = 400)]
    public void The_convex_method_at_every_width_equals_the_scalar_march(Draw draw)
    {
        CompiledLine line = draw.Lateral(jumps: false, most: 150).CompiledLine;
        Feed feed = Feed.At(draw.Pressure().Pascals);
        double[] pressures = new double[line.EmitterCount];
        double[] flows = new double[line.EmitterCount];

        ConvexSolver.Solve<Real>(line, feed, pressures, flows);
        HoldToScalar(line, feed.ShutOff, pressures, flows);
        ConvexSolver.Solve<Lanes>(line, feed, pressures, flows);
        HoldToScalar(line, feed.ShutOff, pressures, flows);
        ConvexSolver.Solve<Lanes512>(line, feed, pressures, flows);
        HoldToScalar(line, feed.ShutOff, pressures, flows);
    }

    [Property(MaxTest = 200)]
    public void Lanes_at_every_width_equal_the_scalar_march(Draw draw)
    {
        CompiledLine line = draw.Lateral(jumps: false, most: 100).CompiledLine;
        foreach (
            (NewtonSolver newton, int lanes) in new (NewtonSolver, int)[]
            {
                (new NewtonSolver<Lanes, Lanes>(), Lanes.Width),
                (new NewtonSolver<Lanes512, Lanes512>(), Lanes512.Width),
            }
        )
        {
            double[] inlets = [.. Enumerable.Range(0, lanes).Select(_ => draw.Pressure().Pascals)];
            double[] pressures = new double[line.EmitterCount * lanes];
            double[] flows = new double[line.EmitterCount * lanes];
            SolveWith(newton, line.Widen(lanes), inlets, pressures, flows);
            Assert.All(Enumerable.Range(0, lanes), lane =>
                HoldToScalar(
                    line,
                    inlets[lane],
                    Interleaving.Lane(pressures, lane, lanes),
                    Interleaving.Lane(flows, lane, lanes)
                )
            );
        }
    }

    [Property(MaxTest = 200)]
    public void Many_pressures_at_once_equal_the_scalar_march(Draw draw)
    {
        Lateral lateral = draw.Lateral(jumps: false, most: 100);
        Pressure[] inlets = [.. Enumerable.Range(0, draw.Whole(1, 19)).Select(_ => draw.Pressure())];
        IReadOnlyList<LateralSolution> solutions = lateral.SolveAtInletPressures(inlets);
        Assert.Equal(
            inlets.Select(inlet => inlet.Pascals),
            solutions.Select(solution => solution.InletPressure.Pascals)
        );
        Assert.All(solutions, HoldToScalar);
    }

    [Property(MaxTest = 100)]
    public void A_close_sweep_in_any_order_equals_the_scalar_march(Draw draw)
    {
        Lateral lateral = draw.Lateral(jumps: false, most: 100);
        double lowest = draw.Log(5, 200);
        double span = draw.Log(1e-3, 1);
        Pressure[] inlets = [.. Enumerable.Range(0, 60).Select(_ => KPa(lowest * (1 + draw.Uniform(0, span))))];

        IReadOnlyList<LateralSolution> solutions = lateral.SolveAtInletPressures(inlets);

        Assert.Equal(
            inlets.Select(inlet => inlet.Pascals),
            solutions.Select(solution => solution.InletPressure.Pascals)
        );
        Assert.All(solutions, HoldToScalar);
    }

    [Property(MaxTest = 100)]
    public void A_sweep_that_repeats_its_pressures_equals_the_scalar_march(Draw draw)
    {
        Lateral lateral = draw.Lateral(jumps: false, most: 100);
        double step = draw.Log(1e-6, 10);
        double lowest = draw.OneOf(0, draw.Log(5, 200));
        Pressure[] inlets = [.. Enumerable.Range(0, 60).Select(_ => KPa(lowest + (step * draw.Whole(0, 20))))];

        Assert.All(lateral.SolveAtInletPressures(inlets), HoldToScalar);
    }

    [Property(MaxTest = 500)]
    public void A_solve_from_any_earlier_one_equals_the_scalar_march(Draw draw)
    {
        Lateral lateral = draw.Lateral(jumps: false, most: 150);
        Pressure before = draw.Pressure();
        Pressure after = draw.Chance(0.7) ? before * draw.Uniform(0.8, 1.2) : draw.Pressure();
        LateralSolution earlier = lateral.WithFluid(draw.Fluid()).SolveAtInletPressure(before);

        HoldToScalar(lateral.SolveAtInletPressure(after, earlier));
    }

    [Property(MaxTest = 300)]
    public void A_starved_line_shot_from_its_wet_front_equals_the_scalar_march(Draw draw)
    {
        Pressure opening = KPa(draw.OneOf(0, 0, draw.Log(1, 50)));
        Emitter dripper = Emitter.PowerLaw(Lh(draw.Uniform(4, 8)), KPa(100), draw.OneOf(0.5, draw.Uniform(0.05, 0.6)));
        CompiledLine line = PipeLayout
            .Of(Mm(draw.Uniform(4, 7)), draw.Whole(300, 500), M(0.5))
            .WithSlope(Percent(draw.OneOf(0, 0, draw.Uniform(0, 3))))
            .WithEmitters(dripper.WithOpeningPressure(opening))
            .CompiledLine;
        double inlet = opening.Pascals + draw.Log(2e3, 2e5);
        double[] pressures = new double[line.EmitterCount];
        double[] flows = new double[line.EmitterCount];

        Assert.True(WetFrontSolver.TrySolve(line, inlet, pressures, flows));
        HoldToScalar(line, inlet, pressures, flows);
    }

    [Property(MaxTest = 100)]
    public void Copies_of_a_lateral_give_what_laterals_of_their_own_do(Draw draw)
    {
        PipeLayout manifold = draw.Layout(jumps: false, most: 30, bore: 4);
        Lateral lateral = draw.Lateral(jumps: false, most: 40);
        Length feed = manifold.Length * draw.OneOf(0, draw.Uniform(0, 1));
        Pressure inlet = KPa(draw.Log(100, 300));
        IEnumerable<Lateral> own = Enumerable
            .Range(0, manifold.OutletCount)
            .Select(_ => lateral.WithFluid(lateral.Fluid));

        SubunitSolution copies = Subunit.Of(manifold, lateral).WithFeedAt(feed).SolveAtInletPressure(inlet);
        SubunitSolution distinct = Subunit.Of(manifold, own).WithFeedAt(feed).SolveAtInletPressure(inlet);

        Near(distinct.InletFlow.LitersPerHour, copies.InletFlow.LitersPerHour, 1e-8);
        Assert.All(distinct.PressuresInPascals.ToArray().Zip(copies.PressuresInPascals.ToArray()), pair =>
            Near(pair.First, pair.Second, 1e-8, 1e-8 * inlet.Pascals)
        );
    }

    [Property(MaxTest = 200)]
    public void Each_lateral_of_a_block_equals_the_scalar_march(Draw draw)
    {
        Subunit block = Subunit.Of(draw.Layout(jumps: false, most: 8, bore: 4), draw.Lateral(jumps: false, most: 60));
        Assert.All(
            block.SolveAtInletPressure(KPa(draw.Log(50, 300))).Laterals.Where(s => s.InletPressure.Kilopascals > 1),
            HoldToScalar
        );
    }

    [Property(MaxTest = 300)]
    public void Marches_across_lanes_equal_the_scalar_march(Draw draw)
    {
        CompiledLine line = draw.Lateral(jumps: true, most: 100).CompiledLine;
        double[] ends = [.. Enumerable.Range(0, 8 * draw.Whole(1, 4)).Select(_ => draw.Log(2e4, 2e5))];
        double[] inlets = [.. ends];
        double[] least = new double[32];
        double[] greatest = new double[32];
        LaneMarch.Run(line, null, inlets, least, greatest);
        foreach ((int lane, double end) in ends.Index())
        {
            double[] flows = new double[line.EmitterCount];
            double inlet = line.March(end, new double[line.EmitterCount], flows).Pressure;
            if (inlet < 1e7)
            {
                Near(inlet, inlets[lane], 1e-9, 1e-9 * end);
                Near(flows.Min(), least[lane], 0, 1e-9 * flows.Max());
                Near(flows.Max(), greatest[lane], 1e-9);
            }
        }
    }

    [Property(MaxTest = 200)]
    public void Tubes_compiled_in_bulk_equal_those_compiled_one_by_one(Draw draw)
    {
        Tubing tubing = draw.Tubing();
        TubeSite site = tubing.Site(draw.Fluid(), 0.016);
        double[] bores = [.. Enumerable.Range(0, draw.Whole(1, 30)).Select(_ => tubing.Bore * draw.Uniform(0.9, 1.1))];
        double[] lengths = [.. bores.Select(_ => draw.Log(0.1, 2))];
        double[] a = [.. bores];
        double[] b = [.. lengths];
        double[] c = new double[bores.Length];
        tubing.Model.CompileMany(site, a, b, c);
        Assert.All(bores.Index(), tube =>
            Near(
                tubing.Model.Compile(site with { Bore = tube.Item }, lengths[tube.Index]).Flow(3e4),
                tubing.Model.Compile(site, 1).Law.Flow(3e4, a[tube.Index], b[tube.Index], c[tube.Index]),
                1e-12
            )
        );
    }

    [Property(MaxTest = 200)]
    public void Indices_across_lanes_equal_the_scalar_ones(Draw draw)
    {
        double[] flows =
        [
            .. Enumerable
                .Range(0, 8 * draw.Whole(1, 50))
                .Select(_ => draw.OneOf(0, 1, draw.Uniform(0, 2), draw.Uniform(0, 2))),
        ];
        IndexSet<Lanes512> wide = IndexSet.Of<Lanes512>(flows);
        IndexSet<Real>[] plain =
        [
            .. Enumerable.Range(0, 8).Select(lane => IndexSet.Of(Interleaving.Lane(flows, lane, 8))),
        ];
        void Same(Lanes512 lanes, Func<IndexSet<Real>, Real> index) =>
            Assert.All(Unpack(lanes).Zip(plain), pair => Near(index(pair.Second).Value, pair.First, 0, 1e-12));
        Same(wide.Variation, set => set.Variation);
        Same(wide.Christiansen, set => set.Christiansen);
        Same(wide.Cv, set => set.Cv);
        Same(wide.LowQuarter, set => set.LowQuarter);
        Same(wide.MinOverMean, set => set.MinOverMean);
    }

    [Property(MaxTest = 3000)]
    public void Vector_logarithms_and_exponentials_equal_the_runtimes(Draw draw)
    {
        double x = draw.OneOf(draw.Log(1e-150, 1e150), draw.Uniform(0.5, 2), Math.Sqrt(2), 1);
        double y = draw.OneOf(draw.Uniform(-690, 690), draw.Uniform(-1, 1), 0);
        Assert.All(Unpack(Lanes.Log(x)).Concat(Unpack(Lanes512.Log(x))), log => Near(Math.Log(x), log, 1e-15, 2e-14));
        Assert.All(Unpack(Lanes.Exp(y)).Concat(Unpack(Lanes512.Exp(y))), exp =>
            Near(Math.Exp(y), exp, 2e-14 + (2e-16 * Math.Abs(y)))
        );
    }

    private static void SolveWith(
        NewtonSolver newton,
        CompiledLine line,
        double[] inlets,
        double[] pressures,
        double[] flows
    )
    {
        var answers = new LaneAnswers(pressures, flows, new double[inlets.Length]);
        Solver.FinishLanes(line, new LateralNewton(line, newton).Solve(inlets, answers), inlets, answers);
    }

    private static void HoldToScalar(LateralSolution solution) =>
        HoldToScalar(
            solution.Lateral.CompiledLine,
            solution.InletPressure.Pascals,
            solution.PressuresInPascals.ToArray(),
            solution.FlowsInCubicMetersPerSecond.ToArray()
        );

    private static double[] Unpack<T>(T value)
        where T : struct, IReal<T>
    {
        double[] lanes = new double[T.Width];
        T.Store(value, lanes, 0);
        return lanes;
    }

    /// <summary>
    /// Pressures agree to 1e-9 of the line's, and flows to 1e-9 of the inlet's or to what that much pressure is worth
    /// at the outlet.
    /// </summary>
    private static void HoldToScalar(CompiledLine line, double inlet, double[] pressures, double[] flows)
    {
        double[] plainPressures = new double[line.EmitterCount];
        double[] plainFlows = new double[line.EmitterCount];
        BracketingMarch.Solve(line.Pipe, MarchOutlets.Of(line), inlet, plainPressures, plainFlows);
        double slack = 1e-9 * Math.Max(inlet, line.Pipe.LargestHead);
        double total = plainFlows.Sum();
        for (int i = 0; i < line.EmitterCount; i++)
        {
            Near(plainPressures[i] + line.Pipe.Rise, pressures[i], 0, slack);
            Near(
                plainFlows[i],
                flows[i],
                0,
                (1e-9 * total)
                    + line.Outlets.Flow(i, plainPressures[i] + slack)
                    - line.Outlets.Flow(i, plainPressures[i] - slack)
            );
        }
    }
}
