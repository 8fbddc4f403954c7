using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// Finds the longest lateral whose tubes can all be sized at a design's pressure. Each outlet added takes pressure from
/// all before it, so the lengths that work are one interval.
/// </summary>
internal sealed class LongestDesignSearch(SizedTubes design, double shortestTube)
{
    private const double Rounding = 1e-12;

    private readonly Lateral _lateral = (Lateral)design.Problem.Network;
    private readonly double _inlet = design.Solution.Raw.InletPressure;

    private int _trials;

    public SizedTubes Find()
    {
        if (design.Outcome is not null)
        {
            throw new DesignException(
                $"FindLongest takes a design for one pressure, and this one is for several {design.Outcome.Goal.Noun}s."
            );
        }

        KnownLength known = LateralResizer.MostOutlets(_lateral.Layout, design.Problem.HasOneFlow ? null : "flows");
        int works = 0;
        int fails = known.Outlets + 1;
        while (fails - works > 1)
        {
            // The count doubles until it fails, so that a short answer costs no long line.
            int count = Math.Min((2 * works) + 1, (works + fails) / 2);
            Job.ReportOpenEnded(this, _trials++, usualSteps: 20);
            if (Works(count))
            {
                works = count;
            }
            else
            {
                fails = count;
            }
        }

        if (works == 0)
        {
            throw new DesignException(
                $"At {Say.Pressure(_inlet)} even the tube at outlet 1 would be shorter than "
                    + $"{Say.TubeLength(shortestTube)}. Size the design at more pressure.",
                outletNumber: 1
            );
        }

        return SizerOf(works).At(_inlet, [.. InsertionLossCheck.Find(_lateral), .. known.WarningsAt(works)]);
    }

    private bool Works(int count) =>
        SizerOf(count).InletFor(shortestTube).Inlet <= _inlet + (Rounding * Math.Abs(_inlet));

    private TubeSizer SizerOf(int count)
    {
        double[] given = design.Problem.Flows;
        double[] flows = [.. Enumerable.Range(0, count).Select(i => given[Math.Min(i, given.Length - 1)])];
        return new(design.Problem with { Network = LateralResizer.WithCount(_lateral, count), Flows = flows });
    }
}
