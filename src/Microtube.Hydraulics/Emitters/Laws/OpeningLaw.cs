using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Emitters;

/// <summary>Another law, behind a valve that is shut below a pressure.</summary>
internal sealed record OpeningLaw(EmitterLaw WhenOpen, double Opening) : EmitterLaw
{
    /// <summary>The share of the opening pressure that is sure to stay below it, whatever the rounding.</summary>
    private const double JustShort = 1 - 2e-14;

    public override double DryBelow => Opening * JustShort;

    public override EmitterLaw In(Fluid fluid) => this with { WhenOpen = WhenOpen.In(fluid) };

    public override double Flow(double pressure, double pressureScale, double shape, double flowScale) =>
        pressure < Opening ? 0 : WhenOpen.Flow(pressure, pressureScale, shape, flowScale);

    public override void Evaluate(
        ReadOnlySpan<double> pressures,
        ReadOnlySpan<double> pressureScales,
        ReadOnlySpan<double> shapes,
        ReadOnlySpan<double> flowScales,
        Span<double> flows,
        Span<double> slopes
    )
    {
        WhenOpen.Evaluate(pressures, pressureScales, shapes, flowScales, flows, slopes);
        for (int i = 0; i < pressures.Length; i++)
        {
            if (pressures[i] < Opening)
            {
                flows[i] = 0;
                slopes[i] = 0;
            }
        }
    }

    public override void PressuresFor(
        ReadOnlySpan<double> flows,
        ReadOnlySpan<double> pressureScales,
        ReadOnlySpan<double> shapes,
        ReadOnlySpan<double> flowScales,
        Span<double> pressures
    )
    {
        WhenOpen.PressuresFor(flows, pressureScales, shapes, flowScales, pressures);
        foreach (ref double pressure in pressures[..flows.Length])
        {
            pressure = double.MaxNative(pressure, Opening);
        }
    }
}
