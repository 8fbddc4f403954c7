using Microtube.Hydraulics.Results;

namespace Designer.Entries;

/// <summary>
/// What the user typed, good or bad. A number keeps the units that it was typed in, so changing units loses no digit.
/// </summary>
public sealed class Form
{
    /// <summary>The share by which a limit may be passed, since it is shown rounded in other units.</summary>
    private const double Rounding = 1e-3;

    private readonly Dictionary<string, (string Text, DisplayUnits Units)> _typed = [];
    private readonly OrderedDictionary<string, Problem> _problems = [];

    public DisplayUnits Units => Is(Fields.Units, "us") ? DisplayUnits.US : DisplayUnits.Metric;

    /// <summary>What is wrong with the entries that were read since <see cref="ForgetProblems"/>.</summary>
    public IReadOnlyList<Problem> Problems => _problems.Values;

    /// <summary>A form from the texts that <see cref="Stored"/> gave. What is missing takes its example.</summary>
    public static Form From(Func<Field, string?> stored)
    {
        var form = new Form();
        foreach (Field field in Fields.All)
        {
            if (stored(field) is { } text)
            {
                form._typed[field.Id] = field is NumberField number
                    ? Split(text, number.Measure)
                    : (text, DisplayUnits.Metric);
            }
        }

        return form;
    }

    /// <summary>An entry as one text, such as "1,5 ft".</summary>
    public string Stored(Field field)
    {
        (string text, DisplayUnits units) = Typed(field);
        return field is NumberField { Measure.Metric: not "" } number ? $"{text} {number.Measure.Symbol(units)}" : text;
    }

    public void Set(Field field, string text) => _typed[field.Id] = (text, UnitsOf(field));

    /// <summary>
    /// The units of a field's box. A text that is no number cannot be converted, so it keeps its own.
    /// </summary>
    public DisplayUnits UnitsOf(Field field)
    {
        (string text, DisplayUnits units) = Typed(field);
        bool isUnreadable = field is NumberField && text.Trim() != "" && TypedNumber.Read(text, out _) is not null;
        return isUnreadable ? units : Units;
    }

    /// <summary>Whether every entry but the choice of units is still that of the example.</summary>
    public bool IsExample()
    {
        var example = new Form();
        return Fields.All.All(field => field == Fields.Units || Stored(field) == example.Stored(field));
    }

    /// <summary>What a field's box shows.</summary>
    public string Text(Field field)
    {
        (string text, DisplayUnits units) = Typed(field);
        if (field is not NumberField number || units == Units || TypedNumber.Read(text, out _) is not null)
        {
            return text;
        }

        return number.Measure.Number(Metric(number), Units);
    }

    public bool Is(ChoiceField field, string value) => Typed(field).Text == value;

    /// <summary>The option that was chosen. Another text, which only a file can hold, is noted as a problem.</summary>
    public string Read(ChoiceField field)
    {
        if (!field.Options.Any(option => Is(field, option.Value)))
        {
            Refuse(field, "Choose one.");
        }

        return Typed(field).Text;
    }

    /// <summary>
    /// A number in its metric unit. A bad one is noted as a problem, and the least allowed stands in.
    /// </summary>
    public double Read(NumberField field)
    {
        if (WhatIsWrong(field) is { } problem)
        {
            Refuse(field, problem);
            return field.Least;
        }

        return Math.Clamp(Metric(field), field.Least, field.Most);
    }

    public void Refuse(Field field, string why) => _problems.TryAdd(field.Id, new(field, why));

    public string? ProblemOf(Field field) => _problems.GetValueOrDefault(field.Id)?.Why;

    public void ForgetProblems() => _problems.Clear();

    private static (string, DisplayUnits) Split(string stored, Measure measure)
    {
        foreach (DisplayUnits units in (DisplayUnits[])[DisplayUnits.Metric, DisplayUnits.US])
        {
            string ending = " " + measure.Symbol(units);
            if (stored.EndsWith(ending, StringComparison.Ordinal))
            {
                return (stored[..^ending.Length], units);
            }
        }

        return (stored, DisplayUnits.Metric);
    }

    private (string Text, DisplayUnits Units) Typed(Field field) =>
        _typed.GetValueOrDefault(field.Id, (field.Example, DisplayUnits.Metric));

    private double Metric(NumberField field)
    {
        (string text, DisplayUnits units) = Typed(field);
        TypedNumber.Read(text, out double value);
        return units == DisplayUnits.US
            ? field.Measure.FromUS(Math.Clamp(value, -1e12, 1e12))
            : Math.Clamp(value, -1e12, 1e12);
    }

    private string? WhatIsWrong(NumberField field)
    {
        if (TypedNumber.Read(Typed(field).Text, out _) is { } unreadable)
        {
            return unreadable;
        }

        double value = Metric(field);
        if (value < (field.Least * (1 - Rounding)) - 1e-9 || value > field.Most * (1 + Rounding))
        {
            return $"It must be from {field.Measure.Number(field.Least, Units)} "
                + $"to {field.Measure.Text(field.Most, Units, digits: 4)}.";
        }

        return field.IsWhole && value != Math.Round(value) ? "It must be a whole number." : null;
    }
}

/// <summary>What is wrong with one entry.</summary>
public sealed record Problem(Field Field, string Why);
