using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests;

/// <summary>What leaves a pipe of a loop at its far end, and the flow that errors there are relative to.</summary>
internal readonly record struct Through(double EndFlow, double Scale, bool IsInLoop = true);

/// <summary>Checks a solution against the equations themselves, through the public API.</summary>
internal static class Balances
{
    public static void Check(LateralSolution solution, double upstreamScale = 0, Through through = default)
    {
        PipeLayout layout = solution.Lateral.Layout;
        double scale = CheckPipe(
            layout,
            solution.Fluid,
            solution.InletPressure.Pascals,
            solution.InletFlow.CubicMetersPerSecond,
            solution.Outlets,
            upstreamScale,
            through
        );
        double rise = solution.Fluid.PressureOf(M(layout.Data.OutletRise)).Pascals;
        double slack = 1e-9 * (scale + Math.Abs(rise));
        double[] bores = [.. layout.Data.Bores()];
        foreach (OutletSolution outlet in solution.Outlets)
        {
            double FlowAt(double offset) =>
                solution
                    .Lateral.Emitters[outlet.Number - 1]
                    .FlowAt(
                        Pressure.FromPascals(outlet.Pressure.Pascals - rise + offset),
                        WaterOf(outlet, solution.Fluid),
                        M(bores[outlet.Number - 1])
                    )
                    .CubicMetersPerSecond;
            Assert.InRange(outlet.Flow.CubicMetersPerSecond, FlowAt(-slack) * (1 - 1e-9), FlowAt(slack) * (1 + 1e-9));
        }
    }

    /// <summary>Every law of a lateral or of a block that is fed at its manifold's start.</summary>
    public static void CheckAll(NetworkSolution solution, double upstreamScale = 0)
    {
        if (solution is FarmSolution farm)
        {
            Check(farm, upstreamScale);
        }
        else if (solution is SubunitSolution block)
        {
            Check(block, upstreamScale);
        }
        else
        {
            Check((LateralSolution)solution, upstreamScale);
        }
    }

    public static void Check(FarmSolution solution, double upstreamScale = 0)
    {
        PipeLayout main = solution.Farm.Mainline;
        double scale = CheckPipe(
            main,
            solution.Fluid,
            solution.InletPressure.Pascals,
            solution.InletFlow.CubicMetersPerSecond,
            solution.TakeOffs,
            upstreamScale + solution.Farm.Compiled.LargestHead
        );
        double rise = solution.Fluid.PressureOf(M(main.Data.OutletRise)).Pascals;
        foreach (BranchSolution branch in solution.Branches.Where(branch => !branch.Place.Contains('.')))
        {
            Near(branch.TakeOff.Flow.Value, branch.Solution?.InletFlow.Value ?? 0, 1e-12);
            if (branch.Solution is null)
            {
                continue;
            }

            double Loss(Fitting fitting) =>
                fitting is null ? 0 : fitting.RatedLoss.Pascals * Math.Pow(branch.TakeOff.Flow / fitting.RatedFlow, 2);
            double reaching =
                branch.TakeOff.Pressure.Pascals
                - rise
                - Loss(branch.Branch.Fitting)
                - Loss(branch.Branch.Regulator?.OwnLoss);
            Near(
                Math.Min(reaching, branch.Branch.Regulator?.Setting.Pascals ?? double.MaxValue),
                branch.Solution.InletPressure.Pascals,
                0,
                1e-8 * scale
            );
            CheckAll(branch.Solution, scale);
        }
    }

    public static void Check(SubunitSolution solution, double upstreamScale = 0)
    {
        if (solution.Joins.Count > 0)
        {
            LoopBalances.Check(solution, upstreamScale);
            return;
        }

        PipeLayout manifold = solution.Subunit.Manifold;
        double scale = CheckPipe(
            manifold,
            solution.Fluid,
            solution.InletPressure.Pascals,
            solution.InletFlow.CubicMetersPerSecond,
            solution.TakeOffs,
            upstreamScale
        );
        double rise = solution.Fluid.PressureOf(M(manifold.Data.OutletRise)).Pascals;

        ILookup<int, LateralSolution> byTakeOff = solution
            .Subunit.Laterals.Zip(solution.Laterals)
            .ToLookup(pair => pair.First.TakeOffNumber, pair => pair.Second);
        foreach (OutletSolution takeOff in solution.TakeOffs)
        {
            double drawn = byTakeOff[takeOff.Number].Sum(lateral => lateral.InletFlow.CubicMetersPerSecond);
            Near(takeOff.Flow.CubicMetersPerSecond, drawn, 1e-12);
            foreach (LateralSolution lateral in byTakeOff[takeOff.Number])
            {
                Near(takeOff.Pressure.Pascals - rise, lateral.InletPressure.Pascals, 0, 1e-12 * scale);
                Check(lateral, scale);
            }
        }
    }

    /// <summary>
    /// Water keeps the inlet's density, and has the viscosity of Katsurayama et al. at its own temperature.
    /// </summary>
    public static Fluid WaterOf(OutletSolution outlet, Fluid atInlet)
    {
        if (outlet.Temperature?.DegreesCelsius is not { } celsius || celsius == atInlet.Temperature?.DegreesCelsius)
        {
            return atInlet;
        }

        return Fluid.Of(
            atInlet.Density,
            DynamicViscosity.FromPascalSeconds(32.025666e-6 * Math.Exp(482.134866 / (celsius + 119.886026)))
        );
    }

    /// <summary>Mass and energy on every segment. Returns the pressure that errors are relative to.</summary>
    public static double CheckPipe(
        PipeLayout layout,
        Fluid fluid,
        double pressure,
        double flow,
        IReadOnlyList<OutletSolution> outlets,
        double upstreamScale = 0,
        Through through = default
    )
    {
        double weight = fluid.Density.KilogramsPerCubicMeter * G;
        double total = through.IsInLoop ? through.Scale : flow;
        double distance = 0;
        double elevation = 0;
        double scale =
            upstreamScale
            + Math.Max(Math.Abs(pressure), outlets.Max(outlet => Math.Abs(outlet.Pressure.Pascals)))
            + (weight * (outlets.Max(outlet => Math.Abs(outlet.Elevation.Meters)) + Math.Abs(layout.Data.OutletRise)));
        foreach ((OutletSolution outlet, double bore) in outlets.Zip(layout.Data.Bores()))
        {
            Assert.True(
                (outlet.Flow.Value >= 0 || through.IsInLoop)
                    && double.IsFinite(
                        outlet.Flow.Value + outlet.Pressure.Value + outlet.FrictionFactor + outlet.SegmentReynolds
                    )
            );
            Near(flow, outlet.SegmentFlow.CubicMetersPerSecond, 0, 1e-9 * total);
            double lost = Math.CopySign(
                outlet.FrictionLoss.Pascals + outlet.InsertionLoss.Pascals,
                outlet.SegmentFlow.Value
            );
            Near(
                pressure - lost - (weight * (outlet.Elevation.Meters - elevation)),
                outlet.Pressure.Pascals,
                0,
                1e-9 * scale
            );
            if (outlet.SegmentReynolds > 1e-20 && Math.Abs(outlet.SegmentReynolds - 2000) > 1e-3)
            {
                var segment = new PipeFlow(outlet.SegmentFlow.Abs(), M(bore), WaterOf(outlet, fluid));
                double bores = (outlet.Distance.Meters - distance) / bore;
                Near(
                    layout.Friction.FrictionFactor(segment) * bores * segment.DynamicPressure.Pascals,
                    outlet.FrictionLoss.Pascals,
                    1e-8,
                    1e-12 * scale
                );
                Near(
                    layout.InsertionLoss.PressureLoss(segment, layout.Friction).Pascals,
                    outlet.InsertionLoss.Pascals,
                    1e-9
                );
            }

            pressure = outlet.Pressure.Pascals;
            flow -= outlet.Flow.CubicMetersPerSecond;
            distance = outlet.Distance.Meters;
            elevation = outlet.Elevation.Meters;
        }

        Near(through.EndFlow, flow, 0, 1e-9 * total);
        return scale;
    }
}
