using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Subunits;

/// <summary>Blocks with footers that several classes of tests share.</summary>
internal static class Joined
{
    /// <summary>Rows of unequal length on both sides, over slopes and with outlet rises. Its ends are capped.</summary>
    public static Subunit Uneven { get; } =
        Subunit
            .Of(
                PipeLayout.Of(Mm(16), 4, M(1.5)).WithSlope(Percent(-2)).WithOutletRise(M(0.2)),
                [Row(60, 1), Row(45, 1), Row(30, 0), Row(12, -1)]
            )
            .WithOppositeSide([null, Row(20, -1), Row(40, -1), null]);

    public static Subunit Unfed { get; } = Uneven.WithEndsJoined(Mm(12), tail: M(0.5));

    public static Subunit Fed { get; } = Uneven.WithEndsJoined(Mm(12), tail: M(0.5), isFed: true);

    /// <summary>
    /// 41 outlets of 2 L/h, a metre apart and a metre from the inlet either way. Each end gives 41 L/h, and the streams
    /// meet at outlet 21.
    /// </summary>
    public static Subunit EvenRow { get; } =
        Subunit
            .FedFromBothEnds(PipeLayout.Of(Mm(12), 41, M(1)).WithEmitters(Emitter.Compensating(Lh(2), KPa(50))), Mm(12))
            .WithFooter(Footer.Of(PipeLayout.Of(Mm(12), 1, M(1)), tail: M(0.5)).WithFeed(M(0.5)));

    public static Lateral Row(int outlets, double slope = 0) =>
        PipeLayout
            .Of(Mm(7), outlets, M(0.5))
            .WithSlope(Percent(slope))
            .WithOutletRise(M(0.1))
            .WithInsertionLoss(MinorLoss.Constant(0.3))
            .WithEmitters(Papers.Dripper);

    public static Subunit Either(bool isFed) => isFed ? Fed : Unfed;
}
