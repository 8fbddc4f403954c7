using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Microtube.Hydraulics.Calibration;

/// <summary>How much of the residuals some further terms explain.</summary>
/// <param name="Size">The root mean square of what they explain.</param>
/// <param name="Chance">The chance that noise alone would let them explain as much, by the F test.</param>
internal readonly record struct Pattern(double Size, double Chance)
{
    public static Pattern None { get; } = new(0, 1);

    public static Pattern Of(double explained, int terms, double unexplained, int freedom, int readings)
    {
        if (terms <= 0 || freedom <= 0 || explained <= 0)
        {
            return None;
        }

        double chance = SpecialFunctions.BetaRegularized(
            freedom / 2.0,
            terms / 2.0,
            unexplained / (unexplained + explained)
        );
        return new(Math.Sqrt(explained / readings), chance);
    }
}

/// <summary>
/// What is left of a fit's residuals once some terms, and the differences between pieces, have explained all that they
/// can.
/// </summary>
internal sealed class Leftover
{
    /// <summary>A term is a new one if more than this share of it is its own.</summary>
    private const double LeastOwnShare = 1e-6;

    private readonly Specimens? _pieces;
    private readonly List<Vector<double>> _basis;

    private Leftover(Vector<double> residuals, Specimens? pieces, List<Vector<double>> basis)
    {
        Residuals = residuals;
        _pieces = pieces;
        _basis = basis;
    }

    public Vector<double> Residuals { get; }

    public double SumOfSquares => Residuals.DotProduct(Residuals);

    /// <summary>The number of readings that are left to show the scatter.</summary>
    public int Freedom => Residuals.Count - (_pieces?.Count ?? 0) - _basis.Count;

    public static Leftover Of(Vector<double> residuals, Matrix<double> jacobian, Specimens? pieces)
    {
        var start = new Leftover(pieces?.Within(residuals) ?? residuals, pieces, []);
        return start.After(jacobian.EnumerateColumns());
    }

    public Leftover After(params IEnumerable<Vector<double>> terms)
    {
        var next = new Leftover(Residuals.Clone(), _pieces, [.. _basis]);
        foreach (Vector<double> term in terms)
        {
            Vector<double> own = next.OwnPart(term);
            if (own.L2Norm() > LeastOwnShare * term.L2Norm())
            {
                Vector<double> direction = own / own.L2Norm();
                next._basis.Add(direction);
                next.Residuals.Subtract(direction * direction.DotProduct(next.Residuals), next.Residuals);
            }
        }

        return next;
    }

    public Pattern PatternOf(params IEnumerable<Vector<double>> terms)
    {
        Leftover after = After(terms);
        return Pattern.Of(
            SumOfSquares - after.SumOfSquares,
            Freedom - after.Freedom,
            after.SumOfSquares,
            after.Freedom,
            Residuals.Count
        );
    }

    /// <summary>The multiple of a further term that explains the most.</summary>
    public double AmountOf(Vector<double> term)
    {
        Vector<double> own = OwnPart(term);
        return own.DotProduct(Residuals) / own.DotProduct(own);
    }

    private Vector<double> OwnPart(Vector<double> term)
    {
        Vector<double> own = _pieces?.Within(term) ?? term;
        foreach (Vector<double> direction in _basis)
        {
            own -= direction * direction.DotProduct(own);
        }

        return own;
    }
}
