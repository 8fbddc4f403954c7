using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>How many tubes to cut of one length.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class CutCount
{
    internal CutCount(Length length, int count)
    {
        Length = length;
        Count = count;
    }

    /// <summary>The length.</summary>
    public Length Length { get; }

    /// <summary>The number of tubes.</summary>
    public int Count { get; }

    /// <summary>The number and the length.</summary>
    public override string ToString() => $"{Say.Count(Count, "tube")} of {Say.TubeLength(Length.Meters)}";
}
