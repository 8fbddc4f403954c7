using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// The bore, the drippers' flow and the inlet pressure of a fit. Each error is a share, or null where held.
/// </summary>
internal sealed class FittedLevels
{
    private readonly double? _designBore;

    public FittedLevels(FaultSearch search)
    {
        LineModel model = search.Model;
        double[] values = search.Fit.Hypothesis.Values;
        double widening = Math.Sqrt(search.Weights.Inflation(search.Fit));
        double? ErrorOf(int level) => model.IsFitted(level) ? widening * search.Fit.ErrorOf(level) : null;

        _designBore = model
            .Design.Network.AllLaterals.SelectMany(lateral => lateral.EmitterList.Kinds)
            .OfType<TubeEmitter>()
            .FirstOrDefault()
            ?.Tubing.Bore;
        Bore = _designBore * Math.Exp(values[Hypothesis.Bore]);
        Drippers = model.Design.Network.HasAny(Rescaling.IsDripper) ? Math.Exp(values[Hypothesis.Drippers]) : null;
        BoreError = ErrorOf(Hypothesis.Bore);
        DrippersError = ErrorOf(Hypothesis.Drippers);
        InletError = ErrorOf(Hypothesis.Inlet);
    }

    public double? Bore { get; }

    public double? Drippers { get; }

    public double? BoreError { get; }

    public double? DrippersError { get; }

    public double? InletError { get; }

    public IEnumerable<(string, string)> Facts(double inlet, UnitSet units)
    {
        static string Measured(DisplayUnit unit, double value, double? error) =>
            error is null ? unit.Text(value) : $"{unit.Number(value)} ± {unit.Text(value * error.Value)}";

        if (Bore is { } bore)
        {
            yield return (
                "Tubes' bore",
                $"{Measured(units.Bore, bore, BoreError)}, designed as {units.Bore.Text(_designBore!.Value)}"
            );
        }

        if (Drippers is { } factor)
        {
            yield return ("Drippers' flow", $"{Measured(UnitSet.Percent, factor, DrippersError)} of the design's");
        }

        yield return ("Inlet pressure", Measured(units.Pressure, inlet, InletError));
    }
}
