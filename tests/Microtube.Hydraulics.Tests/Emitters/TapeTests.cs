using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Emitters;

public class TapeTests
{
    private static readonly Emitter Tape = Emitter.Tape(Lh(5), M(1), M(0.3), KPa(55), 0.5);
    private static readonly PipeLayout Pipe = PipeLayout.Of(Mm(16.1), 200, M(0.3));

    [Fact]
    public void An_outlet_gives_the_flow_of_one_spacing()
    {
        var rated = Pressure.FromPoundsForcePerSquareInch(8);
        Emitter tape = Emitter.Tape(
            VolumeFlow.FromUsGallonsPerMinute(0.4),
            Length.FromFeet(100),
            Length.FromInches(12),
            rated,
            0.5
        );

        Near(0.24, tape.FlowAt(rated).UsGallonsPerHour, 1e-7);
        Near(0.12, tape.FlowAt(rated / 4).UsGallonsPerHour, 1e-7);
        Assert.Equal(
            "Tape, 24 gph per 100 ft from outlets 12 in apart, at 8 psi, x = 0.5",
            tape.NameIn(DisplayUnits.US)
        );
    }

    [Fact]
    public void A_farm_of_tape_runs_and_is_exported_as_its_power_law_is()
    {
        static FarmSolution Solved(Emitter emitter)
        {
            Subunit block = Subunit.Of(PipeLayout.Of(Mm(35), 4, M(1)), Pipe.WithEmitters(emitter));
            return Farm.Of(PipeLayout.Of(Mm(50), 1, M(30)), [Branch.To(block)]).SolveAtInletPressure(KPa(70));
        }

        FarmSolution plain = Solved(Emitter.PowerLaw(Lh(1.5), KPa(55), 0.5));

        Near(plain.InletFlow.LitersPerHour, Solved(Tape).InletFlow.LitersPerHour, 1e-12);
        Assert.Empty(Solved(Tape).Warnings);
        Assert.Equal(
            plain.ToEpanet().Warnings.Select(warning => warning.Message),
            Solved(Tape).ToEpanet().Warnings.Select(warning => warning.Message)
        );
    }

    [Fact]
    public void Tape_at_another_spacing_than_its_own_warns()
    {
        static LateralSolution On(PipeLayout pipe) => pipe.WithEmitters(Tape).SolveAtInletPressure(KPa(60));

        HydraulicWarning warning = Warned(On(Pipe.Then(Mm(16.1), 5, M(0.5))), WarningKind.OutsideModelRange);

        Assert.Contains(
            "outlets 201–205 is rated with outlets 30.0 cm apart and laid with them 50.0 cm",
            warning.Message
        );
        Assert.Empty(On(Pipe.WithLeadIn(M(4))).Warnings);
        Assert.Empty(On(Pipe.WithSpacing(Length.FromInches(12))).Warnings);
    }

    [Fact]
    public void Its_numbers_can_be_changed_and_are_checked()
    {
        Near(3, Tape.WithParameter("spacing", 0.6).FlowAt(KPa(55)).LitersPerHour, 1e-12);
        Refused("perLength", "0", () => Emitter.Tape(Lh(5), M(0), M(0.3), KPa(55), 0.5));
        Refused("spacing", "0", () => Emitter.Tape(Lh(5), M(1), M(0), KPa(55), 0.5));
    }
}
