using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Makes a lateral shorter, or longer by going on with its last bore and spacing.</summary>
internal static class LateralResizer
{
    /// <summary>The share by which rounding may leave an outlet beyond the terrain's end.</summary>
    private const double Rounding = 1e-10;

    /// <summary>The most outlets that what is known of a pipe allows.</summary>
    /// <param name="layout">The pipe.</param>
    /// <param name="mayGrow">Whether it is known what further outlets would have.</param>
    public static int MostOutlets(PipeLayout layout, bool mayGrow)
    {
        PipeSection last = layout.Data.Sections[^1];
        if (!mayGrow || last.Gaps is not null)
        {
            return layout.OutletCount;
        }

        double groundLeft = (layout.Data.Ground.Reach * (1 + Rounding)) - layout.Data.Length;
        double more = Math.Max(Math.Floor(groundLeft / last.Spacing), 0);
        return (int)Math.Min(layout.OutletCount + more, PipeLayout.MaxOutlets);
    }

    public static Lateral WithCount(Lateral lateral, int count)
    {
        var layout = new PipeLayout(lateral.Layout.Data.WithCount(count), nameof(count));
        var emitters = new LazyList<Emitter>(count, i => lateral.Emitters[lateral.IsUniform ? 0 : i]);
        return new(layout, emitters, lateral.Fluid, lateral.IsUniform);
    }
}
