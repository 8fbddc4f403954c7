using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>Sorts values into a few classes, each with a colour and a label.</summary>
internal sealed class ColorScale
{
    /// <summary>The class of a value that is not a number.</summary>
    public const int NoClass = -1;

    private const int MostExactValues = 10;
    private const int UsualBands = 7;

    /// <summary>Values that differ by less than this share are not told apart.</summary>
    private const double Alike = 0.002;

    /// <summary>
    /// Viridis (van der Walt and Smith), which keeps its order in grey print and for colour-blind readers.
    /// </summary>
    private static readonly int[] Ramp =
    [
        0x440154,
        0x46327E,
        0x365C8D,
        0x277F8E,
        0x1FA187,
        0x4AC16D,
        0xA0DA39,
        0xF4D81E,
    ];

    /// <summary>The least value of each class.</summary>
    private readonly double[] _floors;

    private ColorScale(string title, double[] floors, string[] labels)
    {
        Title = title;
        _floors = floors;
        Labels = labels;
    }

    public string Title { get; }

    public string[] Labels { get; }

    /// <summary>A class for each length where they are few, as in a cut plan, and otherwise bands.</summary>
    public static ColorScale OfLengths(string name, DisplayUnit unit, IEnumerable<double> values)
    {
        double[] few = [.. values.Where(double.IsFinite).Distinct().Take(MostExactValues + 1).Order()];
        return few.Length > MostExactValues
            ? OfBands(name, unit, values)
            : new(unit.Title(name), few, Array.ConvertAll(few, unit.ToCut));
    }

    /// <summary>Bands of one round width in the unit that is shown.</summary>
    public static ColorScale OfBands(string name, DisplayUnit unit, IEnumerable<double> values)
    {
        double least = values.Where(double.IsFinite).DefaultIfEmpty(0).Min();
        double greatest = values.Where(double.IsFinite).DefaultIfEmpty(0).Max();
        if (greatest - least <= Alike * Math.Abs(greatest))
        {
            return new(unit.Title(name), [least], [unit.Number((least + greatest) / 2)]);
        }

        double width = RoundNumber.AtLeast(unit.FromSi(greatest - least) / UsualBands);
        double first = Math.Floor(unit.FromSi(least) / width);
        int count = (int)Math.Max(Math.Ceiling(unit.FromSi(greatest) / width) - first, 1);
        double[] floors = [.. Enumerable.Range(0, count).Select(band => (first + band) * width)];
        string Label(double floor) => $"{RoundNumber.Text(floor, width)} to {RoundNumber.Text(floor + width, width)}";
        return new(unit.Title(name), Array.ConvertAll(floors, unit.ToSi), Array.ConvertAll(floors, Label));
    }

    public int ClassOf(double value)
    {
        if (double.IsNaN(value))
        {
            return NoClass;
        }

        return Math.Max(Sorted.LastAtMost(_floors, value), 0);
    }

    public string ColorOf(int index)
    {
        double place = (Ramp.Length - 1) * (Labels.Length == 1 ? 0.4 : (double)index / (Labels.Length - 1));
        int before = Math.Min((int)place, Ramp.Length - 2);
        int Channel(int shift) =>
            (int)
                Math.Round(
                    double.Lerp((Ramp[before] >> shift) & 0xFF, (Ramp[before + 1] >> shift) & 0xFF, place - before)
                );

        return Invariant($"#{Channel(16):x2}{Channel(8):x2}{Channel(0):x2}");
    }
}
