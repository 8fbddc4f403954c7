using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Projects;

/// <summary>
/// The project that the frozen file of version 1 holds. Change neither: a later version gets a file of its own.
/// </summary>
internal static class EveryKind
{
    private static readonly OwnEmitter Emitter1 = new();
    private static readonly OwnTube Tube1 = new();
    private static readonly OwnFriction Friction1 = new();
    private static readonly OwnLoss Loss1 = new();

    public static OwnModels Models { get; } =
        OwnModels
            .None.With("my emitter", Emitter1)
            .With("my tube", Tube1)
            .With("my friction", Friction1)
            .With("my loss", Loss1);

    public static Project Project()
    {
        Tubing calibrated = new Tubing(Mm(0.79), MicrotubeModel.EnergyBalance(6).WithValidity(Ranges())).WithWinding(
            Winding.RoundLateral(M(0.15))
        );
        PipeLayout pipe = PipeLayout.Of(Mm(12.7), 6, M(0.3)).WithInsertionLoss(MinorLoss.None);
        Lateral cut = pipe.SizeMicrotubes(calibrated, [Lh(1), Lh(1), Lh(1), Lh(2), Lh(2), Lh(1.5)])
            .AtInletPressure(KPa(40))
            .CutToStep(M(0.01))
            .Lateral;
        Lateral mixed = PipeLayout.Of(Mm(16), Emitters().Length, M(0.5)).WithEmitters(Emitters());
        Subunit block = Subunit
            .Of(PipeLayout.Of(Mm(32), 3, M(2)), [cut, cut, mixed])
            .WithOppositeSide([null, mixed, null])
            .WithFeedAt(M(3));
        Fitting filter = Fitting.Rated(Lh(1500), KPa(20));
        Regulator regulator = Regulator.At(KPa(100), Fitting.Rated(Lh(2000), KPa(8)));
        Farm further = Farm.Of(PipeLayout.Of(Mm(25), 1, M(20)), [Branch.To(cut)]);
        Farm farm = Farm.Of(
            PipeLayout.Of(Mm(40), 3, M(50)),
            [
                Branch.To(cut).WithName("horta «sul»").WithFitting(filter).WithRegulator(regulator),
                Branch.To(further),
                Branch.To(cut).WithClosed(),
            ]
        );
        Supply pump = Supply
            .Pump(PumpCurve.Of([(Lh(0), M(20)), (Lh(3000), M(12))]), Percent(90), M(2))
            .ThenPipe(Mm(32), M(10), 3)
            .Then(filter)
            .Then(regulator)
            .WithEfficiency(Percent(55));
        Fluid syrup = Fluid.Of(
            Density.FromKilogramsPerCubicMeter(1100),
            DynamicViscosity.FromPascalSeconds(0.002),
            "feed"
        );
        OperatingCondition noon = OperatingCondition
            .On(pump)
            .WithFluid(WaterAt(24))
            .WithHeating(Heating.FromSun(Irradiance.FromWattsPerSquareMeter(900), Celsius(30)))
            .WithName("noon");

        Project project = Hydraulics
            .Projects.Project.Empty.WithNote("title", "Every kind")
            .With("roll", calibrated)
            .With("cut", cut.WithHeating(Heating.Measured([(M(1), Celsius(25)), (M(2), Celsius(31.5))])))
            .With("block", block.WithHeating(Papers.Sun(45).WithManifoldExposed()))
            .With("farm", farm)
            .With("bare", Subunit.Of(PipeLayout.Of(Mm(32), 1000, M(1)), pipe).WithFluid(syrup))
            .With("pump", pump)
            .With("tank", Supply.Tank(M(2)))
            .With("noon", noon)
            .With("night", OperatingCondition.At(Pressure.FromPascals(25_000.123456789012)).WithHeating(Heating.None))
            .With("limit", Limit())
            .With(
                "day",
                [
                    SupplyPeriod.Of(Duration.FromHours(2), noon),
                    new SupplyPeriod(Duration.FromSeconds(100), Supply.Tank(M(1))),
                ]
            )
            .With("week", [Shift.Of("morning", Duration.FromHours(3), "horta «sul»", "branch 2.1")])
            .With("shop", PipeCatalogue.Of([new(Mm(28), 1.3, "PE 32"), new(Mm(44), 3.2)]));
        return Layouts()
            .Index()
            .Aggregate(project, (so, layout) =>
                so.With($"layout {layout.Index + 1}", layout.Item.WithEmitters(Papers.Dripper))
            );
    }

    private static DesignLimit Limit() =>
        UniformityLimit
            .FlowVariation(Percent(10))
            .And(UniformityLimit.EmissionUniformity(Percent(85), Percent(5), 2))
            .WithMinPressure(KPa(50))
            .WithMaxPressure(KPa(300))
            .WithMaxPressureVariation(Percent(20))
            .WithMaxVelocity(Speed.FromMetersPerSecond(1.5));

    private static ValidRange[] Ranges() =>
        [
            ValidRange.Reynolds(100, double.PositiveInfinity),
            ValidRange.InnerDiameter(Mm(0.7), Mm(0.9)),
            ValidRange.TubeLength(M(0.3), M(1)),
            ValidRange.Flow(Lh(0.5), Lh(1.8)),
            ValidRange.Pressure(KPa(10), KPa(60)),
            ValidRange.Viscosity(
                DynamicViscosity.FromPascalSeconds(0.0008),
                DynamicViscosity.FromPascalSeconds(0.0011)
            ),
            ValidRange.LateralDiameter(Mm(12), Mm(14)),
            .. FrictionModel.SwameeJain(Mm(0)).Validity,
        ];

    private static Emitter[] Emitters()
    {
        var gamma = new VermeirenJoblingCoefficients(1.2, -0.8, 0.85, 3.1);
        MicrotubeModel[] models =
        [
            MicrotubeModel.SouzaBotrel(-0.5, 14),
            MicrotubeModel.Katsurayama(),
            MicrotubeModel.VermeirenJobling(gamma),
            MicrotubeModel.VermeirenJobling([(Mm(0.8), gamma), (Mm(1.2), new(1.3, -0.7, 0.8, 3))]),
            MicrotubeModel.Vekariya(),
            MicrotubeModel.Girgis(),
            Tube1,
        ];
        return
        [
            Papers.Dripper,
            Papers.Dripper,
            Emitter.Plugged,
            Emitter.Compensating(Lh(2), KPa(50)),
            Emitter.Compensating(Lh(2), KPa(50), KPa(400)).WithOpeningPressure(KPa(20)),
            Emitter.FromTable([(KPa(50), Lh(1.4)), (KPa(100), Lh(2))]),
            Emitter1.WithOpeningPressure(KPa(5)),
            Papers.Tube.WithWinding(Winding.Coil(Mm(40))).Cut(M(0.6)),
            .. models.Select(model => new Tubing(Mm(1), model).Cut(M(0.8))),
        ];
    }

    private static PipeLayout[] Layouts()
    {
        PipeLayout plain = PipeLayout.Of(Mm(13.6), 20, M(0.5));
        FrictionModel measured = (FrictionModel)FrictionKinds.Measured.Make([5e5, 1.8]);
        return
        [
            plain
                .Then(Mm(10), 5, M(1))
                .WithLeadIn(M(2))
                .WithSlope(Percent(-1.5))
                .WithOutletRise(M(0.13))
                .WithPressureRating(KPa(250))
                .WithFriction(FrictionModel.Blasius(0.3, Transition.Step))
                .WithInsertionLoss(MinorLoss.Katsurayama2017),
            PipeLayout
                .Of(Mm(13.6), [M(1), M(1), M(2.5)])
                .WithTerrain([(M(0), M(100)), (M(3), M(100.2))])
                .WithFriction(FrictionModel.SwameeJain(Mm(0.0015)))
                .WithInsertionLoss(MinorLoss.AzudPremierLine),
            plain
                .WithFriction(FrictionModel.ColebrookWhite(Mm(0.01)))
                .WithInsertionLoss(MinorLoss.EquivalentLength(M(0.2))),
            plain
                .WithFriction(FrictionModel.Constant(0.038))
                .WithInsertionLoss(
                    MinorLoss.Obstruction(
                        Area.FromSquareMillimeters(140),
                        Area.FromSquareMillimeters(90),
                        ObstructionFit.Flores2017
                    )
                ),
            plain.WithFriction(FrictionModel.HazenWilliams(140)).WithInsertionLoss(MinorLoss.PowerLaw(0.01, 1.8)),
            plain.WithFriction(measured),
            plain.WithFriction(Friction1).WithInsertionLoss(Loss1),
        ];
    }

    private sealed class OwnEmitter : Emitter
    {
        protected override VolumeFlow ComputeFlow(Pressure pressure, Fluid fluid) => Lh(pressure.Kilopascals / 50);
    }

    private sealed class OwnTube : MicrotubeModel
    {
        protected override Pressure ComputePressure(PipeFlow flow, Length length, Length? lateralDiameter) =>
            flow.DynamicPressure * 100 * length.Meters;
    }

    private sealed class OwnFriction : FrictionModel
    {
        protected override double ComputeFrictionFactor(PipeFlow flow) => 0.03;
    }

    private sealed class OwnLoss : MinorLoss
    {
        protected override double ComputeLossCoefficient(PipeFlow flow, double frictionFactor) => 0.4;
    }
}
