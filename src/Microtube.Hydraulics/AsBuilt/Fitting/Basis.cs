namespace Microtube.Hydraulics.AsBuilt;

/// <summary>
/// A few columns made orthonormal by modified Gram–Schmidt, for least squares. A column that is null, or that those
/// before it already span, is passed over and gets a coefficient of zero.
/// </summary>
internal sealed class Basis
{
    private const double Spanned = 1e-7;

    private readonly int _columnCount;
    private readonly List<Axis> _axes = [];

    public Basis(double[]?[] columns)
    {
        _columnCount = columns.Length;
        foreach ((int index, double[]? column) in columns.Index())
        {
            if (column is not null)
            {
                Add(index, column);
            }
        }
    }

    public static double Dot(double[] one, double[] other)
    {
        double sum = 0;
        for (int i = 0; i < one.Length; i++)
        {
            sum += one[i] * other[i];
        }

        return sum;
    }

    /// <summary>The part of a vector's sum of squares that the columns can explain.</summary>
    public double Explained(double[] vector)
    {
        double sum = 0;
        foreach (Axis axis in _axes)
        {
            double along = Dot(axis.Direction, vector);
            sum += along * along;
        }

        return sum;
    }

    /// <summary>What is left of a vector once the columns have explained what they can.</summary>
    public double[] Rest(double[] vector) => Split(vector).Left;

    /// <summary>The multiples of the columns that come nearest to a vector.</summary>
    public double[] Coefficients(double[] vector)
    {
        double[] along = Split(vector).Along;
        double[] coefficients = new double[_columnCount];
        for (int k = _axes.Count - 1; k >= 0; k--)
        {
            Axis axis = _axes[k];
            double coefficient = along[k] / axis.Norm;
            coefficients[axis.Column] = coefficient;
            for (int before = 0; before < k; before++)
            {
                along[before] -= coefficient * axis.AlongEarlier[before];
            }
        }

        return coefficients;
    }

    private void Add(int index, double[] column)
    {
        (double[] along, double[] left) = Split(column);
        double norm = Math.Sqrt(Dot(left, left));
        if (norm > Spanned * Math.Sqrt(Dot(column, column)))
        {
            _axes.Add(new(index, Array.ConvertAll(left, value => value / norm), norm, along));
        }
    }

    private (double[] Along, double[] Left) Split(double[] vector)
    {
        double[] along = new double[_axes.Count];
        double[] left = [.. vector];
        for (int k = 0; k < along.Length; k++)
        {
            double[] direction = _axes[k].Direction;
            along[k] = Dot(direction, left);
            for (int i = 0; i < left.Length; i++)
            {
                left[i] -= along[k] * direction[i];
            }
        }

        return (along, left);
    }

    private sealed record Axis(int Column, double[] Direction, double Norm, double[] AlongEarlier);
}
