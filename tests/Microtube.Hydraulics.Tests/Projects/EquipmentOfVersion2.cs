using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Projects;

namespace Microtube.Hydraulics.Tests.Projects;

/// <summary>The part of the frozen file of version 2 that holds equipment as it is sold.</summary>
internal static class EquipmentOfVersion2
{
    private static readonly Emitter Tape = Emitter.Tape(Lh(500), M(100), M(0.3), KPa(55), 0.5);
    private static readonly StandardPipe Pipe = StandardPipe.Named("PE40 PN4 16");

    /// <summary>Each adds one thing that version 1 cannot hold.</summary>
    public static Func<Project, Project>[] Additions { get; } =
    [
        project => project.With("tape", PipeLayout.Of(Mm(16.1), 20, M(0.3)).WithEmitters(Tape)),
        project =>
            project.With(
                "nearly",
                PipeLayout
                    .Of(Mm(16), 20, M(0.5))
                    .WithEmitters(Emitter.NearlyCompensating(Lh(2), KPa(150), 0.04, KPa(70), KPa(400)))
            ),
        project => project.With("named", PipeLayout.Of(Pipe, 20, M(0.5)).WithEmitters(Papers.Dripper)),
        project => project.With("rated", PipeCatalogue.Of([PipeSize.Of(Pipe, 0.25)])),
        project => project.With("rolled", PipeCatalogue.Of([new PipeSize(Mm(28), 1.3).WithRollLength(M(100))])),
        project => project.With("prices", Prices()),
        project =>
            project.With(
                "thirtieths",
                PriceList.Empty.WithWaste(Ratio.FromDecimalFractions(1 / 30.0), Ratio.FromDecimalFractions(2 / 30.0))
            ),
    ];

    public static Project WithEquipment(this Project project) => Additions.Aggregate(project, (all, add) => add(all));

    private static PriceList Prices() =>
        PriceList
            .Empty.WithPipe(Mm(13.6), 0.25, M(400), "black 16")
            .WithTubing(Mm(0.8), rollLength: M(500))
            .WithTape(Tape, 0.05)
            .WithEmitter(Papers.Dripper, 0.1)
            .WithPrice(MaterialKind.TakeOff, 0.3)
            .WithPrice(MaterialKind.Tee, 2)
            .WithPrice(MaterialKind.EndCap, 0.15)
            .WithPrice(MaterialKind.FlushValve, 4)
            .WithPrice(MaterialKind.Valve, 12)
            .WithPrice(MaterialKind.Regulator, 9)
            .WithWaste(Percent(5), Percent(2));
}
