using UnitsNet;

namespace Microtube.Hydraulics.MinorLosses;

/// <summary>k = α OI^β: an emitter's loss coefficient from how much of the pipe it blocks.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ObstructionFit : Correlation
{
    internal ObstructionFit(double alpha, double beta, string source, params ValidRange[] validity)
        : base(Invariant($"k = {alpha:G6} OI^{beta:G6}"), source, validity)
    {
        Alpha = Guard.Between(Guard.Positive(alpha), 0, 1e3, nameof(alpha));
        Beta = Guard.Between(Guard.Positive(beta), 0, 5, nameof(beta));
    }

    /// <summary>Integrated, non-coaxial emitters: 1.66 OI^0.413, for OI from 0.008032 to 0.5649.</summary>
    public static ObstructionFit Flores2017 { get; } = new(1.66, 0.413, "Flores et al. 2017", Range(0.008032, 0.5649));

    /// <summary>
    /// Integrated wafer emitters: 1.94 OI^0.595, where the pipe's area is 1.08 to 1.75 times the open area.
    /// </summary>
    public static ObstructionFit RettoreNeto2009 { get; } =
        new(1.94, 0.595, "Rettore Neto et al. 2009", Range(0.08 * 0.08, 0.75 * 0.75));

    /// <summary>Integrated, coaxial emitters: 1.387 OI^0.577.</summary>
    public static ObstructionFit Gomes2010 { get; } = new(1.387, 0.577, "Gomes et al. 2010");

    /// <summary>On-line emitters: 1.68 OI^0.645.</summary>
    public static ObstructionFit Bagarello1997 { get; } = new(1.68, 0.645, "Bagarello et al. 1997");

    /// <summary>On-line emitters: 1.228 OI^0.507.</summary>
    public static ObstructionFit CardosoKlar2014 { get; } = new(1.228, 0.507, "Cardoso & Klar 2014");

    /// <summary>α.</summary>
    public double Alpha { get; }

    /// <summary>β.</summary>
    public double Beta { get; }

    internal override ModelRecipe Recipe => LossKinds.Fit.With(Alpha, Beta);

    /// <summary>Your own coefficients: α above 0 and up to 1,000, β above 0 and up to 5.</summary>
    public static ObstructionFit Of(double alpha, double beta) => new(alpha, beta, "given by the caller");

    /// <summary>OI = ((1 − r)/r)², where r is the open area at the emitter over the pipe's area.</summary>
    /// <exception cref="ArgumentException">The open area is not from 1 % to 100 % of the pipe's.</exception>
    public static double ObstructionIndex(Area pipeArea, Area openArea)
    {
        double pipe = Guard.Positive(pipeArea.SquareMillimeters, nameof(pipeArea), "mm²");
        Guard.Between(openArea.SquareMillimeters, pipe / 100, pipe, nameof(openArea), "mm²");
        double open = Math.Min(openArea.SquareMeters / pipeArea.SquareMeters, 1);
        return (1 - open) * (1 - open) / (open * open);
    }

    /// <summary>k at an obstruction index.</summary>
    public double LossCoefficient(double obstructionIndex) =>
        Alpha * Math.Pow(Guard.NotNegative(obstructionIndex), Beta);

    private static ValidRange Range(double minimum, double maximum) =>
        new(ModelVariable.ObstructionIndex, minimum, maximum);
}
