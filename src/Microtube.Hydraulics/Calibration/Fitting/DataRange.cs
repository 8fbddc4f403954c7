namespace Microtube.Hydraulics.Calibration;

internal static class DataRange
{
    /// <summary>The range that some values cover.</summary>
    public static ValidRange Of(ModelVariable variable, IEnumerable<double> values) =>
        new(variable, values.Min(), values.Max());
}
