using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>One reading of a sealed dripline, split into the pipe's loss and each emitter's.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class DriplinePoint
{
    internal DriplinePoint(PipeFlow flow, double total, double pipe, int emitters)
    {
        Flow = flow;
        PipeLoss = Pressure.FromPascals(pipe);
        EmitterLoss = Pressure.FromPascals((total - pipe) / emitters);
    }

    /// <summary>The flow, with its velocity and Reynolds number.</summary>
    public PipeFlow Flow { get; }

    /// <summary>What the pipe alone would lose between the taps.</summary>
    public Pressure PipeLoss { get; }

    /// <summary>The rest of the measured loss, for each emitter. Noise can make it negative.</summary>
    public Pressure EmitterLoss { get; }

    /// <summary>k, the emitter's loss over ρV²/2.</summary>
    public double LossCoefficient => EmitterLoss / Flow.DynamicPressure;

    /// <summary>The Reynolds number, the loss at each emitter, and k.</summary>
    public override string ToString() =>
        Invariant(
            $"Re {Flow.Reynolds:F0}: {Say.Pressure(EmitterLoss.Pascals, "G4")} an emitter, k = {LossCoefficient:G4}"
        );
}
