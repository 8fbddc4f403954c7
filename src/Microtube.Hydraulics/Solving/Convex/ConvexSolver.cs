using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Solves any network whole, however starved. Its flows are those that make its content least (Collins et al. 1978),
/// each between none and the most that its emitter can give. A primal-dual interior-point method finds them, with
/// Mehrotra's (1992) predictor and corrector. An iteration costs the same for each node at any depth of nesting.
/// </summary>
/// <remarks>
/// Regulators and temperatures are no part of the content. Each iteration takes them as the one before left them.
/// Nothing is accepted but on its residuals.
/// </remarks>
internal static class ConvexSolver
{
    /// <summary>Only ends a solve that goes nowhere. Most take under ten, and the worst of the random lines 374.</summary>
    private const int MostIterations = 2000;

    /// <summary>Bold steps are faster as a rule. A solve that outlasts so many goes on with careful ones.</summary>
    private const int BoldIterations = 60;

    /// <summary>Once no head would move by more than this share of the scale, the answer may be at hand.</summary>
    private const double NearlyStill = 1e-9;

    /// <summary>Writes the answer of a network of one lane.</summary>
    public static ConvexAnswer Solve(CompiledNetwork network, Feed feed, Span<double> pressures, Span<double> flows)
    {
        if (Hot.Width == Lanes512.Width)
        {
            return Solve<Lanes512>(network, feed, pressures, flows);
        }

        return Hot.Width > 1
            ? Solve<Lanes>(network, feed, pressures, flows)
            : Solve<Real>(network, feed, pressures, flows);
    }

    public static ConvexAnswer Solve<T>(CompiledNetwork compiled, Feed feed, Span<double> pressures, Span<double> flows)
        where T : struct, IReal<T>
    {
        using var arrays = new PooledArrays(compiled.NodeCount + 2);
        var network = new FlatNetwork(compiled, feed, levels: arrays.Take());
        var links = new LinkState(network, arrays);
        var linear = new LinearNetwork(network, links, arrays);
        var outlets = new OutletState(network, links, arrays);
        var steps = new OutletSteps<T>(network, outlets, links, linear, arrays);
        var rounding = new Rounding(network, outlets, links);

        double largestMove = outlets.AreAllShut ? 0 : double.PositiveInfinity;
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Job.CheckCancelled();
            if (largestMove <= NearlyStill * links.Scale && rounding.TryFinish(pressures, flows))
            {
                return new(links.Heads[network.Inlet], links.Flows[network.Inlet], iteration);
            }

            bool isBold = iteration < BoldIterations;
            double resolution = links.Resolution;
            network.Warm(outlets.Flows);
            links.Carry(outlets.Flows);
            links.Linearise();
            steps.Linearise(resolution);
            linear.Factor();

            // The predictor heads straight for the answer, and how far it gets sets the corrector's aim.
            linear.Solve();
            steps.Correct(resolution, isBold);
            linear.Solve();

            (double flowShare, double multiplierShare) = steps.Move(isBold);
            largestMove = links.Move(linear.HeadChanges, headShare: multiplierShare, flowShare);
        }

        throw new HydraulicsException(
            "No solution was found. Check that each model of your own gives a finite flow that never falls as its "
                + "pressure rises, and a loss that never falls as its flow rises."
        );
    }
}

/// <summary>The inlet's pressure and flow, and how many iterations found them.</summary>
internal readonly record struct ConvexAnswer(double Pressure, double Flow, int Iterations);
