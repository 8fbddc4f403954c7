using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The value of each variable at one place where a model is used, or NaN where it has none.</summary>
internal readonly record struct ModelUse(double Flow, double Viscosity)
{
    public double Reynolds { get; init; } = double.NaN;

    public double Bore { get; init; } = double.NaN;

    public double TubeLength { get; init; } = double.NaN;

    public double Pressure { get; init; } = double.NaN;

    public double LateralBore { get; init; } = double.NaN;

    public double RelativeRoughness { get; init; } = double.NaN;

    public double ObstructionIndex { get; init; } = double.NaN;

    public double this[ModelVariable variable] =>
        variable switch
        {
            ModelVariable.Reynolds => Reynolds,
            ModelVariable.InnerDiameter => Bore,
            ModelVariable.TubeLength => TubeLength,
            ModelVariable.Flow => Flow,
            ModelVariable.Pressure => Pressure,
            ModelVariable.Viscosity => Viscosity,
            ModelVariable.LateralDiameter => LateralBore,
            ModelVariable.RelativeRoughness => RelativeRoughness,
            _ => ObstructionIndex,
        };

    public static ModelUse InSegment(PipeLayout layout, Conduit conduit, double flow, double pressure) =>
        InPipe(layout.Friction, conduit, flow, pressure) with
        {
            ObstructionIndex = layout.InsertionLoss.ObstructionIndex,
        };

    public static ModelUse InPipe(FrictionModel friction, Conduit conduit, double flow, double pressure) =>
        new(flow, conduit.Fluid.Mu)
        {
            Reynolds = conduit.Reynolds(flow),
            Bore = conduit.Diameter,
            LateralBore = conduit.Diameter,
            Pressure = pressure,
            RelativeRoughness = friction.RelativeRoughness(conduit.Diameter),
        };

    public static ModelUse AtEmitter(Emitter emitter, Fluid fluid, double lateralBore, double flow, double pressure)
    {
        var use = new ModelUse(flow, fluid.Mu) { Pressure = pressure, LateralBore = lateralBore };
        if (emitter is not TubeEmitter tube)
        {
            return use;
        }

        double bore = tube.Tubing.Bore;
        return use with { Reynolds = new Conduit(fluid, bore).Reynolds(flow), Bore = bore, TubeLength = tube.Meters };
    }

    public bool IsWithin(Correlation model)
    {
        for (int i = 0; i < model.Validity.Count; i++)
        {
            ValidRange range = model.Validity[i];
            if (range.Excludes(this[range.Variable]))
            {
                return false;
            }
        }

        return true;
    }
}
