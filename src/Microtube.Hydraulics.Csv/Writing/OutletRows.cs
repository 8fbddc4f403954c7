using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Csv;

/// <summary>The table of a solution: a row for each outlet, with its tube's length in metres if it was sized.</summary>
internal sealed class OutletRows(
    NetworkSolution solution,
    IReadOnlyList<HydraulicWarning> warnings,
    double[]? tubeLengths,
    UnitSet units
)
{
    private readonly bool _isBlock = solution.Network is not Lateral;
    private readonly bool _isHeated = solution.Heating != Heating.None;

    public IEnumerable<object?[]> All()
    {
        yield return Header();

        int[] timesTold = new int[warnings.Count];
        int number = 1;
        for (int lateral = 0; lateral < solution.LateralSolutions.Count; lateral++)
        {
            foreach (OutletSolution outlet in solution.LateralSolutions[lateral].Outlets)
            {
                yield return Row(number, lateral + 1, outlet, WarningsAt(number, timesTold));
                number++;
            }
        }
    }

    private object?[] Header()
    {
        object?[] place = _isBlock ? ["Lateral", ColumnKind.OutletOnLateral] : [];
        object?[] tube = tubeLengths is null ? [] : [units.TubeLength.Title("Tube length")];
        object?[] water = _isHeated ? [units.Celsius.Title("Temperature")] : [];
        return
        [
            "Outlet",
            .. place,
            .. tube,
            units.Distance.Title("Distance"),
            units.Distance.Title("Elevation"),
            units.Pressure.Title("Pressure"),
            units.Flow.Title("Flow"),
            units.Flow.Title("Segment flow"),
            "Segment Reynolds",
            "Friction factor",
            units.Pressure.Title("Friction loss"),
            units.Pressure.Title("Insertion loss"),
            .. water,
            "Warnings",
        ];
    }

    private object?[] Row(int number, int lateralNumber, OutletSolution outlet, string kinds)
    {
        object?[] place = _isBlock ? [lateralNumber, outlet.Number] : [];
        object?[] tube = tubeLengths is null ? [] : [units.TubeLength.FromSi(tubeLengths[number - 1])];
        object?[] water = _isHeated ? [WrittenCell.Temperature(outlet.Temperature, units)] : [];
        return
        [
            number,
            .. place,
            .. tube,
            WrittenCell.Tidy(units.Distance.FromSi(outlet.Distance.Meters)),
            WrittenCell.Tidy(units.Distance.FromSi(outlet.Elevation.Meters)),
            units.Pressure.FromSi(outlet.Pressure.Pascals),
            units.Flow.FromSi(outlet.Flow.CubicMetersPerSecond),
            units.Flow.FromSi(outlet.SegmentFlow.CubicMetersPerSecond),
            outlet.SegmentReynolds,
            outlet.FrictionFactor,
            units.Pressure.FromSi(outlet.FrictionLoss.Pascals),
            units.Pressure.FromSi(outlet.InsertionLoss.Pascals),
            .. water,
            kinds,
        ];
    }

    /// <summary>The kinds of the warnings that stand at an outlet.</summary>
    /// <param name="number">The outlet. They must be asked for in order.</param>
    /// <param name="timesTold">For each warning, how many rows have carried it so far.</param>
    private string WarningsAt(int number, int[] timesTold)
    {
        List<WarningKind> kinds = [];
        for (int index = 0; index < timesTold.Length; index++)
        {
            if (StandsAt(number, warnings[index].OutletNumbers, timesTold[index]))
            {
                kinds.Add(warnings[index].Kind);
                timesTold[index]++;
            }
        }

        return string.Join(' ', kinds);
    }

    /// <summary>A warning stands at each outlet that it concerns. One that concerns none is in the first row.</summary>
    private static bool StandsAt(int number, IReadOnlyList<int> concerned, int timesTold)
    {
        if (concerned.Count == 0)
        {
            return number == 1;
        }

        return timesTold < concerned.Count && concerned[timesTold] == number;
    }
}
