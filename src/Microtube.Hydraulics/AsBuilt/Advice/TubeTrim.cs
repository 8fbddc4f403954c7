using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>One tube to shorten, or to replace by a longer one.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class TubeTrim
{
    internal TubeTrim(OutletPlace place, double present, double wanted)
    {
        Place = place;
        PresentLength = Length.FromMeters(present);
        NewLength = Length.FromMeters(wanted);
    }

    /// <summary>Its outlet.</summary>
    public OutletPlace Place { get; }

    /// <summary>The length that it has.</summary>
    public Length PresentLength { get; }

    /// <summary>The length that it should have.</summary>
    public Length NewLength { get; }

    /// <summary>Whether it must be longer, so that a new tube is cut from the same roll.</summary>
    public bool IsReplaced => NewLength.Meters > PresentLength.Meters;

    /// <summary>What to cut off, or null where it is replaced.</summary>
    public Length? CutOff => IsReplaced ? null : Length.FromMeters(PresentLength.Meters - NewLength.Meters);

    /// <summary>What to do, and where.</summary>
    public override string ToString() =>
        $"{(IsReplaced ? "Replace" : "Shorten")} the tube at {Place}: "
        + $"{Say.TubeLength(PresentLength.Meters)} to {Say.TubeLength(NewLength.Meters)}";
}
