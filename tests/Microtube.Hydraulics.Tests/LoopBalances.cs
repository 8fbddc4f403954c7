using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests;

/// <summary>Mass at every node and energy along every link of a block with footers, and so round every loop.</summary>
internal static class LoopBalances
{
    public static void Check(SubunitSolution solution, double upstreamScale)
    {
        Subunit block = solution.Subunit;
        double total = solution.InletFlow.CubicMetersPerSecond + 1e-18;
        double scale = upstreamScale + Math.Abs(solution.InletPressure.Pascals) + block.Compiled.LargestHead + 1e-3;
        double intoManifold = CheckManifold(solution, scale, total);
        foreach ((int index, LateralSolution lateral) in solution.Laterals.Index())
        {
            double toFooter = solution
                .Joins.SingleOrDefault(join => join.LateralNumber == index + 1)
                ?.TailFlow.CubicMetersPerSecond
                ?? 0;
            Balances.Check(lateral, scale, new(toFooter, total));
        }

        double intoFooters = solution
            .Joins.GroupBy(join => join.Side)
            .Sum(joins => CheckFooter(solution, [.. joins], scale, total));
        Near(solution.InletFlow.CubicMetersPerSecond, intoManifold + intoFooters, 0, 1e-9 * total);
    }

    /// <summary>Returns the flow into it.</summary>
    private static double CheckManifold(SubunitSolution solution, double scale, double total)
    {
        Subunit block = solution.Subunit;
        double rise = solution.Fluid.PressureOf(block.Manifold.OutletRise).Pascals;
        foreach (OutletSolution takeOff in solution.TakeOffs)
        {
            LateralSolution[] fed =
            [
                .. solution.Laterals.Where((_, index) => block.Laterals[index].TakeOffNumber == takeOff.Number),
            ];
            Near(
                takeOff.Flow.CubicMetersPerSecond,
                fed.Sum(lateral => lateral.InletFlow.CubicMetersPerSecond),
                0,
                1e-9 * total
            );
            Assert.All(fed, lateral =>
                Near(takeOff.Pressure.Pascals - rise, lateral.InletPressure.Pascals, 0, 1e-12 * scale)
            );
        }

        foreach (SolvedPipe arm in solution.ManifoldArms)
        {
            OutletSolution[] outlets = [.. Enumerable.Range(0, arm.Pipe.Count).Select(outlet => arm.Outlet(outlet))];
            Balances.CheckPipe(
                arm.Layout,
                solution.Fluid,
                arm.Raw.InletPressure,
                arm.Raw.InletFlow,
                outlets,
                scale,
                new(0, total)
            );
        }

        return solution.TakeOffs.Sum(takeOff => takeOff.Flow.CubicMetersPerSecond);
    }

    /// <summary>Returns the flow of its feed.</summary>
    private static double CheckFooter(SubunitSolution solution, FooterJoin[] joins, double scale, double total)
    {
        Subunit block = solution.Subunit;
        Footer footer = joins[0].Side == ManifoldSide.Main ? block.Footer : block.OppositeFooter;
        double[] bores = [.. footer.Layout.Data.Bores()];
        double[] lengths = footer.Layout.Data.Lengths();
        double weight = solution.Fluid.Density.KilogramsPerCubicMeter * G;
        double headBefore = solution.InletPressure.Pascals;
        for (int i = 0; i < joins.Length; i++)
        {
            FooterJoin join = joins[i];
            LateralSolution lateral = solution.Laterals[join.LateralNumber - 1];
            PipeLayout row = lateral.Lateral.Layout;
            OutletSolution last = lateral.Outlets[^1];
            double inletHeight = block.Placement(join.LateralNumber - 1).Height;
            double head =
                join.Pressure.Pascals
                + (weight * (inletHeight + row.Data.Ground.Elevation((row.Length + footer.Tail).Meters)));
            double headAtLast = last.Pressure.Pascals + (weight * (inletHeight + last.Elevation.Meters));
            CheckLink(
                row.WithInsertionLoss(MinorLoss.None),
                last.SegmentDiameter.Meters,
                footer.Tail.Meters,
                join.TailFlow,
                headAtLast - head
            );

            if (i > 0 || footer.FeedLength is not null)
            {
                CheckLink(
                    footer.Layout,
                    bores[i],
                    i > 0 ? lengths[i] : footer.FeedLength.Value.Meters,
                    join.FooterFlow,
                    headBefore - head
                );
            }

            double onward = i + 1 < joins.Length ? joins[i + 1].FooterFlow.CubicMetersPerSecond : 0;
            Near(onward, (join.FooterFlow + join.TailFlow).CubicMetersPerSecond, 0, 1e-9 * total);
            headBefore = head;
        }

        Assert.True(footer.FeedLength is not null || joins[0].FooterFlow.Value == 0);
        return joins[0].FooterFlow.CubicMetersPerSecond;

        // At a jump the fall may be any between the losses on its two sides.
        void CheckLink(PipeLayout pipe, double bore, double length, VolumeFlow flow, double fall)
        {
            double LossAt(double share)
            {
                if (Math.Abs(flow.CubicMetersPerSecond) < 1e-40)
                {
                    return 0;
                }

                var segment = new PipeFlow(flow.Abs() * share, M(bore), solution.Fluid);
                double friction =
                    pipe.Friction.FrictionFactor(segment) * length / bore * segment.DynamicPressure.Pascals;
                return Math.CopySign(
                    friction + pipe.InsertionLoss.PressureLoss(segment, pipe.Friction).Pascals,
                    flow.Value
                );
            }

            double[] losses = [LossAt(1 - 1e-9), LossAt(1 + 1e-9)];
            Assert.InRange(fall, losses.Min() - (1e-9 * scale), losses.Max() + (1e-9 * scale));
        }
    }
}
