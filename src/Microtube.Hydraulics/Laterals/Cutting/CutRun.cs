using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Neighbouring outlets of one lateral that take the same length of tube.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class CutRun
{
    internal CutRun(int lateralNumber, int firstOutlet, int lastOutlet, double meters)
    {
        LateralNumber = lateralNumber;
        FirstOutletNumber = firstOutlet;
        LastOutletNumber = lastOutlet;
        Length = Length.FromMeters(meters);
    }

    /// <summary>The lateral, counted from 1. It is always 1 in the plan of a single lateral.</summary>
    public int LateralNumber { get; }

    /// <summary>The first outlet, counted from 1 at that lateral's inlet.</summary>
    public int FirstOutletNumber { get; }

    /// <summary>The last outlet.</summary>
    public int LastOutletNumber { get; }

    /// <summary>The number of tubes.</summary>
    public int Count => LastOutletNumber - FirstOutletNumber + 1;

    /// <summary>The length of each.</summary>
    public Length Length { get; }

    internal string Outlets =>
        Count == 1 ? Invariant($"{FirstOutletNumber}") : Invariant($"{FirstOutletNumber}–{LastOutletNumber}");

    /// <summary>The run in words, such as "outlets 1–38: 76 cm".</summary>
    public override string ToString()
    {
        string noun = Count == 1 ? "outlet" : "outlets";
        double centimeters = UnitSet.Metric.TubeLength.FromSi(Length.Meters);
        return Invariant($"{noun} {Outlets}: {centimeters:0.##} cm");
    }
}
