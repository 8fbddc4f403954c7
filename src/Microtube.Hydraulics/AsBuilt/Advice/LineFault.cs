using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.AsBuilt;

/// <summary>A fault that explains the readings, with its size and the stretch in which it lies.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class LineFault : IDescribed
{
    private readonly FaultSite _site;
    private readonly FaultSize _size;
    private readonly PipeLayout _pipe;
    private readonly bool _isInBlock;

    internal LineFault(Network network, FaultSite site, FaultSize size, (int First, int Last) places, double gain)
    {
        _site = site;
        _size = size;
        _pipe = network.LayoutOf(site.Pipe);
        _isInBlock = network is Subunit;
        ChiSquareGain = gain;

        // A pinch lies on its outlet's side toward the feed, and a leak on either side of it.
        bool MayLieBefore(int place) => site.Kind == FaultKind.Leak || !IsBeforeFeed(network, place);
        bool MayLieAfter(int place) => site.Kind == FaultKind.Leak || IsBeforeFeed(network, place);
        (int before, int last) = site.Kind switch
        {
            FaultKind.Clog => (site.Index, site.Index),
            FaultKind.Slope => (-1, _pipe.OutletCount - 1),
            _ => (
                places.First - (MayLieBefore(places.First) ? 1 : 0),
                Math.Min(places.Last + (MayLieAfter(places.Last) ? 1 : 0), _pipe.OutletCount - 1)
            ),
        };
        FirstOutletNumber = Math.Max(before, 0) + 1;
        LastOutletNumber = last + 1;
        FromDistance = Length.FromMeters(before < 0 ? 0 : _pipe.Distances[before]);
        ToDistance = Length.FromMeters(_pipe.Distances[last]);
    }

    /// <summary>Its kind.</summary>
    public FaultKind Kind => _site.Kind;

    /// <summary>
    /// For a pinch, its loss over the inlet pressure. For a leak, its flow over that of all emitters. For a clog, the
    /// share of its flow that the emitter has lost. For a slope, what must be added to the design's, positive uphill.
    /// </summary>
    public Ratio Size => Ratio.FromDecimalFractions(_size.Share);

    /// <summary>The pressure that a pinch takes, or null for any other kind.</summary>
    public Pressure? PressureLoss => Kind == FaultKind.Pinch ? Pressure.FromPascals(_size.Amount) : null;

    /// <summary>The flow of a leak, or null for any other kind.</summary>
    public VolumeFlow? LeakFlow => Kind == FaultKind.Leak ? VolumeFlow.FromCubicMetersPerSecond(_size.Amount) : null;

    /// <summary>Whether it is in a block's manifold, whose outlets are its take-offs.</summary>
    public bool IsOnManifold => _site.IsOnManifold;

    /// <summary>
    /// Its lateral, counted from 1. It is null on the manifold, and for a slope, which all laterals share.
    /// </summary>
    public int? LateralNumber => IsOnManifold || Kind == FaultKind.Slope ? null : _site.Pipe + 1;

    /// <summary>
    /// The outlet of its own pipe, counted from 1, that starts the stretch in which it lies with about 95 % confidence.
    /// A slope's stretch is the whole manifold, or the whole of the first lateral.
    /// </summary>
    public int FirstOutletNumber { get; }

    /// <summary>The outlet that ends that stretch.</summary>
    public int LastOutletNumber { get; }

    /// <summary>How far along its pipe the stretch starts.</summary>
    public Length FromDistance { get; }

    /// <summary>How far along its pipe the stretch ends.</summary>
    public Length ToDistance { get; }

    /// <summary>
    /// How much it lowers χ², the sum of the squared misses in standard deviations. From about 10 it is real.
    /// </summary>
    public double ChiSquareGain { get; }

    internal Phrase Advice =>
        Kind switch
        {
            FaultKind.Pinch => $"Look for a kink, a stone or a tight clamp {Place}.",
            FaultKind.Leak => $"Look for wet ground, a split or a tube that has come out {Place}.",
            FaultKind.Clog => $"Clean or replace the emitter {Place}, and try its neighbours.",
            _ => Phrase.Of($"Check the levels {Place}, and then trim the tubes or change the pressure."),
        };

    private Phrase Place
    {
        get
        {
            if (Kind == FaultKind.Slope)
            {
                string laterals = _isInBlock ? "the main side's laterals" : "the line";
                return $"along {(IsOnManifold ? "the manifold" : laterals)}";
            }

            string ofLateral = _isInBlock ? Invariant($" of lateral {LateralNumber}") : "";
            string ofPipe = IsOnManifold ? " of the manifold" : ofLateral;
            string outlet = IsOnManifold ? "take-off" : "outlet";
            IDescribed distances = Say.In(units => units.Distance.Span(FromDistance.Meters, ToDistance.Meters));
            if (FirstOutletNumber == LastOutletNumber)
            {
                return $"at {outlet} {FirstOutletNumber}{ofPipe} ({distances})";
            }

            return $"between {outlet}s {FirstOutletNumber} and {LastOutletNumber}{ofPipe} ({distances})";
        }
    }

    /// <summary>What it is, how large, and where.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units) => Phrase.Of($"{_size.Words(Kind)} {Place}").Describe(units);

    private bool IsBeforeFeed(Network network, int place) =>
        IsOnManifold && _pipe.Distances[place] < ((Subunit)network).Feed;
}
