using System.Runtime.CompilerServices;
using UnitsNet;

namespace Microtube.Hydraulics;

/// <summary>Checks arguments at the door, and hands them on as SI doubles.</summary>
internal static class Guard
{
    private const double MostMeters = 1e9;
    private const double MostLitersPerHour = 1e9;
    private const double LeastBoreMillimeters = 0.01;
    private const double MostBoreMillimeters = 1e4;

    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class
    {
        ArgumentNullException.ThrowIfNull(value, name);
        return value;
    }

    public static double Between(
        double value,
        double min,
        double max,
        [CallerArgumentExpression(nameof(value))] string name = "",
        string unit = ""
    )
    {
        if (double.IsNaN(value) || value < min || value > max)
        {
            throw Refuse(name, value, unit, Invariant($"from {min:G9} to {max:G9}{Spaced(unit)}"));
        }

        return value;
    }

    public static int Between(
        int value,
        int min,
        int max,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => (int)Between((double)value, min, max, name);

    public static double Finite(
        double value,
        [CallerArgumentExpression(nameof(value))] string name = "",
        string unit = ""
    )
    {
        if (!double.IsFinite(value))
        {
            throw Refuse(name, value, unit, "a finite number");
        }

        return value;
    }

    public static double Positive(
        double value,
        [CallerArgumentExpression(nameof(value))] string name = "",
        string unit = ""
    )
    {
        if (!double.IsFinite(value) || value <= 0)
        {
            throw Refuse(name, value, unit, "finite and more than zero");
        }

        return value;
    }

    public static double NotNegative(
        double value,
        [CallerArgumentExpression(nameof(value))] string name = "",
        string unit = ""
    )
    {
        if (!double.IsFinite(value) || value < 0)
        {
            throw Refuse(name, value, unit, "finite, and zero or more");
        }

        return value;
    }

    public static double Finite(Length value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value.Meters, -MostMeters, MostMeters, name, "m");

    public static double Positive(Length value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double meters = Positive(value.Meters, name, "m");
        return Between(meters, 0, MostMeters, name, "m");
    }

    public static double NotNegative(Length value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double meters = NotNegative(value.Meters, name, "m");
        return Between(meters, 0, MostMeters, name, "m");
    }

    /// <summary>The bore of a pipe or tube, from 0.01 mm to 10 m.</summary>
    public static double Bore(Length value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double meters = value.Meters;
        Between(meters * 1e3, LeastBoreMillimeters, MostBoreMillimeters, name, "mm");
        return meters;
    }

    public static double Positive(VolumeFlow value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        Positive(value.CubicMetersPerSecond / Physics.LiterPerHour, name, "L/h");
        return NotNegative(value, name);
    }

    public static double NotNegative(VolumeFlow value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double flow = value.CubicMetersPerSecond;
        Between(flow / Physics.LiterPerHour, 0, MostLitersPerHour, name, "L/h");
        return flow;
    }

    public static double Positive(Pressure value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        Positive(value.Pascals / 1e3, name, "kPa");
        return NotNegative(value, name);
    }

    public static double NotNegative(Pressure value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double pascals = value.Pascals;
        Between(pascals / 1e3, 0, Physics.MaxPressure / 1e3, name, "kPa");
        return pascals;
    }

    public static double Between(
        Ratio value,
        double min,
        double max,
        [CallerArgumentExpression(nameof(value))] string name = ""
    )
    {
        double fraction = value.DecimalFractions;
        Between(fraction * 100, min * 100, max * 100, name, "%");
        return fraction;
    }

    /// <summary>A share that is more than 0 and less than 100 %.</summary>
    public static double Proper(Ratio value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        double fraction = value.DecimalFractions;
        if (fraction is not (> 0 and < 1))
        {
            throw Refuse(name, value.Percent, "%", "more than 0 and less than 100 %");
        }

        return fraction;
    }

    /// <summary>Copies a list that must not be empty, and reads no further than one item past its limit.</summary>
    public static T[] List<T>(
        IEnumerable<T> items,
        int limit,
        [CallerArgumentExpression(nameof(items))] string name = ""
    )
    {
        NotNull(items, name);
        if (items.TryGetNonEnumeratedCount(out int count) && count > limit)
        {
            throw TooMany(name, limit);
        }

        T[] list = [.. items.Take(limit + 1)];
        if (list.Length > limit)
        {
            throw TooMany(name, limit);
        }

        if (list.Length == 0)
        {
            throw new ArgumentException($"{name} is empty; it must have at least one item.", name);
        }

        return list;
    }

    /// <summary>Copies a list that must have one item for each of <paramref name="count"/> things.</summary>
    public static T[] OneEach<T>(
        IEnumerable<T> items,
        int count,
        string thing,
        [CallerArgumentExpression(nameof(items))] string name = ""
    )
    {
        T[] list = [.. NotNull(items, name).Take(count + 1)];
        if (list.Length != count)
        {
            string found = list.Length > count ? Invariant($"more than {count}") : Invariant($"{list.Length}");
            throw new ArgumentException(
                Invariant($"{name} has {found} items; it must have one for each {thing}, which is {count}."),
                name
            );
        }

        return list;
    }

    public static T[] NoNulls<T>(T[] items, string name)
        where T : class
    {
        int index = Array.FindIndex(items, item => item is null);
        if (index >= 0)
        {
            throw new ArgumentException(Invariant($"Item {index + 1} of {name} is null."), name);
        }

        return items;
    }

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            string allowed = string.Join(", ", Enum.GetNames<T>());
            throw new ArgumentOutOfRangeException(name, $"{name} is {value}; it must be one of {allowed}.");
        }

        return value;
    }

    public static ArgumentOutOfRangeException Refuse(string name, double value, string unit, string allowed) =>
        new(name, Invariant($"{name} is {value:G9}{Spaced(unit)}; it must be {allowed}."));

    private static ArgumentException TooMany(string name, int limit) =>
        new(Invariant($"{name} has more than {limit:N0} items, which is the limit."), name);

    private static string Spaced(string unit) => unit.Length == 0 ? "" : " " + unit;
}
