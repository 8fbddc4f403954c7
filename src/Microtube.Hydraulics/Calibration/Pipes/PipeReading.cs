using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The pressure that a flow lost between two taps on a level pipe or sealed dripline.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PipeReading
{
    /// <summary>Records a reading. The flow and the loss must be above zero.</summary>
    public PipeReading(VolumeFlow flow, Pressure pressureLoss, Fluid fluid)
    {
        SiFlow = Guard.Positive(flow);
        Loss = Guard.Positive(pressureLoss);
        Fluid = Guard.NotNull(fluid);
    }

    /// <summary>The flow.</summary>
    public VolumeFlow Flow => VolumeFlow.FromCubicMetersPerSecond(SiFlow);

    /// <summary>The pressure lost.</summary>
    public Pressure PressureLoss => Pressure.FromPascals(Loss);

    /// <summary>The fluid.</summary>
    public Fluid Fluid { get; }

    internal double SiFlow { get; }

    internal double Loss { get; }

    /// <summary>The flow, the fluid and the loss.</summary>
    public override string ToString() => $"{Say.Flow(SiFlow)} of {Fluid} lost {Say.Pressure(Loss)}";

    internal PipeFlow In(double bore) => new(new Conduit(Fluid, bore), SiFlow);
}
