using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Solving;

/// <summary>A heating, compiled for one pipe.</summary>
internal sealed class Exposure
{
    public Exposure(CompiledPipe pipe, Heating heating)
    {
        Inlet = pipe.Law(0).Conduit.Fluid;
        IEnumerable<int> segments = Enumerable.Range(0, pipe.Count);
        if (heating is MeasuredHeating measured)
        {
            double distance = 0;
            Measured =
            [
                .. segments.Select(segment => measured.CelsiusAt(distance += pipe.Length(segment), InletCelsius)),
            ];
            return;
        }

        var balance = (IHeatBalance)heating;
        double heatCapacity = Inlet.Rho * Water.HeatCapacity;
        StillCelsius = balance.StillCelsius;
        TellingFlows =
        [
            .. segments.Select(segment =>
                balance.ConductanceOf(pipe.Bore(segment)) * pipe.Length(segment) / heatCapacity
            ),
        ];
    }

    /// <summary>The fluid that the pipe was compiled for.</summary>
    public Fluid Inlet { get; }

    public double InletCelsius => Inlet.Celsius.GetValueOrDefault();

    public double StillCelsius { get; }

    /// <summary>
    /// For each segment, U L/(ρ c): the flow that it brings within 1/e of the still water's temperature.
    /// </summary>
    public double[] TellingFlows { get; } = [];

    /// <summary>Each segment's temperature, where that was measured and does not follow the flow.</summary>
    public double[]? Measured { get; }
}
