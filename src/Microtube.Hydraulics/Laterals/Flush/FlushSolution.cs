using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// A lateral or a block while it is flushed. The water that leaves its ends counts in the inlet flow, and in no
/// uniformity index.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class FlushSolution : HydraulicResult
{
    /// <summary>The customary least velocity, of ASAE EP405 as Puig-Bargués and Lamm quote it, less a hair.</summary>
    private const double LeastVelocity = 0.3 * (1 - 1e-9);

    private readonly double[] _seconds;

    internal FlushSolution(NetworkSolution opened, OpenEnd[] ends, double[] seconds)
    {
        Opened = opened;
        Ends = Array.AsReadOnly(ends);
        _seconds = seconds;
    }

    /// <summary>The gauge pressure at the inlet.</summary>
    public Pressure InletPressure => Opened.InletPressure;

    /// <summary>The flow at the inlet: that of the emitters and of the open ends.</summary>
    public VolumeFlow InletFlow => Opened.InletFlow;

    /// <inheritdoc cref="NetworkSolution.LeastPipePressure"/>
    public PipePressure LeastPipePressure => Opened.LeastPipePressure;

    /// <inheritdoc cref="NetworkSolution.GreatestPipePressure"/>
    public PipePressure GreatestPipePressure => Opened.GreatestPipePressure;

    /// <summary>Each open end, or tail to a footer whose valve is open, by rising lateral.</summary>
    public IReadOnlyList<OpenEnd> Ends { get; }

    /// <summary>The velocity at the slowest open end. It is negative where a footer feeds a lateral.</summary>
    public Speed EndVelocity => Ends.Min(end => end.Velocity);

    /// <summary>
    /// Each emitter with the segment that feeds it, numbered on its own lateral. In a block, one lateral follows
    /// another.
    /// </summary>
    public IReadOnlyList<OutletSolution> Outlets =>
        field ??= new LazyList<OutletSolution>(Emitters.Length, i => Emitters[i].Line.Outlets[Emitters[i].Index]);

    /// <summary>How long water takes from the inlet to each of those, or null where it never gets there.</summary>
    public IReadOnlyList<Duration?> TravelTimes => field ??= NetworkSolution.Durations([.. SecondsToEmitters()]);

    /// <summary>The uniformity of the emitters' flows.</summary>
    public UniformityIndices Uniformity => field ??= new(Array.ConvertAll(Emitters, outlet => outlet.Flow), this);

    /// <summary>The solution in which each open end is one more outlet.</summary>
    internal NetworkSolution Opened { get; }

    private SolvedEmitter[] Emitters => field ??= [.. SolvedEmitter.AllOf(Opened)];

    internal override Summary Summarize(UnitSet units)
    {
        string[] Row(int index) =>
            [
                Invariant($"{Ends[index].LateralNumber}"),
                units.Flow.Number(Ends[index].Flow.CubicMetersPerSecond),
                units.Velocity.Number(Ends[index].Velocity.MetersPerSecond),
                Ends[index].TravelTime is { } time ? UnitSet.Minutes.Number(time.Seconds) : "never",
            ];
        string[] columns =
        [
            "Lateral",
            units.Flow.Title("End flow"),
            units.Velocity.Title("Velocity"),
            UnitSet.Minutes.Title("Travel time"),
        ];
        return new(
            $"Flush of {Say.Count(Ends.Count, "lateral")}",
            [.. Opened.Facts(units)[..2], .. Opened.PipeFacts(units)],
            new SummaryTable(columns, Ends.Count, Row)
        );
    }

    private protected override IEnumerable<HydraulicWarning> FindWarnings()
    {
        OpenEnd[] slow = [.. Ends.Where(end => end.Velocity.MetersPerSecond < LeastVelocity)];
        if (slow.Length == 0)
        {
            return Opened.Warnings;
        }

        bool isThroughFooter = Array.Exists(slow, end => Opened.LateralSolutions[end.LateralNumber - 1].IsJoined);
        string advice = isThroughFooter
            ? "Use a wider footer or more pressure, and shut any feed of the footer."
            : "Raise the pressure, or open fewer laterals at a time.";
        return [.. Opened.Warnings, new(WarningKind.FlushTooSlow, WhatIsWrong(slow), $"{advice}")];
    }

    private static string Named(OpenEnd[] ends) =>
        $"{Say.Plural(ends.Length, "lateral")} {NumberRuns.Of(ends.Select(end => end.LateralNumber))}";

    private static Phrase WhatIsWrong(OpenEnd[] slow)
    {
        OpenEnd[] entered = Array.FindAll(slow, end => end.Velocity.MetersPerSecond < 0);
        OpenEnd[] left = [.. slow.Except(entered)];
        List<Phrase> faults = [];
        if (entered.Length > 0)
        {
            faults.Add($"runs from the footer into {Named(entered)}, so that no dirt leaves there");
        }

        if (left.Length > 0)
        {
            faults.Add(
                $"leaves {Named(left)} at as little as {Say.Velocity(left.Min(end => end.Velocity.MetersPerSecond))}, "
                    + $"under the {Say.Velocity(LeastVelocity)} that flushing customarily needs"
            );
        }

        return $"Water {Phrase.Join(", and ", faults)}.";
    }

    private IEnumerable<double> SecondsToEmitters() =>
        Opened.Network.AllLaterals.SelectMany(
            (lateral, index) =>
                new ArraySegment<double>(_seconds, Opened.Network.OutletStarts[index], lateral.EmitterCount)
        );
}
