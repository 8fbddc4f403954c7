using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>The emitters of one lateral, as flat arrays of the coefficients of their laws.</summary>
internal sealed class EmitterBank(
    Stretch<EmitterLaw>[] stretches,
    double[] pressureScales,
    double[] shapes,
    double[] flowScales,
    int lanes
) : OutletBank
{
    public double[] PressureScales => pressureScales;

    public double[] Shapes => shapes;

    public double[] FlowScales => flowScales;

    public ReadOnlySpan<Stretch<EmitterLaw>> Laws => stretches;

    public override double DryBelow => 0;

    public static EmitterBank Compile(EmitterList emitters, CompiledPipe pipe, Fluid fluid)
    {
        double[] pressureScales = new double[pipe.Count];
        double[] shapes = new double[pipe.Count];
        double[] flowScales = new double[pipe.Count];
        var stretches = new List<Stretch<EmitterLaw>>();
        Emitter? compiledEmitter = null;
        double compiledBore = 0;
        OutletLaw outlet = default;
        for (int i = 0; i < pipe.Count; i++)
        {
            Job.CheckCancelled(i);
            Emitter emitter = emitters[i];
            double bore = pipe.Bore(i);
            if (!ReferenceEquals(emitter, compiledEmitter) || bore != compiledBore)
            {
                outlet = emitter.Compile(fluid, bore);
                compiledEmitter = emitter;
                compiledBore = bore;
            }

            pressureScales[i] = outlet.PressureScale;
            shapes[i] = outlet.Shape;
            flowScales[i] = outlet.FlowScale;
            stretches.Extend(outlet.Law);
        }

        return new([.. stretches], pressureScales, shapes, flowScales, lanes: 1);
    }

    public EmitterLaw Law(int outlet) => stretches.At(outlet);

    public override double Flow(int outlet, int lane, double pressure)
    {
        int i = (outlet * lanes) + lane;
        return Law(outlet).Flow(pressure, pressureScales[i], shapes[i], flowScales[i]);
    }

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        foreach (Stretch<EmitterLaw> stretch in stretches)
        {
            int start = stretch.Start * lanes;
            Evaluate(stretch.Law, start, pressures.Slice(start, stretch.Count * lanes), flows, slopes);
        }

        return true;
    }

    /// <summary>
    /// Evaluates the outlets from a place on, as many as there are pressures, into that place of the results.
    /// </summary>
    public void Evaluate(
        EmitterLaw law,
        int start,
        ReadOnlySpan<double> pressures,
        Span<double> flows,
        Span<double> slopes
    ) =>
        law.Evaluate(
            pressures,
            pressureScales.AsSpan(start),
            shapes.AsSpan(start),
            flowScales.AsSpan(start),
            flows[start..],
            slopes[start..]
        );

    public EmitterBank OfLane(int lane) =>
        new(
            stretches,
            Spans.Lane(pressureScales, lane, lanes),
            Spans.Lane(shapes, lane, lanes),
            Spans.Lane(flowScales, lane, lanes),
            lanes: 1
        );

    /// <summary>A copy with arrays of its own, and with each coefficient repeated for every lane.</summary>
    public EmitterBank Widen(int width) =>
        new(
            stretches,
            Stretches.Repeat(pressureScales, width),
            Stretches.Repeat(shapes, width),
            Stretches.Repeat(flowScales, width),
            width
        );
}
