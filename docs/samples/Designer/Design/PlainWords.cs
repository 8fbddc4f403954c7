using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Results;

namespace Designer.Design;

/// <summary>The library's warnings and errors, for a grower.</summary>
public static class PlainWords
{
    /// <summary>Why a sheet was refused, and what to change in it.</summary>
    public static string ForSheet(CsvDataException refusal) => $"{refusal.Cause} {refusal.AdviceForFile}".TrimEnd();

    /// <summary>What a warning means, and what to do about it.</summary>
    public static string For(WarningKind kind) =>
        kind switch
        {
            WarningKind.OutsideModelRange => "This goes beyond what was measured. Before you cut them all, "
                + "cut one tube and time its water in place.",
            WarningKind.TubeNotLaminar =>
                "Water runs so fast in the tubes that its flow is hard to foretell. Ask for less water, "
                    + "or use less pressure.",
            WarningKind.DryOutlets => "Some plants get no water.",
            WarningKind.BelowAtmosphericPressure =>
                "Part of the pipe is higher than the water can reach, and air will get in.",
            WarningKind.CrestNotPassed => "The water cannot get over a high point of the pipe.",
            WarningKind.SupplyTooWeak => "The tank or pump cannot lift the water to the plants.",
            WarningKind.DoubtfulDesign =>
                "Some tubes are very short, very long, or far from the flow that you asked for.",
            WarningKind.DoubtfulFit =>
                "The test of your tubing leaves doubt about its width, and 1\u00A0% of width is 4\u00A0% of water.",
            WarningKind.GaugeOffset => "The gauge of your bench test seems not to read zero. Check it, and test again.",
            WarningKind.AbovePressureRating => "The pressure is more than the pipe is made for.",
            _ => "There is a reason to doubt this answer.",
        };
}
