using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.ReferenceCases;

/// <summary>Builds the library's inputs from the fields of a reference case.</summary>
internal static class ReferenceInputs
{
    public static Fluid ReadFluid(ReferenceNode node)
    {
        if (node.Has("waterC"))
        {
            return WaterAt(node.Number("waterC"));
        }

        return Fluid.Of(
            Density.FromKilogramsPerCubicMeter(node.Number("densityKgM3")),
            DynamicViscosity.FromPascalSeconds(node.Number("viscosityPaS"))
        );
    }

    public static PipeLayout ReadLayout(ReferenceNode node)
    {
        PipeLayout pipe = ReadSections(node).WithFriction(ReadFriction(node.Child("friction")));
        if (node.Has("leadInM"))
        {
            pipe = pipe.WithLeadIn(M(node.Number("leadInM")));
        }

        if (node.Has("terrainM"))
        {
            pipe = pipe.WithTerrain(node.Pairs("terrainM").Select(point => (M(point[0]), M(point[1]))));
        }
        else if (node.Has("slope"))
        {
            pipe = pipe.WithSlope(Ratio.FromDecimalFractions(node.Number("slope")));
        }

        if (node.Has("outletRiseM"))
        {
            pipe = pipe.WithOutletRise(M(node.Number("outletRiseM")));
        }

        if (node.Has("insertionLoss"))
        {
            pipe = pipe.WithInsertionLoss(ReadLoss(node.Child("insertionLoss")));
        }

        return pipe;
    }

    public static Footer ReadFooter(ReferenceNode node)
    {
        PipeLayout pipe = ReadSections(node)
            .WithFriction(ReadFriction(node.Child("friction")))
            .WithInsertionLoss(ReadLoss(node.Child("insertionLoss")));
        Footer footer = Footer.Of(pipe, M(node.Number("tailM")));
        return node.Has("fed") && node.Flag("fed") ? footer.WithFeed(M(node.Number("leadInM"))) : footer;
    }

    /// <summary>The emitter of a case or of a branch. Tape has the spacing of the lateral beside it.</summary>
    public static Emitter ReadEmitter(ReferenceNode owner)
    {
        ReferenceNode node = owner.Child("emitter");
        return node.Text("kind") switch
        {
            "tape" => Emitter.Tape(
                Lh(node.Number("flowLhPerM")),
                M(1),
                M(owner.Child("lateral").Number("spacingM")),
                KPa(node.Number("atKPa")),
                node.Number("exponent")
            ),
            "compensating" when node.Has("exponent") => Emitter.NearlyCompensating(
                Lh(node.Number("flowLh")),
                KPa(node.Number("atKPa")),
                node.Number("exponent"),
                KPa(node.Number("fromKPa"))
            ),
            "powerLaw" => Emitter.PowerLaw(
                Lh(node.Number("flowLh")),
                KPa(node.Number("atKPa")),
                node.Number("exponent")
            ),
            "compensating" => Emitter.Compensating(Lh(node.Number("flowLh")), KPa(node.Number("fromKPa"))),
            _ => ReadTubing(node).Cut(M(node.Number("lengthM"))),
        };
    }

    public static Farm ReadFarm(ReferenceNode node) =>
        Farm.Of(ReadLayout(node.Child("mainline")), node.Children("branches").Select(ReadBranch));

    private static Branch ReadBranch(ReferenceNode node)
    {
        Branch branch = Branch
            .To(node.Has("mainline") ? ReadFarm(node) : ReadLateralOrBlock(node))
            .WithClosed(node.Has("closed") && node.Flag("closed"));
        if (node.Has("fitting"))
        {
            branch = branch.WithFitting(
                Fitting.Rated(Lh(node.Child("fitting").Number("flowLh")), KPa(node.Child("fitting").Number("lossKPa")))
            );
        }

        return node.Has("regulatorKPa") ? branch.WithRegulator(Regulator.At(KPa(node.Number("regulatorKPa")))) : branch;
    }

    private static Network ReadLateralOrBlock(ReferenceNode node)
    {
        Lateral lateral = ReadLayout(node.Child("lateral")).WithEmitters(ReadEmitter(node));
        return node.Has("manifold") ? Subunit.Of(ReadLayout(node.Child("manifold")), lateral) : lateral;
    }

    public static Tubing ReadTubing(ReferenceNode node)
    {
        if (node.Text("kind") != "microtube")
        {
            throw node.Unknown("kind");
        }

        var tubing = new Tubing(Mm(node.Number("innerDiameterMm")), ReadTubeModel(node));
        if (!node.Has("coil"))
        {
            return tubing;
        }

        ReferenceNode coil = node.Child("coil");
        return tubing.WithWinding(
            Winding.Coil(Mm(coil.Number("diameterMm")), M(coil.Has("straightM") ? coil.Number("straightM") : 0))
        );
    }

    /// <summary>The heating of a case or of a condition.</summary>
    public static Heating ReadHeating(ReferenceNode owner)
    {
        if (!owner.Has("heating"))
        {
            return Heating.None;
        }

        ReferenceNode node = owner.Child("heating");
        return Heating.Toward(
            Celsius(node.Number("stillWaterC")),
            ThermalConductivity.FromWattsPerMeterKelvin(node.Number("conductanceWmK"))
        );
    }

    public static OperatingCondition ReadCondition(ReferenceNode node) =>
        OperatingCondition
            .At(KPa(node.Number("inletKPa")))
            .WithFluid(ReadFluid(node.Child("fluid")))
            .WithHeating(ReadHeating(node));

    private static MicrotubeModel ReadTubeModel(ReferenceNode node)
    {
        // Any microtube may have an entrance loss, though only the energy balance uses it.
        double entranceLoss = node.Has("entranceLoss") ? node.Number("entranceLoss") : double.NaN;
        return node.Text("model") switch
        {
            "energyBalance" => MicrotubeModel.EnergyBalance(entranceLoss),
            "katsurayama" => MicrotubeModel.Katsurayama(),
            "vekariya" => MicrotubeModel.Vekariya(),
            "girgis" => MicrotubeModel.Girgis(),
            _ => throw node.Unknown("model"),
        };
    }

    private static PipeLayout ReadSections(ReferenceNode node)
    {
        PipeLayout pipe = null;
        foreach (ReferenceNode section in node.Children("sections"))
        {
            Length bore = Mm(section.Number("innerDiameterMm"));
            int outlets = (int)section.Number("outlets");
            pipe = pipe is null ? PipeLayout.Of(bore, outlets, M(node.Number("spacingM"))) : pipe.Then(bore, outlets);
        }

        return pipe;
    }

    private static FrictionModel ReadFriction(ReferenceNode node) =>
        node.Text("kind") switch
        {
            "blasius" => FrictionModel.Blasius(node.Number("coefficient"), ReadTransition(node)),
            "swameeJain" => FrictionModel.SwameeJain(Mm(node.Number("roughnessMm")), ReadTransition(node)),
            "colebrook" => FrictionModel.ColebrookWhite(Mm(node.Number("roughnessMm")), ReadTransition(node)),
            "hazenWilliams" => FrictionModel.HazenWilliams(node.Number("c")),
            _ => throw node.Unknown("kind"),
        };

    private static Transition ReadTransition(ReferenceNode friction)
    {
        if (!friction.Has("transition"))
        {
            return Transition.Cubic;
        }

        if (friction.Text("transition") != "step")
        {
            throw friction.Unknown("transition");
        }

        return Transition.Step;
    }

    private static MinorLoss ReadLoss(ReferenceNode node) =>
        node.Text("kind") switch
        {
            "constant" => MinorLoss.Constant(node.Number("k")),
            "obstruction" => MinorLoss.Obstruction(
                Area.FromSquareMillimeters(node.Number("pipeAreaMm2")),
                Area.FromSquareMillimeters(node.Number("openAreaMm2")),
                ObstructionFit.Of(node.Number("alpha"), node.Number("beta"))
            ),
            "powerLaw" => MinorLoss.PowerLawByRegime(ReadPowerLaw(node, "laminar"), ReadPowerLaw(node, "turbulent")),
            _ => throw node.Unknown("kind"),
        };

    private static (double Coefficient, double Exponent) ReadPowerLaw(ReferenceNode loss, string regime)
    {
        double[] numbers = loss.Numbers(regime);
        return (numbers[0], numbers[1]);
    }
}
