using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The most outlets that what is known of a pipe allows, and what it is that ends there.</summary>
internal readonly record struct KnownLength(int Outlets, string End)
{
    /// <summary>A warning if a search for the longest lateral got this far.</summary>
    public IEnumerable<HydraulicWarning> WarningsAt(int found)
    {
        if (found == Outlets)
        {
            Phrase what =
                $"The search stopped at outlet {Outlets:N0}, at {End}, and not at the limit, "
                + $"which a longer lateral may meet too.";
            yield return new(WarningKind.SearchCutShort, what, $"Give it more to go on, if the row can be longer.");
        }
    }
}

/// <summary>Makes a lateral shorter, or longer by going on with its last bore and spacing.</summary>
internal static class LateralResizer
{
    /// <summary>The share by which rounding may leave an outlet beyond the terrain's end.</summary>
    private const double Rounding = 1e-10;

    /// <param name="layout">The pipe.</param>
    /// <param name="listed">What is listed outlet by outlet besides, such as "emitters", or null if nothing is.</param>
    public static KnownLength MostOutlets(PipeLayout layout, string? listed)
    {
        PipeSection last = layout.Data.Sections[^1];
        if (listed is not null || last.Gaps is not null)
        {
            return new(layout.OutletCount, $"the end of the listed {listed ?? "positions"}");
        }

        double groundLeft = (layout.Data.Ground.Reach * (1 + Rounding)) - layout.Data.Length;
        double onGround = layout.OutletCount + Math.Max(Math.Floor(groundLeft / last.Spacing), 0);
        int most = (int)Math.Min(onGround, PipeLayout.MaxOutlets);

        int beforeCliff = layout.Data.WithCount(most).FirstImpossibleSegment();
        if (beforeCliff >= 0)
        {
            return new(beforeCliff, "a step in the terrain that is higher than the spacing");
        }

        return new(most, onGround > most ? "the most outlets that a pipe may have" : "the end of the terrain profile");
    }

    public static KnownLength MostOutlets(Lateral lateral) =>
        MostOutlets(lateral.Layout, lateral.IsListed ? "emitters" : null);

    public static Lateral WithCount(Lateral lateral, int count) =>
        lateral.On(new PipeLayout(lateral.Layout.Data.WithCount(count), nameof(count)));
}
