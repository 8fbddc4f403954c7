using Microtube.Hydraulics.Charts;
using Microtube.Hydraulics.Costing;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Benchmarks;

/// <summary>Times starved farms, and the jobs on a healthy farm that pass through starved pressures.</summary>
internal static class StarvedRatios
{
    private const int FewTurns = 5;

    public static void Print()
    {
        Console.WriteLine();
        PrintSolves("A starved farm", isJoined: false);
        PrintSolves("The same with its ends joined", isJoined: true);
        PrintReports();
        PrintSlowJobs();
    }

    private static void PrintSolves(string name, bool isJoined)
    {
        static double RatioOf((Farm Starved, Pressure Inlet, Farm Ample) farms) =>
            InSolvesOf(farms.Ample, () => farms.Starved.SolveAtInletPressure(farms.Inlet));

        double[] ratios = [.. FarmWorkloads.Starved(isJoined).Select(RatioOf)];
        Ratios.Row($"{name}, in amply fed solves: the median of 20", Turns.Median(ratios), 40);
        Ratios.Row("The worst of them", ratios.Max(), 200);
    }

    private static void PrintReports()
    {
        static double RatioOf(Farm farm) => InSolvesOf(farm, () => Report(farm));

        Emitter[] emitters = [.. FarmWorkloads.Drippers, FarmWorkloads.CoiledTube];
        Farm[] farms = Array.ConvertAll(emitters, FarmWorkloads.Healthy);
        Ratios.Row("A healthy farm's report, in its solves: the worst of six emitters", farms.Max(RatioOf), 2000);
        Ratios.Row("The same in the sun", farms.Max(farm => RatioOf(farm.WithHeating(Workloads.Sun()))), 2000);
    }

    private static void PrintSlowJobs()
    {
        static void Seconds(string name, Func<object> work)
        {
            Clock clock = Turns.Of(work);
            double microseconds = Turns.Median(Enumerable.Range(0, FewTurns).Select(_ => clock(milliseconds: 0)));
            Ratios.Row($"{name}, in seconds", microseconds / 1e6, 1);
        }

        Farm farm = FarmWorkloads.Healthy(FarmWorkloads.NonLeak);
        Farm heatedCoils = FarmWorkloads.Healthy(FarmWorkloads.CoiledTube).WithHeating(Workloads.Sun());
        Supply pump = Supply.Pump(PumpCurve.Of([(VolumeFlow.FromLitersPerHour(10_000), Length.FromMeters(20))]));
        PipeCatalogue catalogue = PipeCatalogue.Of(
            ((double[])[44, 55, 66, 80, 100]).Select(bore => new PipeSize(
                Length.FromMillimeters(bore),
                bore * bore / 600
            ))
        );
        Duration hour = Duration.FromHours(1);
        Shift[] shifts =
        [
            Shift.Of("Near", hour, "branch 1", "branch 2"),
            Shift.Of("Far", hour, "branch 3", "branch 4"),
        ];
        DesignLimit limit = DesignLimit.LeastPressure(Pressure.FromKilopascals(90));

        Seconds("The report of the farm of non-leak drippers", () => Report(farm));
        Seconds("That farm on a pump that starves it", () => farm.SolveOn(pump));
        Seconds("Its cheapest mainline on that pump", () =>
            catalogue.CheapestMainline(farm, limit, OperatingCondition.On(pump), shifts)
        );
        Seconds("The report of the farm of coiled tubes in the sun", () => Report(heatedCoils));
    }

    private static double InSolvesOf(Farm farm, Func<object> work)
    {
        Clock solve = Turns.Of(() => farm.SolveAtInletPressure(FarmWorkloads.HealthyInlet));
        return Turns.Compare(Turns.Of(work), solve, FewTurns).Ratio;
    }

    private static string Report(Farm farm) =>
        FieldReport.Of(farm.SolveAtInletPressure(FarmWorkloads.HealthyInlet), Ratio.FromPercent(10)).ToHtml();
}
