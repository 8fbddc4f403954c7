using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What a lateral needs to know of a block with a footer, since its own inlet may not feed it.</summary>
/// <param name="IsJoined">Whether a footer joins this lateral itself.</param>
/// <param name="StillBelow">Any flow that is no more than this is still water.</param>
/// <param name="Seconds">Its travel times from the block's inlet.</param>
internal sealed record LoopedBlock(bool IsJoined, double StillBelow, Func<double[]> Seconds);

/// <content>The far end of a lateral that a footer joins.</content>
public sealed partial class LateralSolution
{
    /// <summary>
    /// The flow from its far end into a footer, which is negative where the footer feeds it. It is null where no footer
    /// joins it.
    /// </summary>
    public VolumeFlow? TailFlow => IsJoined ? VolumeFlow.FromCubicMetersPerSecond(Raw.EndFlow) : null;

    /// <summary>
    /// The outlet, counted from 1, at which the water from its inlet meets that from a footer. Dirt settles there.
    /// Where a dry stretch parts them, it is the last that the inlet's water reaches. It is null where water runs one
    /// way along the whole lateral.
    /// </summary>
    public int? MeetingOutletNumber => Looped is null ? null : FindMeeting(Looped.StillBelow) + 1;

    internal LoopedBlock? Looped { get; init; }

    internal bool IsJoined => Looped is { IsJoined: true };

    /// <summary>The way that a tail's water runs, in words that follow its flow.</summary>
    internal static string WayOfTail(double flow) => flow < 0 ? "from the footer" : "into the footer";

    private int? FindMeeting(double still)
    {
        if (Raw.EndFlow >= -still || SolvedPipe.SegmentFlow(0) <= still)
        {
            return null;
        }

        return Enumerable.Range(0, Lateral.OutletCount).Last(outlet => SolvedPipe.SegmentFlow(outlet) > still);
    }

    private IEnumerable<(string, string)> TailFacts(UnitSet units)
    {
        if (IsJoined)
        {
            yield return ("Tail", $"{units.Flow.Text(Math.Abs(Raw.EndFlow))} {WayOfTail(Raw.EndFlow)}");
        }

        if (MeetingOutletNumber is { } number)
        {
            string distance = units.Distance.Text(Lateral.Layout.Distances[number - 1]);
            yield return ("Streams meet", Invariant($"at outlet {number}, {distance} along"));
        }
    }
}
