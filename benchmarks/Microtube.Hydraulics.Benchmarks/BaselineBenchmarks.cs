using BenchmarkDotNet.Attributes;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>
/// The textbook method on the 240-dripper line with Blasius friction, beside the library on the same line.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class BaselineBenchmarks
{
    private readonly Lateral _lateral = Workloads
        .Pipe(240)
        .WithFriction(FrictionModel.Blasius(transition: Transition.Step))
        .WithEmitters(Workloads.Dripper());
    private readonly double _inlet = Workloads.LateralInlet.Pascals;

    /// <summary>A baseline that solved another problem would prove nothing.</summary>
    [GlobalSetup]
    public void CheckThatBothAgree()
    {
        if (Math.Abs((PowMarchInBisection() / Library()) - 1) > 1e-6)
        {
            throw new InvalidOperationException("The baseline and the library give different inlet flows.");
        }
    }

    [Benchmark(Baseline = true)]
    public double PowMarchInBisection()
    {
        double low = 0;
        double high = _inlet;
        double flow = 0;
        while (high - low > 1e-9 * _inlet)
        {
            double end = (low + high) / 2;
            (double inlet, flow) = March(end);
            if (inlet < _inlet)
            {
                low = end;
            }
            else
            {
                high = end;
            }
        }

        return flow;
    }

    [Benchmark]
    public double Library() => _lateral.SolveAtInletPressure(Workloads.LateralInlet).InletFlow.CubicMetersPerSecond;

    private static (double Pressure, double Flow) March(double pressure)
    {
        const double Density = 998.232;
        const double Viscosity = 1.00542e-3;
        const double Bore = 0.0136;
        double flow = 0;
        for (int i = 0; i < 240; i++)
        {
            flow += 2 / 3.6e6 * Math.Pow(pressure / 1e5, 0.5);
            double velocity = flow / (Math.PI * Bore * Bore / 4);
            double reynolds = Density * velocity * Bore / Viscosity;
            double factor = reynolds < 2000 ? 64 / reynolds : 0.3164 * Math.Pow(reynolds, -0.25);
            pressure += ((factor * 0.3 / Bore) + 0.3) * Density * velocity * velocity / 2;
        }

        return (pressure, flow);
    }
}
