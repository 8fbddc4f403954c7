using System.Runtime.CompilerServices;

namespace Microtube.Hydraulics;

/// <summary>Checks arguments at the door, and hands them on as SI doubles.</summary>
internal static partial class Guard
{
    /// <summary>
    /// The share by which a conversion of units may carry a value past a limit that it is meant to be at.
    /// </summary>
    private const double Rounding = 1e-14;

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
        if (!IsBetween(value, min, max))
        {
            throw RefuseOutside(name, value, min, max, unit);
        }

        return Math.Clamp(value, min, max);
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

    /// <summary>Copies a list that must not be empty, and reads no further than one item past its limit.</summary>
    public static T[] List<T>(
        IEnumerable<T> items,
        int limit,
        [CallerArgumentExpression(nameof(items))] string name = ""
    )
    {
        T[] list = AtMost(items, limit, name);
        if (list.Length == 0)
        {
            throw new ArgumentException($"{name} is empty; it must have at least one item.", name);
        }

        return list;
    }

    /// <summary>Copies a list that may be empty, and reads no further than one item past its limit.</summary>
    public static T[] AtMost<T>(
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
                Invariant($"{name} has {found} {(list.Length == 1 ? "item" : "items")}; ")
                    + Invariant($"it must have one for each {thing}, which is {count}."),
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

    /// <summary>The message of a refusal, without the name of a parameter that a file's owner never saw.</summary>
    public static string ReasonOf(ArgumentException refusal) =>
        refusal.Message.Replace($" (Parameter '{refusal.ParamName}')", "", StringComparison.Ordinal);

    private static bool IsBetween(double value, double min, double max) =>
        value >= min - (Rounding * Math.Abs(min)) && value <= max + (Rounding * Math.Abs(max));

    private static ArgumentOutOfRangeException RefuseOutside(
        string name,
        double value,
        double min,
        double max,
        string unit
    ) => Refuse(name, value, unit, Invariant($"from {min:G9} to {max:G9}{Spaced(unit)}"));

    private static ArgumentException TooMany(string name, int limit) =>
        new(Invariant($"{name} has more than {limit:N0} items, which is the limit."), name);

    private static string Spaced(string unit) => unit.Length == 0 ? "" : " " + unit;
}
