using Microtube.Hydraulics.Fluids;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The pressure that a flow lost between two taps on a level pipe or sealed dripline.</summary>
public sealed class PipeReading
{
    /// <summary>Records a reading. The flow and the loss must be above zero.</summary>
    public PipeReading(VolumeFlow flow, Pressure pressureLoss, Fluid fluid) =>
        (Q, Loss, Fluid) = (Guard.Positive(flow), Guard.Positive(pressureLoss), Guard.NotNull(fluid));

    /// <summary>The flow.</summary>
    public VolumeFlow Flow => VolumeFlow.FromCubicMetersPerSecond(Q);

    /// <summary>The pressure lost.</summary>
    public Pressure PressureLoss => Pressure.FromPascals(Loss);

    /// <summary>The fluid.</summary>
    public Fluid Fluid { get; }

    internal double Q { get; }

    internal double Loss { get; }

    internal PipeFlow In(double bore) => new(new Conduit(Fluid, bore), Q);
}
