using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>How large a fault of one kind could be there, besides any that was found, and not show.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class HiddenFault : IDescribed
{
    private readonly FaultSize? _size;

    internal HiddenFault(FaultKind kind, FaultSize? size, double unwatched)
    {
        Kind = kind;
        _size = size;
        UnwatchedShare = Ratio.FromDecimalFractions(size is null ? 1 : unwatched);
    }

    /// <summary>The kind.</summary>
    public FaultKind Kind { get; }

    /// <summary>
    /// The readings rule out a larger one at nine in ten of the places that they watch. It is measured as
    /// <see cref="LineFault.Size"/> is, without a sign, and is null where they watch none.
    /// </summary>
    public Ratio? Size => _size is { } size ? Ratio.FromDecimalFractions(Math.Abs(size.Share)) : null;

    /// <summary>
    /// The share of places at which one of any size could hide, such as a clog where nothing was caught.
    /// </summary>
    public Ratio UnwatchedShare { get; }

    /// <summary>The kind and the size.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units)
    {
        const double WorthTelling = 0.005;
        if (_size is not { } size)
        {
            return Kind == FaultKind.Slope ? "any slope" : $"a {Kind.ToString().ToLowerInvariant()} of any size";
        }

        string words =
            Kind == FaultKind.Slope
                ? $"a slope that is {Say.Percent(Math.Abs(size.Share))} off"
                : size.Words(Kind).Describe(units);
        double unwatched = UnwatchedShare.DecimalFractions;
        return unwatched < WorthTelling ? words : $"{words}, or any at {Say.Percent(unwatched, "0.#")} of the places";
    }
}
