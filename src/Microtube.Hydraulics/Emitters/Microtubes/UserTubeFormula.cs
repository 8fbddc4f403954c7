using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// A user's tube model, inverted for flow lane by lane. Its pressure scale is the bore, and its shape is the length.
/// </summary>
internal readonly record struct UserTubeFormula(MicrotubeModel Model, Fluid Fluid, double LateralBore)
    : IOwnEmitterFormula<UserTubeFormula>
{
    private const double GuessedReynolds = 500;
    private const double MostFlow = 1e6;

    public UserTubeFormula In(Fluid fluid) => this with { Fluid = fluid };

    public Sloped<T> At<T>(T pressure, T bore, T length)
        where T : struct, IReal<T>
    {
        Span<double> pressures = stackalloc double[T.Width];
        Span<double> bores = stackalloc double[T.Width];
        Span<double> lengths = stackalloc double[T.Width];
        Span<double> flows = stackalloc double[T.Width];
        Span<double> slopes = stackalloc double[T.Width];
        T.Store(T.Min(pressure, Physics.MaxTrialPressure), pressures, 0);
        T.Store(bore, bores, 0);
        T.Store(length, lengths, 0);
        for (int lane = 0; lane < T.Width; lane++)
        {
            var site = new TubeSite(Fluid, bores[lane], LateralBore, Winding.Straight);
            (flows[lane], slopes[lane]) = Invert(site, lengths[lane], pressures[lane]);
        }

        return new(T.Load(flows, 0), T.Load(slopes, 0));
    }

    private (double Flow, double Slope) Invert(TubeSite site, double length, double pressure)
    {
        MicrotubeModel model = Model;
        double guess = GuessedReynolds * site.Conduit.UnitFlow;
        double flow = Roots.Reach(trial => model.PressureFor(site, trial, length), pressure, guess, MostFlow);
        if (double.IsInfinity(flow))
        {
            throw new HydraulicsException(
                $"The model {model.Name} never reaches {Say.Pressure(pressure, Say.AsGiven)}; "
                    + $"its pressure must rise with the flow."
            );
        }

        double rise = flow > 0 ? model.PressureFor(site, flow * (1 + Sloped.Step), length) - pressure : 0;
        return (flow, rise > 0 ? flow * Sloped.Step / rise : 0);
    }
}
