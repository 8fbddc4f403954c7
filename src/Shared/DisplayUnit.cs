using System.Globalization;

namespace Microtube.Hydraulics.Results;

/// <summary>
/// One unit of display. It formats from SI doubles, since the first use of UnitsNet's own formatting costs 350 ms.
/// </summary>
internal sealed record DisplayUnit(string Symbol, double SiPerUnit, int Decimals, double Offset = 0)
{
    /// <summary>A value this small is rounding, and gets no more decimals.</summary>
    private const double Negligible = 5e-6;

    private const int MostExtraDecimals = 2;

    public double FromSi(double value) => (value / SiPerUnit) + Offset;

    /// <summary>The number alone, with more decimals where it is too small to show two digits.</summary>
    public string Number(double si)
    {
        double value = FromSi(si);
        int decimals = DecimalsFor(Math.Abs(value));

        // Adding zero turns −0 into 0.
        double rounded = Math.Round(value, decimals) + 0.0;
        return rounded.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// A length to cut is shown whole where three decimals hold it, as 12.125 in, so that no rounding reaches the
    /// bench.
    /// </summary>
    public string ToCut(double si)
    {
        const double Dust = 1e-9;
        double value = FromSi(si);
        bool fitsThreeDecimals = Math.Abs(value - Math.Round(value, 3)) < Dust;
        return fitsThreeDecimals ? Invariant($"{value:0.###}") : Invariant($"{value:F2}");
    }

    public double ToSi(double shown) => (shown - Offset) * SiPerUnit;

    /// <summary>The number with its unit, in a number format if one is given.</summary>
    public string Text(double si, string? format = null)
    {
        string number = format is null ? Number(si) : (FromSi(si) + 0.0).ToString(format, CultureInfo.InvariantCulture);
        return $"{number} {Symbol}";
    }

    /// <summary>A least value, rounded up to so many decimals, so that the printed number itself will do.</summary>
    public string AtLeast(double si, int decimals) => Rounded(si, decimals, MidpointRounding.ToPositiveInfinity);

    /// <summary>A greatest value, rounded down likewise.</summary>
    public string AtMost(double si, int decimals) => Rounded(si, decimals, MidpointRounding.ToNegativeInfinity);

    /// <summary>Two numbers with their unit, or one if they read the same.</summary>
    public string Span(double low, double high) =>
        Number(low) == Number(high) ? Text(low) : $"{Number(low)} to {Text(high)}";

    /// <summary>A column or axis title.</summary>
    public string Title(string name) => $"{name} ({Symbol})";

    private string Rounded(double si, int decimals, MidpointRounding direction)
    {
        // The first rounding takes off the dust of the conversion, which the second would otherwise round outward.
        double shown = Math.Round(Math.Round(FromSi(si), 9), decimals, direction);
        return Text(ToSi(shown), Invariant($"F{decimals}"));
    }

    private int DecimalsFor(double size)
    {
        if (size < Negligible || Offset != 0)
        {
            return Decimals;
        }

        int forTwoDigits = 1 - (int)Math.Floor(Math.Log10(size));
        return Math.Clamp(forTwoDigits, Decimals, Decimals + MostExtraDecimals);
    }
}
