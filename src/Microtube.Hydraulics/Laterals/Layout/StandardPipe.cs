using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// One size of a <see cref="PipeSeries"/>. Its figures are second-hand, and its bore is the outer diameter less twice
/// the least wall, so a real one's is a little smaller.
/// </summary>
/// <example>
/// <code>
/// PipeLayout manifold = PipeLayout.Of(StandardPipe.Named("PE100 PN10 50"), outlets: 20, Length.FromMeters(1.5));
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class StandardPipe
{
    /// <summary>A bore is rounded to so many decimals of a metre, which takes off the dust of the subtraction.</summary>
    private const int BoreDecimals = 9;

    private readonly string _series;
    private readonly double _outer;
    private readonly double _wall;

    internal StandardPipe(string series, string size, double nominal, double outer, double wall, double? rating)
    {
        _series = series;
        _outer = outer;
        _wall = wall;
        NominalSize = size;
        Nominal = nominal;
        Bore = Math.Round(outer - (2 * wall), BoreDecimals);
        Rating = rating;
    }

    /// <summary>Its series and its size, such as "PE100 SDR17 PN10 32 mm".</summary>
    public string Name => $"{_series} {NominalSize}";

    /// <summary>Its series, with the standard and the source of the figures.</summary>
    public PipeSeries Series => field ??= PipeSeries.All.Single(series => series.Name == _series);

    /// <summary>The size that it is sold by, such as "32 mm" or "1-1/2 in".</summary>
    public string NominalSize { get; }

    /// <summary>Its outer diameter.</summary>
    public Length OuterDiameter => Length.FromMeters(_outer);

    /// <summary>The least thickness of its wall.</summary>
    public Length Wall => Length.FromMeters(_wall);

    /// <summary>Its bore.</summary>
    public Length InnerDiameter => Length.FromMeters(Bore);

    /// <summary>
    /// Its nominal pressure, or null where its series gives none. Pipe that is warmer than 20 °C stands less.
    /// </summary>
    public Pressure? PressureRating => Rating is null ? null : Pressure.FromPascals(Rating.Value);

    /// <summary>The number of its nominal size, in millimetres or inches.</summary>
    internal double Nominal { get; }

    internal double Bore { get; }

    internal double? Rating { get; }

    /// <summary>
    /// The one pipe that a name fits: its size, with as much of its series as tells it from the others, in any order
    /// and letter case. "PE100 PN10 32", "PVC 50 mm PN6" and "1 1/2 in Sch 40" will do.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The name fits none, or several, as "PE 32" does. The message lists those that it might mean.
    /// </exception>
    public static StandardPipe Named(string name) =>
        PipeNames.Find(Guard.NotNull(name), [.. PipeSeries.All.SelectMany(series => series.Pipes)], nameof(name));

    /// <summary>Its name, its bore and its rating, and where those come from.</summary>
    public override string ToString()
    {
        string rating = Rating is { } pascals ? $", rated {Say.Pressure(pascals, Say.AsGiven)}" : "";
        return $"{Name}: {Say.Bore(Bore, Say.AsGiven)} bore{rating} ({Series.Source})";
    }
}
