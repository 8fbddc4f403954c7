using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Projects;

/// <summary>
/// The project that the frozen file of version 2 holds: all that it adds. Once that is released, change neither.
/// </summary>
internal static class EveryKindOfVersion2
{
    public static Project Project()
    {
        PipeRoute taped = PipeRoute.Through(new(M(0), M(0)), new(M(3), M(4)), new(M(3), M(-2.5)));
        PipeRoute mapped = taped
            .WithOrigin(latitude: -22.7137, longitude: -47.6301)
            .WithGroundAccuracy(M(0.15))
            .WithCoarseCell(M(30))
            .WithWarnings([Doubt(WarningKind.DoubtfulMap), Doubt(WarningKind.UncertainGround)]);
        return Hydraulics
            .Projects.Project.Empty.With("taped", Along(taped))
            .With("mapped", Along(mapped))
            .With("joined", Joined())
            .WithEquipment()
            .WithSupplies();
    }

    private static Subunit Joined()
    {
        Lateral row = PipeLayout.Of(Mm(13.6), 20, M(0.5)).WithSlope(Percent(-1)).WithEmitters(Papers.Dripper);
        PipeLayout tapered = PipeLayout.Of(Mm(25), 2, M(1.5)).Then(Mm(20), 1).WithPressureRating(KPa(400));
        return Subunit
            .Of(PipeLayout.Of(Mm(32), 3, M(1.5)), row)
            .WithOppositeSide([row, null, row])
            .WithFooter(Footer.Of(tapered, tail: M(0.4)).WithFeed(M(12)))
            .WithFooter(Footer.Of(PipeLayout.Of(Mm(20), [M(0), M(3)])), ManifoldSide.Opposite);
    }

    private static Lateral Along(PipeRoute route) =>
        PipeLayout
            .Of(Mm(13.6), 20, M(0.5))
            .WithRoute(route, [(M(0), M(512)), (M(4), M(512.3)), (M(10), M(511.9))])
            .WithEmitters(Papers.Dripper);

    private static HydraulicWarning Doubt(WarningKind kind) =>
        HydraulicWarning.Of(
            kind,
            units => units == DisplayUnits.US ? "The ground falls 98 ft." : "The ground falls 30 m.",
            _ => "Check its «unit»."
        );
}
