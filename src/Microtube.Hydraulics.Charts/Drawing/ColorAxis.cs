using OxyPlot.Axes;

namespace Microtube.Hydraulics.Charts;

/// <summary>The colour scale of a map, in a form that survives trimming.</summary>
internal sealed class ColorAxis : LinearColorAxis
{
    /// <summary>
    /// A map asks for this to learn whether its scale has changed since it was last drawn. OxyPlot's own answer reads
    /// every property by reflection, and throws once the trimmer has removed a getter.
    /// </summary>
    public override int GetElementHashCode() => HashCode.Combine(ActualMinimum, ActualMaximum, Palette);
}
