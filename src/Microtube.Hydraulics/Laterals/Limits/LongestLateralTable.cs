using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The longest lateral by inlet pressure, spacing and slope, as makers tabulate it.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class LongestLateralTable : HydraulicResult
{
    private const int MaxEntries = 10_000;

    private readonly WarningTally _warnings = new("case");
    private readonly Length[] _spacings;
    private readonly int _count;
    private int _found;

    internal LongestLateralTable(
        Lateral lateral,
        DesignLimit limit,
        IEnumerable<Pressure> inletPressures,
        IEnumerable<Length> spacings,
        IEnumerable<Ratio> slopes
    )
    {
        Ratio[] allSlopes = Guard.List(slopes, MaxEntries);
        Pressure[] pressures = Guard.List(inletPressures, MaxEntries / allSlopes.Length);
        _spacings = Guard.List(spacings, MaxEntries / allSlopes.Length / pressures.Length);
        Array.ForEach(allSlopes, slope => Guard.Between(slope, -1, 1, nameof(slopes)));
        Array.ForEach(pressures, pressure => Guard.NotNegative(pressure, nameof(inletPressures)));
        Array.ForEach(_spacings, spacing => Guard.Positive(spacing, nameof(spacings)));
        if (lateral.IsListed || lateral.Layout.Data.Sections.Any(section => section.Gaps is not null))
        {
            throw new ArgumentException(
                "This lateral's emitters or positions are listed one by one, so it cannot take other spacings.",
                nameof(spacings)
            );
        }

        Limit = limit;
        _count = allSlopes.Length * pressures.Length * _spacings.Length;
        Entries =
        [
            .. from slope in allSlopes
            from pressure in pressures
            from spacing in _spacings
            select Find(lateral, pressure, spacing, slope),
        ];
    }

    /// <summary>The limit that each lateral meets.</summary>
    public DesignLimit Limit { get; }

    /// <summary>
    /// The entries: for each slope, each pressure, and for each pressure, each spacing, in the order given.
    /// </summary>
    public IReadOnlyList<LongestLateral> Entries { get; }

    internal override Summary Summarize(UnitSet units)
    {
        LongestLateral[][] rows = [.. Entries.Chunk(_spacings.Length)];
        string[] columns =
        [
            "Slope (%)",
            units.Pressure.Title("Inlet"),
            .. _spacings.Select(spacing => $"Every {units.Distance.Text(spacing.Meters)}"),
        ];
        string[] Row(int index) =>
            [
                Invariant($"{rows[index][0].Slope.Percent:G4}"),
                units.Pressure.Number(rows[index][0].InletPressure.Pascals),
                .. rows[index]
                    .Select(entry => entry.OutletCount == 0 ? "none" : units.Distance.Number(entry.Length.Meters)),
            ];
        return new(
            units.Distance.Title("Longest lateral"),
            [("Limit", Limit.Data.Describe(units))],
            new SummaryTable(columns, rows.Length, Row) { MaxRows = 60 }
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() => _warnings.ToWarnings();

    private LongestLateral Find(Lateral lateral, Pressure inletPressure, Length spacing, Ratio slope)
    {
        Job.Report(this, _found++, _count);
        Lateral changed = lateral.WithLayout(lateral.Layout.WithSlope(slope).WithSpacing(spacing));
        var search = LongestSearch.Of(changed, Limit, inletPressure.Pascals);
        var found = (LateralSolution?)search.TryFind();
        var entry = new LongestLateral
        {
            InletPressure = inletPressure,
            Spacing = spacing,
            Slope = slope,
            OutletCount = found?.Lateral.OutletCount ?? 0,
            Length = found?.Lateral.Layout.Length ?? Length.Zero,
            InletFlow = found?.InletFlow ?? VolumeFlow.Zero,
        };
        _warnings.Add($"For the lateral {entry.Case}", found?.Warnings ?? [.. search.Doubts()]);
        return entry;
    }
}
