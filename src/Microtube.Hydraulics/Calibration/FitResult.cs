using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>The coefficients of a fit, with their standard errors, and its residuals.</summary>
public abstract class FitResult : HydraulicResult
{
    private readonly string _title;

    private protected FitResult(string title, Regressed regressed, Measured measured)
    {
        _title = title;
        Regressed = regressed;
        Measured = measured;
    }

    /// <summary>The coefficients, fitted and held.</summary>
    public IReadOnlyList<Estimate> Coefficients => Array.AsReadOnly(Regressed.Estimates);

    /// <summary>
    /// For each reading in order, (observed − predicted)/observed of the quantity that was measured: a flow, a pressure
    /// loss or a k.
    /// </summary>
    public IReadOnlyList<double> Residuals =>
        field ??= [.. Regressed.Observed.Zip(Regressed.Predicted, (observed, predicted) => 1 - (predicted / observed))];

    internal Regressed Regressed { get; }

    internal Measured Measured { get; }

    /// <summary>The model that carries the fit's range of validity.</summary>
    internal abstract Correlation Correlation { get; }

    /// <summary>A coefficient by its name.</summary>
    /// <exception cref="ArgumentException">The fit has no such coefficient.</exception>
    public Estimate this[string name] =>
        Array.Find(Regressed.Estimates, estimate => estimate.Name == name)
        ?? throw new ArgumentException(
            $"name is \"{name}\"; it must be one of {string.Join(", ", Regressed.Estimates.Select(estimate => estimate.Name))}.",
            nameof(name)
        );

    internal sealed override Summary Summarize(UnitSet units) =>
        new(
            Invariant($"{_title}, fitted to {Residuals.Count:N0} reading(s)"),
            [
                ("Model", Correlation.Name),
                ("Valid for", string.Join("; ", Correlation.Validity)),
                (
                    $"Residuals in {Measured.Name}",
                    $"{UnitSet.Percent.Text(Math.Sqrt(Residuals.Average(r => r * r)))} rms, {UnitSet.Percent.Text(Residuals.Max(Math.Abs))} at worst"
                ),
            ],
            new SummaryTable(
                ["Coefficient", "Value", "Standard error", "95 % interval"],
                Regressed.Estimates.Length,
                i =>
                {
                    Estimate estimate = Regressed.Estimates[i];
                    (string unit, double scale) =
                        estimate.Unit == "mm" ? (units.Bore.Symbol, units.Bore.FromSi(1e-3))
                        : estimate.Unit == "L/h" ? (units.Flow.Symbol, units.Flow.FromSi(Physics.LiterPerHour))
                        : (estimate.Unit, 1);
                    return
                    [
                        unit.Length > 0 ? $"{estimate.Name} ({unit})" : estimate.Name,
                        Invariant($"{estimate.Value * scale:G5}"),
                        estimate.StandardError is { } error ? Invariant($"{error * scale:G2}")
                        : estimate.IsHeld ? "held"
                        : "none",
                        estimate.Interval() is (double lower, double upper)
                            ? Invariant($"{lower * scale:G4} to {upper * scale:G4}")
                            : "",
                    ];
                }
            )
        );

    private protected sealed override IEnumerable<HydraulicWarning> FindWarnings() => Regressed.Warnings;
}

/// <summary>The quantity that a fit's readings measured. It has no unit where it is a pure number.</summary>
internal sealed record Measured(string Name, Func<UnitSet, DisplayUnit?> Unit)
{
    public static Measured Flow { get; } = new("flow", units => units.Flow);

    public static Measured Loss { get; } = new("pressure loss", units => units.Pressure);

    public static Measured LossCoefficient { get; } = new("k", _ => null);
}
