using FsCheck.Xunit;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet.Units;

namespace Microtube.Hydraulics.Tests.Laterals;

public class LateralProperties
{
    [Property(MaxTest = 3000)]
    public void Mass_and_energy_balance_on_every_segment(Draw draw) =>
        Balances.Check(draw.Lateral(jumps: true).SolveAtInletPressure(draw.Pressure()));

    [Fact]
    public void The_generator_reaches_the_hard_cases()
    {
        LateralSolution[] all =
        [
            .. Enumerable
                .Range(0, 1500)
                .Select(seed => new Draw(seed))
                .Select(draw => draw.Lateral(jumps: true).SolveAtInletPressure(draw.Pressure())),
        ];
        static bool Dry(OutletSolution outlet) => outlet.Flow.Value == 0;
        Assert.Contains(all, s => s.Outlets.Count == 1);
        Assert.Contains(all, s => s.InletPressure.Value == 0 && s.InletFlow.Value > 0);
        Assert.Contains(all, s => !Dry(s.Outlets[0]) && s.Outlets[^1].Pressure.Value < 0);
        Assert.Contains(all, s =>
            !Dry(s.Outlets[0]) && !Dry(s.Outlets[^1]) && s.Outlets.Any(o => o.Pressure.Value < 0)
        );
        Assert.Contains(all, s => s.InletPressure.Kilopascals > 10 && Math.Abs(s.Outlets[^1].Pressure.Pascals) < 1e-3);
        Assert.Contains(all, s => s.Outlets[0].SegmentReynolds > 4000 && s.Outlets[^1].SegmentReynolds < 2000);
        Assert.Contains(all, s => s.Outlets.Any(o => Math.Abs(o.SegmentReynolds - 2000) < 1e-6));
        Assert.Contains(all, s => s.Warnings.Any(w => w.Kind == WarningKind.TubeNotLaminar));
    }

    [Property(MaxTest = 1000)]
    public void More_pressure_never_gives_less_flow(Draw draw)
    {
        Lateral lateral = draw.Lateral(jumps: false);
        Pressure pressure = draw.Pressure();
        LateralSolution low = lateral.SolveAtInletPressure(pressure);
        LateralSolution high = lateral.SolveAtInletPressure(pressure + KPa(draw.Log(1e-3, 100)));
        Assert.True(high.InletFlow.Value >= low.InletFlow.Value * (1 - 1e-9));
        Assert.All(low.Outlets.Zip(high.Outlets), pair =>
            Assert.True(pair.Second.Flow.Value >= pair.First.Flow.Value - (1e-6 * high.InletFlow.Value))
        );
    }

    [Property(MaxTest = 500)]
    public void The_three_ways_of_solving_agree(Draw draw)
    {
        Lateral lateral = draw.Lateral(jumps: false, most: 60);
        LateralSolution byInlet = lateral.SolveAtInletPressure(KPa(draw.Log(20, 400)));
        if (byInlet.InletFlow.Value > 0)
        {
            LateralSolution byFlow = lateral.SolveForMeanFlow(byInlet.MeanFlow);
            Near(byInlet.InletFlow.Value, byFlow.InletFlow.Value, 1e-8);
            Assert.True(byFlow.InletPressure.Value <= byInlet.InletPressure.Value * (1 + 1e-6));
        }

        if (byInlet.Outlets.All(outlet => outlet.Pressure.Kilopascals > 15))
        {
            LateralSolution byEnd = lateral.SolveAtEndPressure(byInlet.Outlets[^1].Pressure);
            Balances.Check(byEnd);
            Near(byInlet.InletPressure.Value, byEnd.InletPressure.Value, 1e-7);
        }
    }

    [Property(MaxTest = 500)]
    public void A_sized_lateral_solves_back_to_its_target_flows(Draw draw)
    {
        PipeLayout pipe = draw.Layout(jumps: false, most: 150, bore: 2);
        VolumeFlow[] flows = [.. Enumerable.Range(0, pipe.OutletCount).Select(_ => Lh(draw.Uniform(1, 4)))];
        Length shortest = M(draw.Log(0.05, 1));
        LateralDesign design = pipe.SizeMicrotubes(draw.Tubing(), flows)
            .WithFluid(WaterAt(draw.Uniform(5, 40)))
            .AtShortestTube(shortest);

        Balances.Check(design.Solution);
        Assert.InRange(
            design.TubeLengths.Min(length => length.Meters) / shortest.Meters,
            1 - 1e-6,
            design.InletPressure.Value > 0 ? 1 + 1e-6 : double.MaxValue
        );
        Assert.All(design.Lateral.SolveAtInletPressure(design.InletPressure).Outlets, outlet =>
            Near(flows[outlet.Number - 1].LitersPerHour, outlet.Flow.LitersPerHour, 1e-6)
        );
    }

    [Property(MaxTest = 200)]
    public void Results_do_not_depend_on_the_units(Draw draw)
    {
        Length bore = Mm(draw.Log(10, 20));
        Length spacing = M(draw.Log(0.2, 1));
        Length roughness = Mm(draw.Log(0.001, 0.1));
        int count = draw.Whole(1, 200);
        VolumeFlow flow = Lh(draw.Log(1, 4));
        Pressure pressure = KPa(draw.Log(80, 200));
        Ratio slope = Percent(draw.Uniform(-2, 2));
        Temperature warmth = Celsius(draw.Uniform(0, 60));

        LateralSolution Solve(LengthUnit l, VolumeFlowUnit q, PressureUnit p, RatioUnit r, TemperatureUnit t) =>
            PipeLayout
                .Of(bore.ToUnit(l), count, spacing.ToUnit(l))
                .WithSlope(slope.ToUnit(r))
                .WithFriction(FrictionModel.SwameeJain(roughness.ToUnit(l)))
                .WithEmitters(Emitter.PowerLaw(flow.ToUnit(q), KPa(100).ToUnit(p), 0.46))
                .WithFluid(Hydraulics.Fluids.Water.At(warmth.ToUnit(t)))
                .SolveAtInletPressure(pressure.ToUnit(p));

        LateralSolution si = Solve(
            LengthUnit.Meter,
            VolumeFlowUnit.CubicMeterPerSecond,
            PressureUnit.Pascal,
            RatioUnit.DecimalFraction,
            TemperatureUnit.Kelvin
        );
        LateralSolution us = Solve(
            LengthUnit.Inch,
            VolumeFlowUnit.UsGallonPerHour,
            PressureUnit.PoundForcePerSquareInch,
            RatioUnit.PartPerThousand,
            TemperatureUnit.DegreeFahrenheit
        );
        Assert.All(si.Outlets.Zip(us.Outlets), pair =>
            Near(pair.First.Flow.LitersPerHour, pair.Second.Flow.LitersPerHour, 1e-9)
        );
    }

    [Property(MaxTest = 100)]
    public void Results_and_their_text_do_not_depend_on_the_culture(int seed)
    {
        string Text()
        {
            var draw = new Draw(seed);
            LateralSolution solution = draw.Lateral(jumps: true, most: 40).SolveAtInletPressure(draw.Pressure());
            return string.Join(
                    '|',
                    solution,
                    solution.ToHtml(),
                    solution.Lateral,
                    solution.Lateral.Emitters[0],
                    solution.Lateral.Layout.Friction,
                    solution.Lateral.Layout.InsertionLoss
                )
                + solution.Outlets[^1]
                + BitConverter.DoubleToInt64Bits(solution.InletFlow.Value)
                + Assert.ThrowsAny<ArgumentException>(() => WaterAt(-1.5)).Message;
        }

        Assert.Equal(InCulture("", Text), InCulture("pt-BR", Text));
        Assert.Equal(InCulture("", Text), InCulture("sv-SE", Text));
    }
}
