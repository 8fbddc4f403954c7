using System.Globalization;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;

namespace Microtube.Hydraulics.Tests.Epanet;

/// <summary>What the file says. That EPANET then gives our flows is checked by .ci/epanet, in EPANET itself.</summary>
public class EpanetFileTests
{
    private static readonly PipeLayout Exact = PipeLayout
        .Of(Mm(13.6), 3, M(0.5))
        .WithFriction(FrictionModel.SwameeJain(Mm(0.0015)))
        .WithInsertionLoss(MinorLoss.Constant(0.3));

    [Fact]
    public void What_EPANET_can_express_is_written_as_it_is_in_any_culture()
    {
        Lateral lateral = Exact
            .WithSlope(Percent(-2))
            .WithEmitters([Papers.Dripper, Papers.Tube.Cut(M(0.75)), Emitter.Plugged]);
        EpanetFile file = lateral.SolveAtInletPressure(KPa(20)).ToEpanet();
        string text = InCulture("pt-BR", () => file.ToText());

        Assert.Empty(file.Warnings);
        Assert.Equal(
            [
                "P1 Inlet O1 0.5 13.6 0.0015 0.3 Open",
                "P2 O1 O2 0.5 13.6 0.0015 0.3 Open",
                "T2 O2 D2 0.75 0.8 0.0001 9 CV",
                "P3 O2 O3 0.5 13.6 0.0015 0.3 Open",
            ],
            Section(text, "PIPES")
        );
        Assert.Equal("D2 -0.02", Section(text, "RESERVOIRS")[1]);
        Near(
            2 / 60.0 * Math.Sqrt(998.232 * G / 1e5),
            double.Parse(Assert.Single(Section(text, "EMITTERS")).Split(' ')[1], CultureInfo.InvariantCulture),
            1e-6
        );
    }

    [Fact]
    public void Only_suction_at_an_emitter_takes_the_option_that_EPANET_2_2_lacks()
    {
        Lateral uphill = Exact.WithSlope(Percent(20)).WithEmitters(Papers.Dripper);
        EpanetFile wet = uphill.SolveAtInletPressure(KPa(50)).ToEpanet();
        EpanetFile dryEnd = uphill.SolveAtInletPressure(KPa(2.5)).ToEpanet();

        Assert.DoesNotContain("BACKFLOW", wet.ToText());
        Assert.Contains("\nBACKFLOW ALLOWED NO\n", dryEnd.ToText());
        Assert.Equal([3], Warned(dryEnd, WarningKind.NeedsNewerEpanet).OutletNumbers);
    }

    [Fact]
    public void Every_kind_of_warning_is_in_the_three_lines_of_title_that_EPANET_keeps()
    {
        EpanetFile file = PipeLayout
            .Of(Mm(13.6), 30, M(0.5))
            .WithSlope(Percent(20))
            .WithEmitters(Emitter.Compensating(Lh(2), KPa(50)))
            .SolveAtInletPressure(KPa(10))
            .ToEpanet();
        string kept = string.Join(' ', file.ToText().Split('\n').Skip(1).Take(3));

        Assert.Equal(5, file.Warnings.Count);
        Assert.All(file.Warnings, warning => Assert.Contains(warning.Kind.ToString(), kept));
        Assert.DoesNotContain(';', kept);
    }

    [Fact]
    public void A_flush_carries_its_own_warning_with_those_of_its_line()
    {
        FlushSolution flush = PipeLayout
            .Of(Mm(13.6), 100, M(0.5))
            .WithEmitters(Emitter.Compensating(Lh(2), KPa(50)))
            .Flush()
            .AtInletPressure(KPa(2));

        EpanetFile file = flush.ToEpanet();

        Assert.True(Warns(flush, WarningKind.FlushTooSlow));
        Assert.All(flush.Warnings, warning => Assert.Equal(warning.Message, Warned(file, warning.Kind).Message));
        Assert.Contains("FlushTooSlow", string.Join(' ', file.ToText().Split('\n').Skip(1).Take(3)));
    }

    [Fact]
    public void What_EPANET_cannot_see_between_outlets_is_carried_as_a_warning()
    {
        PipeLayout overHill = PipeLayout
            .Of(Mm(44), 1, M(300))
            .WithTerrain([(M(0), M(0)), (M(150), M(30)), (M(300), M(0))]);
        Farm farm = Farm.Of(overHill, [Branch.To(Exact.WithEmitters(Papers.Dripper))]);

        Assert.Contains("CrestNotPassed", farm.SolveAtInletPressure(KPa(120)).ToEpanet().ToText());
    }

    [Fact]
    public void Text_too_long_for_a_string_is_refused_at_once()
    {
        Lateral row = PipeLayout.Of(Mm(16), 1000, M(0.1)).WithEmitters(Emitter.Plugged);
        Subunit block = Subunit.Of(PipeLayout.Of(Mm(100), 10_000, M(1)), row);
        EpanetFile file = block.SolveOn(Supply.Tank(M(0))).ToEpanet();

        Assert.Contains("Save or WriteTo", Assert.Throws<HydraulicsException>(() => file.ToText()).Message);
    }

    [Fact]
    public void A_block_is_drawn_on_both_sides_of_its_feed()
    {
        Lateral lateral = Exact.WithEmitters(Papers.Dripper);
        string text = Subunit
            .Of(Exact, lateral)
            .WithOppositeSide(lateral)
            .WithFeedAt(M(0.75))
            .SolveAtInletPressure(KPa(100))
            .ToEpanet()
            .ToText();
        Assert.Superset(
            new HashSet<string> { "Inlet 0 0.75", "M3 0 1.5", "O3 1.5 0.5", "O6 -1.5 0.5" },
            Section(text, "COORDINATES").ToHashSet()
        );
        Assert.Equal(
            ["MP1 Inlet M1 0.25", "MP2 Inlet M2 0.25", "MP3 M2 M3 0.5"],
            Section(text, "PIPES").Take(3).Select(line => string.Join(' ', line.Split(' ')[..4]))
        );
    }

    [Fact]
    public void Nothing_is_approximated_in_silence()
    {
        static void Tells(string name, Lateral lateral) =>
            Assert.Contains(
                name,
                Assert
                    .Single(lateral.SolveAtInletPressure(KPa(100)).ToEpanet().Warnings, w =>
                        w.Kind == WarningKind.Approximated
                    )
                    .Message
            );

        Tells("Blasius", Exact.WithFriction(FrictionModel.Blasius()).WithEmitters(Papers.Dripper));
        Tells(
            "step at Re 2000",
            Exact.WithFriction(FrictionModel.SwameeJain(Mm(0), Transition.Step)).WithEmitters(Papers.Dripper)
        );
        Tells("V^1.543", Exact.WithInsertionLoss(MinorLoss.Katsurayama2017).WithEmitters(Papers.Dripper));
        Tells("Compensating", Exact.WithEmitters(Emitter.Compensating(Lh(2), KPa(50))));
        Tells("x = 0.7", Exact.WithEmitters(Papers.Dripper).WithEmitterAt(2, Emitter.PowerLaw(Lh(2), KPa(100), 0.7)));
        Tells("Souza", Exact.WithEmitters(new Tubing(Mm(0.8), MicrotubeModel.SouzaBotrel(-1, 15)).Cut(M(1))));
        Tells("above Re 2000", Exact.WithEmitters(Papers.Tube.Cut(M(0.1))));
        Tells(
            "check valves leak",
            PipeLayout.Of(Mm(13.6), 3, M(9)).WithSlope(Percent(100)).WithEmitters(Papers.Tube.Cut(M(1)))
        );
        Tells("no length", Exact.WithLeadIn(M(0)).WithEmitters(Papers.Dripper));
    }

    [Fact]
    public void A_users_text_stays_in_the_title()
    {
        Fluid fluid = Fluid.Of(
            WaterAt(20).Density,
            WaterAt(20).Viscosity,
            "x\n[DEMANDS]\rO1 99\u2028" + string.Concat(Enumerable.Repeat("[END] ; ", 300)) + new string('é', 3000)
        );
        string[] title =
        [
            .. Exact
                .WithEmitters(Papers.Dripper)
                .WithFluid(fluid)
                .SolveAtInletPressure(KPa(100))
                .ToEpanet()
                .ToText()
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Skip(2)
                .TakeWhile(line => line != ""),
        ];
        Assert.All(title.Skip(1), line => Assert.StartsWith("| ", line));
        Assert.All(title, line => Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(line), 1, 79));
        Assert.EndsWith("discharge.", title[^1]);
        Assert.Contains("[DEMANDS] O1 99", title[0]);
    }

    internal static string[] Section(string text, string name) =>
        [.. text.Split('\n').SkipWhile(line => line != $"[{name}]").Skip(2).TakeWhile(line => line != "")];
}
