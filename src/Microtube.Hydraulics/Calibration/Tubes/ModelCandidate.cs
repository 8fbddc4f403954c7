using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Calibration;

/// <summary>A microtube model that enters a comparison.</summary>
/// <param name="name">What the comparison calls it.</param>
/// <param name="fit">
/// Gives the model from the readings set aside for fitting. A model with fixed coefficients ignores them.
/// </param>
public sealed class ModelCandidate(string name, Func<BenchTest, MicrotubeModel> fit)
{
    /// <summary>
    /// The five forms that can be fitted, and the Katsurayama and Vekariya models as published. An exponent of a bore
    /// that the readings do not vary is held, which does not change the scores.
    /// </summary>
    public static IReadOnlyList<ModelCandidate> Standard { get; } =
    [
        new("Energy balance", test => test.FitEnergyBalance().Model),
        new("Souza & Botrel", test => test.FitSouzaBotrel().Model),
        new("Katsurayama, fitted", test => test.FitKatsurayama().Model),
        new("Vermeiren & Jobling", FitVermeirenJobling),
        new("Girgis, fitted", FitGirgis),
        new("Katsurayama, published", _ => MicrotubeModel.Katsurayama()),
        new("Vekariya, published", _ => MicrotubeModel.Vekariya()),
    ];

    /// <summary>What the comparison calls it.</summary>
    public string Name { get; } = Guard.NotNull(name);

    internal Func<BenchTest, MicrotubeModel> Fit { get; } = Guard.NotNull(fit);

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    private static MicrotubeModel FitVermeirenJobling(BenchTest test)
    {
        const double ByPoiseuille = 4;
        double? diameterExponent = test.HasSeveral(reading => reading.Site.Bore) ? null : ByPoiseuille;
        return test.FitVermeirenJobling(diameterExponent: diameterExponent).Model;
    }

    private static MicrotubeModel FitGirgis(BenchTest test)
    {
        double? diameterExponent = test.HasSeveral(reading => reading.Site.Bore) ? null : GirgisModel.DiameterExponent;
        double? ratioExponent = test.HasSeveral(reading => reading.Site.LateralBore) ? null : 0;
        return test.FitGirgis(diameterExponent: diameterExponent, ratioExponent: ratioExponent).Model;
    }
}
