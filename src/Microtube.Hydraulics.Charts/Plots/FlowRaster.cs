using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Charts;

/// <summary>
/// A block in plan as a raster of fixed size, however many emitters it has. Each emitter colours the ground nearest to
/// it.
/// </summary>
internal sealed class FlowRaster
{
    private const int Columns = 150;
    private const int Rows = 100;

    /// <summary>The least that the raster covers either way, in metres.</summary>
    private const double LeastSize = 0.1;

    private readonly double[] _takeOffs;

    public FlowRaster(SubunitSolution solution, DisplayUnit flowUnit)
    {
        Subunit block = solution.Subunit;
        _takeOffs = block.Manifold.Distances();
        double ReachOf(int line) =>
            block.LateralPlaces[line].Direction() * block.AllLaterals[line].Layout.Length.Meters;

        double[] reaches = [0, .. Enumerable.Range(0, block.AllLaterals.Count).Select(ReachOf)];
        Across = new(reaches.Min(), Math.Max(reaches.Max(), reaches.Min() + LeastSize));
        Along = new(
            Around(_takeOffs, 0).From,
            Math.Max(Around(_takeOffs, _takeOffs.Length - 1).To, _takeOffs[0] + LeastSize)
        );

        Paint(0..Columns, 0..Rows, _ => double.NaN);
        for (int line = 0; line < block.AllLaterals.Count; line++)
        {
            LateralPlace place = block.LateralPlaces[line];
            PaintLateral(solution.Laterals[line], place, StripOf(place), flowUnit);
        }
    }

    /// <summary>The least flow in each cell, by column and row, or NaN where there is no emitter.</summary>
    public double[,] Cells { get; } = new double[Columns, Rows];

    /// <summary>What the columns cover: the distance along the laterals.</summary>
    public Interval Across { get; }

    /// <summary>What the rows cover: the distance along the manifold.</summary>
    public Interval Along { get; }

    /// <summary>The stretch of the manifold that a lateral colours.</summary>
    public Interval StripOf(LateralPlace place) => Around(_takeOffs, place.TakeOffNumber - 1);

    /// <summary>
    /// The stretch nearer to one position than to its neighbours. At an end it is as long outward as inward.
    /// </summary>
    private static Interval Around(double[] positions, int i)
    {
        if (positions.Length == 1)
        {
            double half = Math.Max(positions[0] / 2, LeastSize);
            return new(positions[0] - half, positions[0] + half);
        }

        int before = Math.Max(i, 1);
        int after = Math.Min(i + 1, positions.Length - 1);
        double gapBefore = positions[before] - positions[before - 1];
        double gapAfter = positions[after] - positions[after - 1];
        return new(positions[i] - (gapBefore / 2), positions[i] + (gapAfter / 2));
    }

    /// <summary>The pixels that a stretch covers, whichever way it runs, and at least one.</summary>
    private static Range Pixels(Interval stretch, Interval whole, int count)
    {
        int Edge(double position) => (int)Math.Round((position - whole.From) / (whole.To - whole.From) * count);

        int first = Math.Clamp(Edge(Math.Min(stretch.From, stretch.To)), 0, count - 1);
        int end = Math.Clamp(Edge(Math.Max(stretch.From, stretch.To)), first + 1, count);
        return first..end;
    }

    private void PaintLateral(LateralSolution solution, LateralPlace place, Interval strip, DisplayUnit flowUnit)
    {
        Range rows = Pixels(strip, Along, Rows);
        double[] distances = place.Lateral.Layout.Distances();
        int direction = place.Direction();
        for (int i = 0; i < distances.Length; i++)
        {
            Interval around = Around(distances, i);
            double from = i == 0 ? 0 : around.From;
            double to = Math.Min(around.To, distances[^1]);
            Range columns = Pixels(new(direction * from, direction * to), Across, Columns);
            double flow = flowUnit.FromSi(solution.FlowsInCubicMetersPerSecond[i]);
            Paint(columns, rows, before => double.MinNumber(before, flow));
        }
    }

    private void Paint(Range columns, Range rows, Func<double, double> change)
    {
        for (int x = columns.Start.Value; x < columns.End.Value; x++)
        {
            for (int y = rows.Start.Value; y < rows.End.Value; y++)
            {
                Cells[x, y] = change(Cells[x, y]);
            }
        }
    }

    public readonly record struct Interval(double From, double To);
}
