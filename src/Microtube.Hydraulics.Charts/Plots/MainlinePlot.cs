using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using OxyPlot;
using OxyPlot.Axes;

namespace Microtube.Hydraulics.Charts;

/// <summary>The pressure along a farm's mains, and after the valves of each block, above their ground.</summary>
internal static class MainlinePlot
{
    private const int MostMainsNamed = 6;

    // Shares of the height.
    private const double GroundTop = 0.3;
    private const double PressureBottom = 0.37;

    public static Plot Of(FarmSolution solution, UnitSet units)
    {
        var plot = new Plot("Pressure along the main", units.Distance.Title("Distance from the inlet"));
        plot.Model.PlotMargins = new(66, double.NaN, double.NaN, double.NaN);
        plot.Model.PlotAreaBorderThickness = new(0, 0, 0, 1);
        LinearAxis pressureAxis = ProfilePlot.Panel(plot, units.Pressure, "Pressure", 1e3, PressureBottom, to: 1);
        LinearAxis groundAxis = ProfilePlot.Panel(plot, units.Distance, "Ground", 0.5, from: 0, GroundTop);
        pressureAxis.IntervalLength = groundAxis.IntervalLength;

        foreach ((int index, Main main) in MainsOf(solution).Index())
        {
            IReadOnlyList<PipePressure> pipe = main.Solution.PressuresAlongPipe;
            IEnumerable<DataPoint> Along(DisplayUnit unit, Func<PipePressure, double> value) =>
                Plot.Thin(pipe.Count, i =>
                    new(units.Distance.FromSi(main.Distance + pipe[i].Distance.Meters), unit.FromSi(value(pipe[i])))
                );

            string? name = index <= MostMainsNamed ? main.Name : null;
            IEnumerable<DataPoint> pressures = Along(units.Pressure, place => place.Pressure.Pascals);
            IEnumerable<DataPoint> ground = Along(units.Distance, place => main.Height + place.Elevation.Meters);
            plot.Line(name, pressures, Pen.Number(index), pressureAxis);
            plot.Line(null, ground, Pen.Number(index), groundAxis);
        }

        // Dots take the first vertical axis, which is that of pressure.
        plot.Dots("Open branches, after their valves", AfterValves(solution, units), Pen.Black);
        return plot;
    }

    /// <summary>The mainline, and each further main that runs.</summary>
    private static List<Main> MainsOf(FarmSolution solution)
    {
        List<Main> mains = [new("Mainline", solution, Distance: 0, Height: 0, End: solution.Branches.Count)];
        foreach ((int index, BranchSolution branch) in solution.Branches.Index())
        {
            if (branch.Solution is FarmSolution further)
            {
                Main feeder = mains.FindLast(main => index < main.End)!;
                double rise = branch.TakeOff.Elevation.Meters + feeder.Solution.Farm.Mainline.OutletRise.Meters;
                int end = index + 1 + further.Branches.Count;
                mains.Add(new(branch.Name, further, branch.Distance.Meters, feeder.Height + rise, end));
            }
        }

        return mains;
    }

    private static IEnumerable<DataPoint> AfterValves(FarmSolution solution, UnitSet units)
    {
        BranchSolution[] fed =
        [
            .. solution
                .Branches.Where(branch => branch.Solution is not (null or FarmSolution))
                .OrderBy(branch => branch.Distance.Meters),
        ];
        return Plot.Thin(fed.Length, i =>
            new(
                units.Distance.FromSi(fed[i].Distance.Meters),
                units.Pressure.FromSi(fed[i].Solution!.InletPressure.Pascals)
            )
        );
    }

    /// <summary>
    /// A main, with the distance and the height of its inlet from the farm's, and where its branches end among the
    /// farm's.
    /// </summary>
    private sealed record Main(string Name, FarmSolution Solution, double Distance, double Height, int End);
}
