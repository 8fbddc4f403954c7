using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Results;
using OxyPlot;
using UnitsNet;

namespace Microtube.Hydraulics.Charts;

/// <summary>The pressure along a farm's mains, and after the valves of each block.</summary>
internal static class MainlinePlot
{
    private const int MostMainsNamed = 6;

    public static Plot Of(FarmSolution solution, UnitSet units)
    {
        DataPoint Point(Length distance, Pressure pressure) =>
            new(units.Distance.FromSi(distance.Meters), units.Pressure.FromSi(pressure.Pascals));
        IEnumerable<DataPoint> Along(FarmSolution main, Length start) =>
            Plot.Thin(main.TakeOffs.Count, i => Point(start + main.TakeOffs[i].Distance, main.TakeOffs[i].Pressure))
                .Prepend(Point(start, main.InletPressure));

        var plot = new Plot("Pressure along the main", units.Distance.Title("Distance from the inlet"));
        plot.Y(units.Pressure.Title("Pressure"), leastRange: units.Pressure.FromSi(1e3));
        plot.Line("Mainline", Along(solution, Length.Zero), Pen.Blue);
        foreach (
            (int index, BranchSolution main) in solution
                .Branches.Where(branch => branch.Solution is FarmSolution)
                .Index()
        )
        {
            plot.Line(
                index < MostMainsNamed ? main.Name : null,
                Along((FarmSolution)main.Solution!, main.Distance),
                Pen.Number(index + 1)
            );
        }

        BranchSolution[] fed =
        [
            .. solution
                .Branches.Where(branch => branch.Solution is not (null or FarmSolution))
                .OrderBy(branch => branch.Distance.Meters),
        ];
        plot.Dots(
            "Open branches, after their valves",
            Plot.Thin(fed.Length, i => Point(fed[i].Distance, fed[i].Solution!.InletPressure)),
            Pen.Black
        );
        return plot;
    }
}
