namespace Microtube.Hydraulics.Maps;

/// <summary>A part of a row's line, by its distances along the bearing.</summary>
internal readonly record struct RowSpan(double From, double To)
{
    public double Length => To - From;
}

/// <summary>Axes in a field's plane: along the rows' bearing, and across it to the right.</summary>
internal sealed class RowFrame
{
    private const int MostCrossings = 10_000_000;

    /// <summary>A line that touches a corner is inside for less than so many metres.</summary>
    private const double Touch = 1e-6;

    /// <param name="degrees">The bearing, clockwise from north.</param>
    public RowFrame(double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        Degrees = degrees;
        Along = new(sin, cos);
        Across = new(cos, -sin);
    }

    public double Degrees { get; }

    public PlanePoint Along { get; }

    public PlanePoint Across { get; }

    /// <summary>The bearing of a step, from 0 up to 360°.</summary>
    public static double BearingOf(PlanePoint step) => Normal(double.RadiansToDegrees(Math.Atan2(step.X, step.Y)));

    public static double Normal(double degrees) => ((degrees % 360) + 360) % 360;

    public PlanePoint At(double across, double along) => (Across * across) + (Along * along);

    /// <summary>
    /// The parts of each of some evenly spaced lines that lie inside an outline, in order along the bearing.
    /// </summary>
    /// <param name="outline">The outline.</param>
    /// <param name="first">How far across the first line is.</param>
    /// <param name="step">How much further the next one is, which may be negative.</param>
    /// <param name="count">The number of lines.</param>
    public RowSpan[][] Inside(Outline outline, double first, double step, int count)
    {
        List<double>[] crossings = [.. Enumerable.Range(0, count).Select(_ => new List<double>())];
        int total = 0;
        foreach (PlanePoint[] ring in outline.Rings)
        {
            for (int corner = 0; corner < ring.Length; corner++)
            {
                PlanePoint from = ring[corner];
                PlanePoint to = ring[(corner + 1) % ring.Length];
                double atFrom = (from.Dot(Across) - first) / step;
                double atTo = (to.Dot(Across) - first) / step;

                // An edge has its lesser end and not its greater, so a line through a corner crosses once.
                int start = (int)Math.Clamp(Math.Ceiling(Math.Min(atFrom, atTo)), 0, count);
                int end = (int)Math.Clamp(Math.Ceiling(Math.Max(atFrom, atTo)), 0, count);
                total += end - start;
                RequireFew(total, nameof(outline));
                for (int line = start; line < end; line++)
                {
                    crossings[line].Add(double.Lerp(from.Dot(Along), to.Dot(Along), (line - atFrom) / (atTo - atFrom)));
                }
            }
        }

        return Array.ConvertAll(crossings, InPairs);
    }

    private static void RequireFew(int crossings, string name)
    {
        if (crossings > MostCrossings)
        {
            throw new ArgumentException(
                Invariant($"The rows would cross the outline more than {MostCrossings:N0} times, which is the limit."),
                name
            );
        }
    }

    private static RowSpan[] InPairs(List<double> crossings)
    {
        crossings.Sort();
        return [.. crossings.Chunk(2).Select(pair => new RowSpan(pair[0], pair[1])).Where(span => span.Length > Touch)];
    }
}
