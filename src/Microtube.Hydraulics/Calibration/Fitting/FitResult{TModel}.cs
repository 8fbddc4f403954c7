using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Calibration;

/// <summary>A fit, with the model that it gives.</summary>
/// <typeparam name="TModel">The family of the model.</typeparam>
[JsonConverter(typeof(HydraulicJsonConverter))]
public class FitResult<TModel> : FitResult
    where TModel : Correlation
{
    internal FitResult(string title, Regressed regressed, TModel model, IEnumerable<ValidRange> validity)
        : base(title, regressed) =>
        Model = Correlation.Credited(model, $"fitted to {Say.Count(regressed.Observed.Length, "reading")}", validity);

    /// <summary>
    /// The fitted model, ready for a lateral. It is valid over the range of the readings, and a result beyond that
    /// warns.
    /// </summary>
    public TModel Model { get; }

    internal sealed override Correlation Correlation => Model;
}
