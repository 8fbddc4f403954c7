using Microtube.Hydraulics.Farms;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Tolerances;
using UnitsNet;

namespace Microtube.Hydraulics.Json;

/// <summary>The fields of runs, shifts and trials.</summary>
internal static class RunJson
{
    private static readonly int[] Percentiles = [0, 1, 5, 25, 50, 75, 95, 99, 100];

    public static JsonFields? Add(JsonFields json, object value) =>
        value switch
        {
            SupplyRun run => json.Add("totalVolume", run.TotalVolume)
                .Add("totalEnergy", run.TotalEnergy)
                .Add("timeOutsideRange", run.TimeOutsideRange)
                .Add("timeWithoutFlow", run.TimeWithoutFlow)
                .Add("leastPipePressure", run.LeastPipePressure)
                .Add("greatestPipePressure", run.GreatestPipePressure)
                .Add("uniformity", run.Uniformity)
                .List("periods", run.Periods)
                .List("volumes", run.Volumes),
            PeriodOutcome period => json.Add("duration", period.Duration)
                .Add("fluid", period.Fluid)
                .Add("heating", period.Heating)
                .Add("inletPressure", period.InletPressure)
                .Add("inletFlow", period.InletFlow)
                .Add("power", period.Power)
                .Add("flowVariation", period.FlowVariation)
                .Add("isInRange", period.IsInRange),
            TankDrain drain => json.Add("duration", drain.Duration)
                .Add("finalLevel", drain.FinalLevel)
                .Add("totalVolume", drain.TotalVolume)
                .Add("leastPipePressure", drain.LeastPipePressure)
                .Add("greatestPipePressure", drain.GreatestPipePressure)
                .Add("uniformity", drain.Uniformity)
                .List("levels", drain.Levels)
                .List("volumes", drain.Volumes),
            TankLevel point => json.Add("time", point.Time).Add("level", point.Level).Add("flow", point.Flow),
            ShiftRun run => json.Add("totalVolume", run.TotalVolume)
                .Add("totalEnergy", run.TotalEnergy)
                .List("shifts", run.Shifts),
            ShiftOutcome outcome => json.Add("shift", outcome.Shift)
                .Add("volume", outcome.Volume)
                .Add("power", outcome.Power)
                .Add("energy", outcome.Energy)
                .Add("solution", outcome.Solution),
            PumpDuty duty => json.Add("governing", duty.Governing).List("shifts", duty.Shifts),
            ShiftDuty duty => json.Add("shift", duty.Shift)
                .Add("flow", duty.Flow)
                .Add("head", duty.Head)
                .Add("inletPressure", duty.Solution.InletPressure)
                .Add("governingBranch", duty.GoverningBranchName),
            ToleranceResult result => json.Add("trials", result.Trials)
                .Add("inletFlow", result.InletFlow)
                .Add("flowVariation", result.FlowVariation)
                .Add("variationOverTarget", result.VariationOverTarget)
                .Add("pressureVariation", result.PressureVariation)
                .Add("leastPressure", result.LeastPressure)
                .Add("greatestPressure", result.GreatestPressure)
                .Add("greatestVelocity", result.GreatestVelocity)
                .Add("christiansen", result.Christiansen)
                .Add("coefficientOfVariation", result.CoefficientOfVariation)
                .Add("statistical", result.Statistical)
                .Add("lowQuarter", result.LowQuarter)
                .List("outletBands", result.OutletBands())
                .Add("nominal", result.Nominal),
            FlowBand band => json.Add("lower", band.Lower).Add("median", band.Median).Add("upper", band.Upper),
            TrialDistribution<Ratio> trials => Distribution(json, trials),
            TrialDistribution<VolumeFlow> trials => Distribution(json, trials),
            TrialDistribution<Pressure> trials => Distribution(json, trials),
            TrialDistribution<Speed> trials => Distribution(json, trials),
            _ => null,
        };

    private static JsonFields Distribution<T>(JsonFields json, TrialDistribution<T> trials)
        where T : struct, IQuantity =>
        Percentiles.Aggregate(json.Add("mean", trials.Mean), (fields, percent) =>
            fields.Add(Invariant($"percentile{percent}"), trials.Percentile(Ratio.FromPercent(percent)))
        );
}
