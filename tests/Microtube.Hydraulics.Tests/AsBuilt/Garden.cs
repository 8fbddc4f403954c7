using Microtube.Hydraulics.AsBuilt;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.MinorLosses;

namespace Microtube.Hydraulics.Tests.AsBuilt;

/// <summary>The line that these tests survey: 160 tubes of 0.8 mm, sized for 1.2 L/h at 25 kPa.</summary>
internal static class Garden
{
    public const int Count = 160;
    public const double Inlet = 25e3;

    public static readonly Tubing Tubing = new(Mm(0.8), MicrotubeModel.EnergyBalance(8));
    public static readonly PipeLayout Pipe = PipeLayout
        .Of(Mm(12.7), Count, M(0.3))
        .WithInsertionLoss(MinorLoss.Constant(0.2));
    public static readonly Lateral Design = Pipe.SizeMicrotubes(Tubing, Lh(1.2)).AtInletPressure(KPa(25)).Lateral;

    /// <summary>The indices of 16 outlets, evenly from the first to the last.</summary>
    public static readonly int[] Caught = [.. Enumerable.Range(0, 16).Select(i => (int)Math.Round(i * 159 / 15.0))];

    public static double[] LengthsOf(Lateral lateral) =>
        [.. lateral.Emitters.Select(tube => tube.CutLength.Value.Meters)];

    /// <summary>A lateral's tubes as they really are.</summary>
    public static TrueLine Built(double boreMm = 0.8, Lateral lateral = null)
    {
        double[] lengths = LengthsOf(lateral ?? Design);
        return new(lengths.Length, (outlet, pressure) => TrueLine.TubeFlow(pressure, lengths[outlet], boreMm / 1000));
    }

    public static VolumeFlow Flow(double si) => VolumeFlow.FromCubicMetersPerSecond(si);

    public static IEnumerable<(int, VolumeFlow)> CatchesOf(double[] flows, IEnumerable<int> outlets = null) =>
        (outlets ?? Caught).Select(outlet => (outlet + 1, Flow(flows[outlet])));

    /// <summary>Exact catches and an exact meter, which are said to scatter by 2 %.</summary>
    public static FieldSurvey Surveyed(TrueLine line, Lateral design = null, double inlet = Inlet)
    {
        TrueFlows truth = line.Solve(inlet);
        return FieldSurvey
            .Of(design ?? Design, Pressure.FromPascals(inlet))
            .WithCatches(CatchesOf(truth.Flows), Percent(2))
            .WithMeter(Flow(truth.InletFlow), Percent(2));
    }

    public static bool Holds(this LineFault fault, int index) =>
        fault.FirstOutletNumber <= index + 1 && index + 1 <= fault.LastOutletNumber;
}
