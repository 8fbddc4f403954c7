using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Subunits;

/// <summary>The smallest footer through whose valve every lateral is scoured.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FooterChoice : HydraulicResult
{
    internal FooterChoice(Subunit subunit, double bore, FlushSolution flush)
    {
        Subunit = subunit;
        InnerDiameter = Length.FromMeters(bore);
        Flush = flush;
    }

    /// <summary>The block with that footer, in its own water.</summary>
    public Subunit Subunit { get; }

    /// <summary>The footer's bore.</summary>
    public Length InnerDiameter { get; }

    /// <summary>The block while it is flushed.</summary>
    public FlushSolution Flush { get; }

    internal override Summary Summarize(UnitSet units)
    {
        Summary flush = Flush.Summarize(units);
        return flush with
        {
            Title = $"Footer of {units.Bore.Text(InnerDiameter.Meters)} bore",
            Facts = [.. flush.Facts, ("Slowest tail", units.Velocity.Text(Flush.EndVelocity.MetersPerSecond))],
        };
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings() =>
        [.. Flush.Warnings, .. InsertionLossCheck.Find(Subunit)];
}
