using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using OxyPlot;

namespace Microtube.Hydraulics.Charts;

/// <summary>A draining tank's level against time.</summary>
internal static class TankPlot
{
    public static Plot Of(TankDrain drain, UnitSet units)
    {
        var plot = new Plot(
            $"The tank lasts {UnitSet.Hours.Text(drain.Duration.Seconds)}",
            UnitSet.Hours.Title("Time")
        );
        plot.Y(units.Distance.Title("Level above the inlet")).Minimum = 0;

        DataPoint Point(int i) => new(drain.Levels[i].Time.Hours, units.Distance.FromSi(drain.Levels[i].Level.Meters));
        plot.Line(null, Plot.Thin(drain.Levels.Count, Point), Pen.Blue);
        return plot;
    }
}
