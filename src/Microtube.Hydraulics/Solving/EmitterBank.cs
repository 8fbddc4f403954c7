using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Fluids;

namespace Microtube.Hydraulics.Solving;

/// <summary>The emitters of one lateral, as flat arrays of the coefficients of their laws.</summary>
internal sealed class EmitterBank(Stretch<EmitterLaw>[] runs, double[] a, double[] b, double[] c, int lanes)
    : OutletBank
{
    public double[] PressureScales => a;

    public double[] Shapes => b;

    public double[] FlowScales => c;

    public override double DryBelow => 0;

    public static EmitterBank Compile(IReadOnlyList<Emitter> emitters, CompiledPipe pipe, Fluid fluid)
    {
        double[] a = new double[pipe.Count];
        double[] b = new double[pipe.Count];
        double[] c = new double[pipe.Count];
        var runs = new List<Stretch<EmitterLaw>>();
        (Emitter? Emitter, double Bore) last = default;
        OutletLaw outlet = default;
        for (int i = 0; i < pipe.Count; i++)
        {
            (Emitter Emitter, double Bore) next = (emitters[i], pipe.Bore(i));
            if (!ReferenceEquals(next.Emitter, last.Emitter) || next.Bore != last.Bore)
            {
                outlet = next.Emitter.Compile(fluid, next.Bore);
                last = next;
            }

            (_, a[i], b[i], c[i]) = outlet;
            if (i > 0 && runs[^1].Law == outlet.Law)
            {
                runs[^1] = runs[^1] with { Count = runs[^1].Count + 1 };
            }
            else
            {
                runs.Add(new(i, 1, outlet.Law));
            }
        }

        return new([.. runs], a, b, c, 1);
    }

    public EmitterLaw Law(int outlet) => runs.At(outlet);

    public override double Flow(int outlet, int lane, double pressure)
    {
        int i = (outlet * lanes) + lane;
        return Law(outlet).Flow(pressure, a[i], b[i], c[i]);
    }

    public override bool Evaluate(ReadOnlySpan<double> pressures, Span<double> flows, Span<double> slopes)
    {
        foreach (Stretch<EmitterLaw> run in runs)
        {
            int start = run.Start * lanes;
            run.Law.Evaluate(
                pressures.Slice(start, run.Count * lanes),
                a.AsSpan(start),
                b.AsSpan(start),
                c.AsSpan(start),
                flows[start..],
                slopes[start..]
            );
        }

        return true;
    }

    /// <summary>A copy with arrays of its own, and with each coefficient repeated for every lane.</summary>
    public EmitterBank Widen(int width) =>
        new(runs, Stretches.Repeat(a, width), Stretches.Repeat(b, width), Stretches.Repeat(c, width), width);
}
