using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Tolerances;

/// <summary>
/// Feeds a batch of trials: at the nominal inlet pressure, or each at its own operating point on a supply.
/// </summary>
/// <param name="nominal">The inlet pressure with nothing varied.</param>
/// <param name="available">The supply's pressure against a trial's flow, or null where the pressure is fixed.</param>
internal sealed class TrialFeed(double nominal, Func<double, double>? available)
{
    private const int MostSecants = 12;
    private const double OnCurve = 1e-9;

    public void Solve(CompiledNetwork compiled, Span<double> pressures, Span<double> flows, Span<double> inletFlows)
    {
        Span<double> inlets = stackalloc double[inletFlows.Length];
        inlets.Fill(nominal);
        var answers = new LaneAnswers(pressures, flows, inletFlows);
        Solver.SolveLanes(compiled, inlets, answers);
        if (available is null)
        {
            return;
        }

        Span<Sample> before = stackalloc Sample[inletFlows.Length];
        for (int secant = 0; MoveInlets(inlets, inletFlows, before, isFirst: secant == 0); secant++)
        {
            if (secant == MostSecants)
            {
                SolveEachLane(compiled, answers);
                return;
            }

            Solver.SolveLanes(compiled, inlets, answers);
        }
    }

    /// <summary>One secant step in each lane that is off the supply's curve. False if none is.</summary>
    private bool MoveInlets(Span<double> inlets, ReadOnlySpan<double> inletFlows, Span<Sample> before, bool isFirst)
    {
        double allowed = OnCurve * available!(0);
        bool moved = false;
        for (int lane = 0; lane < inlets.Length; lane++)
        {
            var now = new Sample(inlets[lane], inlets[lane] - available(inletFlows[lane]));
            if (Math.Abs(now.Value) > allowed)
            {
                // More pressure draws more, and the supply then gives less, so the slope is never under 1.
                double slope = isFirst
                    ? 1
                    : double.MaxNumber((now.Value - before[lane].Value) / (now.X - before[lane].X), 1);
                inlets[lane] -= now.Value / slope;
                before[lane] = now;
                moved = true;
            }
        }

        return moved;
    }

    /// <summary>
    /// Where a demand leaps, secants do not settle, and each trial takes the search that always ends.
    /// </summary>
    private void SolveEachLane(CompiledNetwork compiled, in LaneAnswers answers)
    {
        for (int lane = 0; lane < compiled.Lanes; lane++)
        {
            answers.Set(lane, SupplyBalance.Solve(compiled.OfLane(lane), available!, available!(0)));
        }
    }
}
