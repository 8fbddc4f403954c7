using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Tests;

/// <summary>Builds the library's inputs from the fields of a reference case.</summary>
internal static class ReferenceInputs
{
    public static Fluid ReadFluid(ReferenceNode node) =>
        node.Has("waterC")
            ? WaterAt(node.Number("waterC"))
            : Fluid.Of(
                Density.FromKilogramsPerCubicMeter(node.Number("densityKgM3")),
                DynamicViscosity.FromPascalSeconds(node.Number("viscosityPaS"))
            );

    public static PipeLayout ReadLayout(ReferenceNode node)
    {
        PipeLayout pipe = null;
        foreach (ReferenceNode section in node.Children("sections"))
        {
            (Length bore, int outlets) = (Mm(section.Number("innerDiameterMm")), (int)section.Number("outlets"));
            pipe = pipe?.Then(bore, outlets) ?? PipeLayout.Of(bore, outlets, M(node.Number("spacingM")));
        }

        pipe = pipe.WithFriction(ReadFriction(node.Child("friction")));
        pipe = node.Has("leadInM") ? pipe.WithLeadIn(M(node.Number("leadInM"))) : pipe;
        pipe =
            node.Has("terrainM") ? pipe.WithTerrain(node.Pairs("terrainM").Select(point => (M(point[0]), M(point[1]))))
            : node.Has("slope") ? pipe.WithSlope(Ratio.FromDecimalFractions(node.Number("slope")))
            : pipe;
        pipe = node.Has("outletRiseM") ? pipe.WithOutletRise(M(node.Number("outletRiseM"))) : pipe;
        return node.Has("insertionLoss") ? pipe.WithInsertionLoss(ReadLoss(node.Child("insertionLoss"))) : pipe;
    }

    public static Emitter ReadEmitter(ReferenceNode node) =>
        node.Text("kind") switch
        {
            "powerLaw" => Emitter.PowerLaw(
                Lh(node.Number("flowLh")),
                KPa(node.Number("atKPa")),
                node.Number("exponent")
            ),
            "compensating" => Emitter.Compensating(Lh(node.Number("flowLh")), KPa(node.Number("fromKPa"))),
            _ => ReadTubing(node).Cut(M(node.Number("lengthM"))),
        };

    public static Tubing ReadTubing(ReferenceNode node)
    {
        // Any microtube may have an entrance loss, though only the energy balance uses it.
        double entranceLoss = node.Has("entranceLoss") ? node.Number("entranceLoss") : double.NaN;
        return node.Text("kind") != "microtube"
            ? throw node.Unknown("kind")
            : new(
                Mm(node.Number("innerDiameterMm")),
                node.Text("model") switch
                {
                    "energyBalance" => MicrotubeModel.EnergyBalance(entranceLoss),
                    "katsurayama" => MicrotubeModel.Katsurayama(),
                    "vekariya" => MicrotubeModel.Vekariya(),
                    "girgis" => MicrotubeModel.Girgis(),
                    _ => throw node.Unknown("model"),
                }
            );
    }

    private static FrictionModel ReadFriction(ReferenceNode node)
    {
        Transition Rule() =>
            !node.Has("transition") ? Transition.Cubic
            : node.Text("transition") == "step" ? Transition.Step
            : throw node.Unknown("transition");
        return node.Text("kind") switch
        {
            "blasius" => FrictionModel.Blasius(node.Number("coefficient"), Rule()),
            "swameeJain" => FrictionModel.SwameeJain(Mm(node.Number("roughnessMm")), Rule()),
            "colebrook" => FrictionModel.ColebrookWhite(Mm(node.Number("roughnessMm")), Rule()),
            "hazenWilliams" => FrictionModel.HazenWilliams(node.Number("c")),
            _ => throw node.Unknown("kind"),
        };
    }

    private static MinorLoss ReadLoss(ReferenceNode node)
    {
        (double, double) Pair(string name) => (node.Numbers(name)[0], node.Numbers(name)[1]);
        return node.Text("kind") switch
        {
            "constant" => MinorLoss.Constant(node.Number("k")),
            "obstruction" => MinorLoss.Obstruction(
                Area.FromSquareMillimeters(node.Number("pipeAreaMm2")),
                Area.FromSquareMillimeters(node.Number("openAreaMm2")),
                ObstructionFit.Of(node.Number("alpha"), node.Number("beta"))
            ),
            "powerLaw" => MinorLoss.PowerLawByRegime(Pair("laminar"), Pair("turbulent")),
            _ => throw node.Unknown("kind"),
        };
    }
}
