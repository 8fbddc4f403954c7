using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Costing;

/// <summary>One line of a bill of materials: the part of one pipe that has one size.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class PipeRun
{
    internal PipeRun(string pipe, int firstOutlet, int lastOutlet, PipeSize size, double meters)
    {
        PipeName = pipe;
        FirstOutletNumber = firstOutlet;
        LastOutletNumber = lastOutlet;
        Size = size;
        Length = Length.FromMeters(meters);
    }

    /// <summary>"lateral", "manifold", "mainline", or the name of the branch that is a further main.</summary>
    public string PipeName { get; }

    /// <summary>The first outlet of that pipe that it feeds, counted from 1.</summary>
    public int FirstOutletNumber { get; }

    /// <summary>The last.</summary>
    public int LastOutletNumber { get; }

    /// <summary>The pipe to buy.</summary>
    public PipeSize Size { get; }

    /// <summary>Its length, with no allowance for waste.</summary>
    public Length Length { get; }

    /// <summary>What that length costs.</summary>
    public double Cost => Length.Meters * Size.PricePerMeter;

    internal string Outlets =>
        NumberRuns.Of(Enumerable.Range(FirstOutletNumber, LastOutletNumber - FirstOutletNumber + 1));

    /// <summary>The place, the length and the size.</summary>
    public override string ToString() => $"{PipeName}, to outlets {Outlets}: {Say.Distance(Length.Meters)} of {Size}";
}
