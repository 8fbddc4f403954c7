using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Solving;

/// <summary>The temperature of each segment of a pipe, which follows its flows for the length of one solve.</summary>
internal sealed class PipeWarmth
{
    /// <summary>Temperatures have settled once no viscosity changes by more than this share.</summary>
    public const double Tolerance = 2e-10;

    private readonly Exposure _exposure;

    public PipeWarmth(Exposure exposure, int count)
    {
        _exposure = exposure;
        InletCelsius = exposure.InletCelsius;
        Celsius = GC.AllocateUninitializedArray<double>(count);
        ViscosityRatios = GC.AllocateUninitializedArray<double>(count);
        Array.Fill(Celsius, InletCelsius);
        Array.Fill(ViscosityRatios, 1);
    }

    public double[] Celsius { get; }

    public double[] ViscosityRatios { get; }

    public LocalWaters Waters => new(Celsius, ViscosityRatios);

    /// <summary>The temperature of the water that enters, which an exposed manifold sets.</summary>
    public double InletCelsius { get; set; }

    /// <summary>
    /// Takes the temperatures that the outlets' flows give, and returns the largest share by which a viscosity moved.
    /// </summary>
    public double Follow(ReadOnlySpan<double> outletFlows)
    {
        if (_exposure.Measured is { } measured)
        {
            measured.CopyTo(Celsius, 0);
        }
        else
        {
            Balance(outletFlows);
        }

        var loop = new ViscosityLoop(this);
        Hot.Run(ref loop, Celsius.Length);
        return loop.Change;
    }

    /// <summary>
    /// Tᵢ = Ts + (Tᵢ₋₁ − Ts) exp(−U L/(ρ c Q)). The array holds first the flows, then the factors, then T.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private void Balance(ReadOnlySpan<double> outletFlows)
    {
        Span<double> values = Celsius;
        double flow = 0;
        for (int i = values.Length - 1; i >= 0; i--)
        {
            flow += outletFlows[i];
            values[i] = flow;
        }

        var loop = new DecayLoop(this);
        Hot.Run(ref loop, values.Length);

        double still = _exposure.StillCelsius;
        double difference = InletCelsius - still;
        for (int i = 0; i < values.Length; i++)
        {
            difference *= values[i];
            values[i] = still + difference;
        }
    }

    private readonly struct DecayLoop(PipeWarmth warmth) : ILoop
    {
        /// <summary>
        /// Past this, nothing is left of a difference, and the product would only turn subnormal and slow.
        /// </summary>
        private const double Complete = 40;

        // The work is in place, so the last vector may not overlap the one before it.
        public void Run<T>()
            where T : struct, IReal<T> => From<Real>(From<T>(0));

        [MethodImpl(Hot.Loop)]
        private int From<T>(int i)
            where T : struct, IReal<T>
        {
            Span<double> values = warmth.Celsius;
            ReadOnlySpan<double> tellingFlows = warmth._exposure.TellingFlows.AsSpan(0, values.Length);
            for (; i <= values.Length - T.Width; i += T.Width)
            {
                T exponent = T.Load(tellingFlows, i) / T.Max(T.Load(values, i), Hot.Tiny);
                T.Store(T.IfLess(exponent, Complete, T.Exp(0.0 - exponent), 0.0), values, i);
            }

            return i;
        }
    }

    private struct ViscosityLoop(PipeWarmth warmth) : ILoop
    {
        public double Change { get; private set; }

        [MethodImpl(Hot.Loop)]
        public void Run<T>()
            where T : struct, IReal<T>
        {
            ReadOnlySpan<double> celsius = warmth.Celsius;
            Span<double> ratios = warmth.ViscosityRatios;
            T perInlet = 1 / warmth._exposure.Inlet.Mu;
            T change = 0.0;
            for (int next = 0; next < celsius.Length; next += T.Width)
            {
                int i = Math.Min(next, celsius.Length - T.Width);
                T ratio = Water.Viscosity(T.Load(celsius, i)) * perInlet;
                change = T.Max(change, T.Abs(ratio - T.Load(ratios, i)));
                T.Store(ratio, ratios, i);
            }

            Change = Hot.Greatest(change);
        }
    }
}
