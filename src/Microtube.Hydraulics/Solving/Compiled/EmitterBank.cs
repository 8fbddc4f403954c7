using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>The emitters of one lateral, as flat arrays of the coefficients of their laws.</summary>
internal class EmitterBank(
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

    public Stretch<EmitterLaw>[] Laws => stretches;

    /// <summary>A pressure at or below which no outlet draws water.</summary>
    public double DryBelow { get; } = LeastDryBelow(stretches);

    public static EmitterBank Compile(EmitterList emitters, CompiledPipe pipe, Fluid fluid)
    {
        double[] pressureScales = GC.AllocateUninitializedArray<double>(pipe.Count);
        double[] shapes = GC.AllocateUninitializedArray<double>(pipe.Count);
        double[] flowScales = GC.AllocateUninitializedArray<double>(pipe.Count);
        var stretches = new List<Stretch<EmitterLaw>>(capacity: 1);
        foreach (Stretch<SegmentLaw> section in pipe.Sections)
        {
            double bore = section.Law.Conduit.Diameter;
            int end = section.Start + section.Count;
            for (int start = section.Start; start < end; )
            {
                Job.CheckCancelled(start);
                Range run = start..emitters.EndOfRun(start, end);
                OutletLaw first = emitters[start].Compile(fluid, bore);
                if (emitters is CutTubes tubes)
                {
                    TubeSite site = tubes.Tubing.Site(fluid, bore);
                    pressureScales.AsSpan(run).Fill(site.Bore);
                    tubes.Lengths[run].CopyTo(shapes.AsSpan(run));
                    tubes.Tubing.Model.CompileMany(
                        site,
                        pressureScales.AsSpan(run),
                        shapes.AsSpan(run),
                        flowScales.AsSpan(run)
                    );
                }
                else
                {
                    pressureScales.AsSpan(run).Fill(first.PressureScale);
                    shapes.AsSpan(run).Fill(first.Shape);
                    flowScales.AsSpan(run).Fill(first.FlowScale);
                }

                stretches.Extend(first.Law, count: run.End.Value - start);
                start = run.End.Value;
            }
        }

        return new([.. stretches], pressureScales, shapes, flowScales, lanes: 1);
    }

    public EmitterLaw Law(int outlet) => stretches.At(outlet);

    public sealed override double RoughFlow(int outlet, double pressure) => Flow(Law(outlet), outlet, pressure);

    /// <summary>The flow of one outlet in the first lane.</summary>
    public virtual double Flow(int outlet, double pressure) => Flow(Law(outlet), outlet, pressure);

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        FlowsAt(pressures, flows, slopes);
        return true;
    }

    /// <summary>Every outlet's flow and its derivative in pressure.</summary>
    public virtual void FlowsAt(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        foreach (Stretch<EmitterLaw> stretch in stretches)
        {
            int start = stretch.Start * lanes;
            FlowsAt(stretch.Law, start, pressures.Slice(start, stretch.Count * lanes), flows, slopes);
        }
    }

    /// <summary>The least pressure that gives each outlet a positive flow. On entry the pressures are guesses.</summary>
    public virtual void PressuresFor(ReadOnlySpan<double> flows, Span<double> pressures)
    {
        foreach (Stretch<EmitterLaw> stretch in stretches)
        {
            PressuresFor(stretch.Law, stretch.Start, flows.Slice(stretch.Start, stretch.Count), pressures);
        }
    }

    public EmitterBank OfLane(int lane) =>
        new(
            stretches,
            Interleaving.Lane(pressureScales, lane, lanes),
            Interleaving.Lane(shapes, lane, lanes),
            Interleaving.Lane(flowScales, lane, lanes),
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

    protected double Flow(EmitterLaw law, int outlet, double pressure)
    {
        int i = outlet * lanes;
        return law.Flow(pressure, pressureScales[i], shapes[i], flowScales[i]);
    }

    /// <summary>
    /// Evaluates the outlets from a place on, as many as there are pressures, into that place of the results.
    /// </summary>
    protected void FlowsAt(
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

    /// <summary>The inverse, likewise.</summary>
    protected void PressuresFor(EmitterLaw law, int start, ReadOnlySpan<double> flows, Span<double> pressures) =>
        law.PressuresFor(
            flows,
            pressureScales.AsSpan(start),
            shapes.AsSpan(start),
            flowScales.AsSpan(start),
            pressures[start..]
        );

    private static double LeastDryBelow(Stretch<EmitterLaw>[] stretches)
    {
        double least = double.PositiveInfinity;
        foreach (Stretch<EmitterLaw> stretch in stretches)
        {
            least = Math.Min(least, stretch.Law.DryBelow);
        }

        return least;
    }
}
