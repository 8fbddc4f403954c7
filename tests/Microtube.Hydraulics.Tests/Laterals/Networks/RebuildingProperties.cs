using System.Reflection;
using FsCheck.Xunit;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Projects;
using Microtube.Hydraulics.Subunits;
using Microtube.Hydraulics.Uniformity;

namespace Microtube.Hydraulics.Tests.Laterals;

/// <summary>
/// A network with every setting goes through every call that returns one, and only what was asked changes.
/// </summary>
public class RebuildingProperties
{
    private static readonly Pressure Inlet = KPa(60);
    private static readonly DesignLimit Easy = DesignLimit.LeastPressure(KPa(1));
    private static readonly Tubing Coiled = Papers.Tube.WithWinding(Winding.Coil(Mm(50)));
    private static readonly PipeCatalogue OneSize = PipeCatalogue.Of([new(Mm(30), 1)]);
    private static readonly Shift Everything = Shift.Of("all", Duration.FromHours(1), "block", "further");

    private static readonly OperatingCondition OtherWater = OperatingCondition.At(Inlet).WithFluid(WaterAt(5));
    private static readonly OperatingCondition OtherWeather = OtherWater.WithHeating(Papers.Sun(55));

    private static readonly Call<Lateral>[] LateralCalls =
    [
        new("WithFluid", row => row.WithFluid(WaterAt(3)), "fluid"),
        new("WithHeating", row => row.WithHeating(Heating.None), "heating"),
        new("WithLayout", row => row.WithLayout(row.Layout.WithInnerDiameter(Mm(30))), "bores"),
        new("WithEmitterAt", row => row.WithEmitterAt(2, Emitter.Plugged), "emitters"),
        new("WithEmitters", row => row.WithEmitters(Papers.Dripper), "emitters", "targets", "design pressure"),
        new("FindLongest", row => row.FindLongest(Easy, Inlet).Network),
        new("FindSmallestBore", row => row.FindSmallestBore([Mm(30)], Easy, Inlet).Network, "bores"),
        new("CheapestLateral", row => OneSize.CheapestLateral(row, Easy, OtherWeather).Network, "bores"),
    ];

    private static readonly Call<Subunit>[] BlockCalls =
    [
        new("WithFluid", block => block.WithFluid(WaterAt(3)), "fluid"),
        new("WithHeating", block => block.WithHeating(Heating.None), "heating"),
        new("WithManifold", block => block.WithManifold(block.Manifold.WithInnerDiameter(Mm(30))), "bores"),
        new("WithFeedAt", block => block.WithFeedAt(M(2)), "feeds"),
        new("WithLateralAt", block => block.WithLateralAt(2, block.AllLaterals[1].WithFluid(WaterAt(3)))),
        new("WithOppositeSide", block => block.WithOppositeSide([null, block.AllLaterals[2], null])),
        new("WithFooter", block => block.WithFooter(null, ManifoldSide.Opposite), "footers"),
        new("WithEndsJoined", block => block.WithHeating(Heating.None).WithEndsJoined(Mm(20)), "heating", "footers"),
        new("FindLongest", block => block.WithFeedAt(M(0)).FindLongest(Easy, Inlet).Network, "feeds"),
        new("FindSmallestBore", block => block.FindSmallestBore([Mm(30)], Easy, Inlet).Network, "bores"),
        new("FindFeedPosition", block => block.FindFeedPosition(Inlet).Network, "feeds"),
        new("CheapestManifold", block => OneSize.CheapestManifold(block, Easy, WeatherFor(block)).Network, "bores"),
        new(
            "SizeMicrotubes",
            block => block.SizeMicrotubes(Coiled, block.TargetFlows).AtInletPressure(KPa(70)).CutToLengths(2).Network,
            "emitters",
            "design pressure"
        ),
    ];

    private static readonly Call<Farm>[] FarmCalls =
    [
        new("WithFluid", farm => farm.WithFluid(WaterAt(3)), "fluid"),
        new("WithHeating", farm => farm.WithHeating(Heating.None), "heating"),
        new("WithMainline", farm => farm.WithMainline(farm.Mainline.WithInnerDiameter(Mm(30))), "bores"),
        new("WithBranchAt", farm => farm.WithBranchAt(1, farm.Branches[0].WithFitting(null)), "valves"),
        new("During", farm => farm.During(Everything)),
        new("RunShifts", farm => farm.RunShifts([Everything], Supply.Tank(M(6))).Shifts[0].Solution.Network),
        new("FindPumpDuty", farm => farm.FindPumpDuty([Everything], KPa(30)).Governing.Solution.Network),
        new(
            "CheapestMainline",
            farm => OneSize.CheapestMainline(farm, Easy, WeatherFor(farm), [Everything]).Network,
            "bores"
        ),
        new(
            "SizeMicrotubes",
            farm => farm.SizeMicrotubes(Coiled, farm.TargetFlows).AtInletPressure(KPa(70)).CutToStep(M(0.01)).Network,
            "emitters",
            "design pressure"
        ),
    ];

    [Property(MaxTest = 5)]
    public void A_lateral_keeps_all_that_was_not_changed(Draw draw) => Check(AnyRow(draw), LateralCalls);

    [Property(MaxTest = 5)]
    public void So_does_a_block(Draw draw) => Check(AnyBlock(draw), BlockCalls);

    [Property(MaxTest = 5)]
    public void So_does_a_farm(Draw draw) => Check(AnyFarm(draw), FarmCalls);

    [Property(MaxTest = 5)]
    public void So_does_a_block_with_footers_in_every_call_that_does_not_refuse_it(Draw draw)
    {
        bool isFed = draw.Chance(0.5);
        string[] refusing =
        [
            "FindLongest",
            "CheapestManifold",
            .. isFed ? ["FindFeedPosition"] : Array.Empty<string>(),
        ];
        Subunit block = Unheated(draw, JoinedBlock(draw, isFed).SizeMicrotubes(Coiled, AnyFlows(draw, 14))).Subunit;
        Call<Subunit> smallestFooter = new(
            "FindSmallestFooter",
            same => same.FindSmallestFooter([Mm(10)], Speed.FromMetersPerSecond(1e-3), OtherWater).Subunit,
            "footers"
        );

        Check(block, [smallestFooter, .. BlockCalls.Where(call => !refusing.Contains(call.Name))]);
        Assert.All(BlockCalls.Where(call => refusing.Contains(call.Name)), call =>
            Assert.Contains("footer", Assert.Throws<DesignException>(() => call.Apply(block)).Message)
        );
    }

    [Property(MaxTest = 5)]
    public void So_does_a_farm_with_footers(Draw draw)
    {
        Farm bare = BareFarm(draw, JoinedBlock(draw, isFed: draw.Chance(0.5)));

        Check(Unheated(draw, bare.SizeMicrotubes(Coiled, AnyFlows(draw, 17))).Farm, FarmCalls);
    }

    [Property(MaxTest = 10)]
    public void So_do_the_two_halves_of_a_row(Draw draw)
    {
        Lateral row = AnyRow(draw);

        ManifoldPosition split = row.FindManifoldPosition(Inlet);

        Lateral backward = split.Backward?.Lateral;
        Lateral forward = split.Forward?.Lateral;
        Assert.Equal(row.Emitters, [.. backward?.Emitters.Reverse() ?? [], .. forward?.Emitters ?? []]);
        Assert.Equal<double[]>(
            row.SizedFlows,
            [.. Enumerable.Reverse(backward?.SizedFlows ?? []), .. forward?.SizedFlows ?? []]
        );
        foreach (Lateral half in new[] { backward, forward }.OfType<Lateral>())
        {
            Assert.Empty(Changes(row, half).Except(["emitters", "targets", "bores", "places"]));
        }
    }

    [Fact]
    public void Every_method_that_returns_its_own_kind_of_network_is_tried()
    {
        static IEnumerable<string> Untried<T>(Call<T>[] calls) =>
            typeof(T)
                .GetMethods(BindingFlags.Public | BindingFlags.Instance)
                .Where(method => method.ReturnType == typeof(T))
                .Select(method => method.Name)
                .Except(calls.Select(call => call.Name));

        Assert.Empty(Untried(LateralCalls));
        Assert.Empty(Untried(BlockCalls));
        Assert.Empty(Untried(FarmCalls));
    }

    private static void Check<T>(T network, Call<T>[] ownCalls)
        where T : Network
    {
        Call<T>[] calls =
        [
            .. ownCalls,
            new("SolveUnder", same => same.SolveUnder(OperatingCondition.On(Supply.Tank(M(6)))).Network),
            new("SolveUnder in other weather", same => same.SolveUnder(WeatherFor(same)).Network, "fluid", "heating"),
            new("Project", same => Project.FromJson(Project.Empty.With("it", same).ToJson()).Networks["it"]),
        ];

        Assert.NotEmpty(network.TargetFlows);
        Assert.Equal(Inlet.Pascals, network.DesignPressure?.Pascals);
        Assert.Empty(
            from call in calls
            from change in Changes(network, call.Apply(network)).Except(call.MayChange)
            select $"{call.Name} changed the {change}"
        );
    }

    /// <summary>A footer takes no heating.</summary>
    private static OperatingCondition WeatherFor(Network network) => network.Joined().Any() ? OtherWater : OtherWeather;

    private static IEnumerable<string> Changes(Network before, Network after)
    {
        Dictionary<string, object[]> now = SettingsOf(after);
        return SettingsOf(before).Where(was => !was.Value.SequenceEqual(now[was.Key])).Select(was => was.Key);
    }

    private static Dictionary<string, object[]> SettingsOf(Network network)
    {
        Network[] parts = [.. PartsOf(network)];
        PipeLayout[] pipes = Array.ConvertAll(parts, PipeOf);
        IEnumerable<Branch> branches = parts.OfType<Farm>().SelectMany(farm => farm.Branches);
        return new()
        {
            ["fluid"] = [.. parts.Select(part => part.Fluid)],
            ["heating"] = [.. parts.Select(part => part.Heating)],
            ["design pressure"] = [.. parts.Select(part => part.DesignPressure?.Pascals)],
            ["targets"] = [.. parts.SelectMany(part => part.TargetFlows).Select(flow => flow.CubicMetersPerSecond)],
            ["emitters"] = [.. network.AllLaterals.SelectMany(row => row.Emitters)],
            ["bores"] = [.. pipes.SelectMany(pipe => pipe.Data.Bores())],
            ["places"] = [.. pipes.SelectMany(pipe => pipe.Distances), .. pipes.Select(pipe => pipe.Data.Ground)],
            ["losses"] = [.. pipes.Select(pipe => (pipe.Data.Friction, pipe.Data.GivenLoss))],
            ["rises and ratings"] = [.. pipes.Select(pipe => (pipe.Data.OutletRise, pipe.Data.Rating))],
            ["feeds"] = [.. parts.OfType<Subunit>().Select(block => block.FeedDistance.Meters)],
            ["footers"] = [.. parts.OfType<Subunit>().Select(block => (block.Footer, block.OppositeFooter))],
            ["valves"] =
            [
                .. branches.Select(branch => (branch.Name, branch.Fitting, branch.Regulator, branch.IsClosed)),
            ],
        };
    }

    private static IEnumerable<Network> PartsOf(Network network) =>
        network switch
        {
            Farm farm => [farm, .. farm.Branches.SelectMany(branch => PartsOf(branch.Network))],
            Subunit block => [block, .. block.AllLaterals],
            _ => [network],
        };

    private static PipeLayout PipeOf(Network network) =>
        network switch
        {
            Farm farm => farm.Mainline,
            Subunit block => block.Manifold,
            _ => ((Lateral)network).Layout,
        };

    private static PipeLayout AnyPipe(Draw draw, double bore, int outlets) =>
        PipeLayout
            .Of(Mm(bore), outlets, M(1))
            .WithLeadIn(M(2))
            .WithTerrain([(M(0), M(0)), (M(1.5), M(draw.Uniform(-0.2, 0.2))), (M(outlets + 1), M(0.1))])
            .WithOutletRise(M(0.1))
            .WithFriction(FrictionModel.Blasius(draw.Uniform(0.29, 0.34)))
            .WithInsertionLoss(MinorLoss.Constant(draw.Uniform(0.1, 1)))
            .WithPressureRating(KPa(400));

    private static IEnumerable<VolumeFlow> AnyFlows(Draw draw, int count) =>
        Enumerable.Range(0, count).Select(_ => Lh(draw.Uniform(1, 2)));

    private static TDesign Sized<TDesign>(Draw draw, MicrotubeSizing<TDesign> sizing)
        where TDesign : MicrotubeDesign => Unheated(draw, sizing.WithHeating(Papers.Sun(draw.Uniform(35, 45))));

    private static TDesign Unheated<TDesign>(Draw draw, MicrotubeSizing<TDesign> sizing)
        where TDesign : MicrotubeDesign => sizing.WithFluid(WaterAt(draw.Uniform(10, 30))).AtInletPressure(Inlet);

    private static Lateral AnyRow(Draw draw) =>
        Sized(draw, AnyPipe(draw, 12, 8).SizeMicrotubes(Coiled, AnyFlows(draw, 8))).Lateral;

    private static Subunit BareBlock(Draw draw) =>
        Subunit
            .Of(AnyPipe(draw, 25, 3), AnyPipe(draw, 12, 4))
            .WithOppositeSide([null, AnyPipe(draw, 12, 2), null])
            .WithFeedAt(M(2.5));

    private static Subunit JoinedBlock(Draw draw, bool isFed) => BareBlock(draw).WithEndsJoined(Mm(10), M(0.5), isFed);

    private static Subunit AnyBlock(Draw draw) =>
        Sized(draw, BareBlock(draw).SizeMicrotubes(Coiled, AnyFlows(draw, 14))).Subunit;

    private static Farm AnyFarm(Draw draw) =>
        Sized(draw, BareFarm(draw, BareBlock(draw)).SizeMicrotubes(Coiled, AnyFlows(draw, 17))).Farm;

    private static Farm BareFarm(Draw draw, Subunit bareBlock)
    {
        Branch block = Branch
            .To(bareBlock)
            .WithName("block")
            .WithFitting(Fitting.Rated(Lh(100), KPa(10)))
            .WithRegulator(Regulator.At(KPa(50)));
        Farm further = Farm.Of(AnyPipe(draw, 25, 1), [Branch.To(AnyPipe(draw, 12, 3).WithEmitters(Emitter.Plugged))]);
        return Farm.Of(AnyPipe(draw, 40, 2), [block, Branch.To(further).WithName("further")]);
    }

    private sealed record Call<T>(string Name, Func<T, Network> Apply, params string[] MayChange);
}
