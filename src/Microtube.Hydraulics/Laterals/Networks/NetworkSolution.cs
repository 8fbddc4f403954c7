using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;
using Microtube.Hydraulics.Uniformity;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// What a lateral or a block delivers at one inlet pressure. Pressures and flows are solved at once; the rest is worked
/// out when first read.
/// </summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public abstract partial class NetworkSolution : HydraulicResult
{
    private Func<double>? _inletAtRest;
    private NetworkSolution? _feeder;

    private protected NetworkSolution(Network network, RawSolution raw, IReadOnlyList<HydraulicWarning>? warnings)
    {
        Network = network;
        Raw = raw;
        Given = warnings ?? [];
    }

    /// <summary>The fluid that was used.</summary>
    public Fluid Fluid => Network.Fluid;

    /// <summary>How its water warmed or cooled on the way.</summary>
    public Heating Heating => Network.Heating;

    /// <summary>The gauge pressure at the inlet.</summary>
    public Pressure InletPressure => Pressure.FromPascals(Raw.InletPressure);

    /// <summary>The flow at the inlet, which is that of all outlets together and of any tail.</summary>
    public VolumeFlow InletFlow => VolumeFlow.FromCubicMetersPerSecond(Raw.InletFlow);

    /// <summary>The flow of all outlets over their number.</summary>
    public VolumeFlow MeanFlow => VolumeFlow.FromCubicMetersPerSecond(Raw.OutletFlow / EmitterFlows.Length);

    /// <summary>The uniformity of the flows, over all emitters.</summary>
    public UniformityIndices Uniformity => field ??= new(EmitterFlows, this);

    /// <summary>
    /// The variation that cut plans and operating ranges are judged by. Where microtubes were sized for different
    /// flows, it is (r_max − r_min)/r_max of r, each outlet's flow over its target. Otherwise it is the flow variation.
    /// </summary>
    public Ratio VariationOverTarget =>
        Ratio.FromDecimalFractions(FlowOverTarget.Variation(EmitterFlows, Network.Targets));

    /// <summary>
    /// (p_max − p_min)/p_max of the pipe's pressure at the emitters, or 100 % where none is above zero.
    /// </summary>
    public Ratio PressureVariation => Ratio.FromDecimalFractions(IndexSet.Variation(PressuresAtEmitters));

    /// <summary>The pipe's pressure at each emitter, for bulk work. In a block, one lateral follows another.</summary>
    public ReadOnlySpan<double> PressuresInPascals => Raw.Pressures.Span[..Network.OutletCount];

    /// <summary>The flow of each emitter, for bulk work. In a block, one lateral follows another.</summary>
    public ReadOnlySpan<double> FlowsInCubicMetersPerSecond => Raw.Flows.Span;

    /// <summary>The tank or pump that it was solved on, or null where it was solved at a pressure.</summary>
    public Supply? Supply { get; private set; }

    /// <summary>What was solved.</summary>
    public Network Network { get; }

    /// <summary>How many identical networks share its supply.</summary>
    internal int Copies { get; private set; } = 1;

    internal RawSolution Raw { get; }

    /// <summary>
    /// The inlet's pressure while nothing flows: that of its supply or of the main that feeds it. Where it was solved
    /// at a pressure, that is taken to hold.
    /// </summary>
    internal double InletAtRest => _inletAtRest?.Invoke() ?? Supply?.PressureAtRest(Fluid) ?? Raw.InletPressure;

    /// <summary>The solution of the whole network that it is a part of, or else itself.</summary>
    internal NetworkSolution Whole => _feeder?.Whole ?? this;

    /// <summary>The warnings that came with it, of its supply or of the search that found it.</summary>
    internal IReadOnlyList<HydraulicWarning> Given { get; }

    /// <summary>The solution of each of its network's <see cref="Network.AllLaterals"/>.</summary>
    public abstract IReadOnlyList<LateralSolution> LateralSolutions { get; }

    /// <summary>The pipes that feed other pipes: the arms of manifolds, and mains.</summary>
    internal virtual IReadOnlyList<SolvedPipe> Arms => [];

    /// <summary>Whether any emitter runs, as none does on a farm whose every branch is closed.</summary>
    internal bool HasEmitters => Network.OutletCount > 0;

    /// <summary>The flows, for a figure that has no meaning without any.</summary>
    private ReadOnlySpan<double> EmitterFlows => HasEmitters ? FlowsInCubicMetersPerSecond : throw NoEmitters();

    /// <summary>The pressures, likewise.</summary>
    private ReadOnlySpan<double> PressuresAtEmitters => HasEmitters ? PressuresInPascals : throw NoEmitters();

    internal (string, string)[] Facts(UnitSet units) =>
        [
            ("Fluid", HasEmitters ? DescribeFluid(units) : Fluid.Describe(units)),
            ("Inlet", $"{units.Pressure.Text(Raw.InletPressure)}, {units.Flow.Text(Raw.InletFlow)}"),
            .. HasEmitters ? EmitterFacts(units) : [],
            .. PipeFacts(units),
        ];

    internal string DescribeFluid(UnitSet units)
    {
        if (Network.TemperaturesAt(FlowsInCubicMetersPerSecond) is not { } celsius)
        {
            return Fluid.Describe(units);
        }

        return $"{Fluid.Describe(units)}, "
            + $"and {units.Celsius.Span(celsius.Min(), celsius.Max())} at the outlets ({Heating.Describe(units)})";
    }

    /// <summary>The same solution with more warnings.</summary>
    internal NetworkSolution With(IEnumerable<HydraulicWarning> warnings) =>
        Network.Wrap(Raw, [.. Given, .. warnings]).FedBy(Supply, Copies).RestingAt(_inletAtRest);

    /// <summary>Names the supply of a solution that nobody else holds yet.</summary>
    internal NetworkSolution FedBy(Supply? supply, int copies)
    {
        Supply = supply;
        Copies = copies;
        return this;
    }

    /// <summary>
    /// Tells a solution that nobody else holds yet how to find its <see cref="InletAtRest"/>, where a main or a supply
    /// that it does not name feeds it.
    /// </summary>
    internal NetworkSolution RestingAt(Func<double>? inlet)
    {
        _inletAtRest = inlet;
        return this;
    }

    /// <summary>Makes a solution that nobody else holds yet one of its parts.</summary>
    private protected T AsPart<T>(T part)
        where T : NetworkSolution
    {
        part._feeder = this;
        return part;
    }

    /// <summary>The warnings that only its own kind of network has.</summary>
    private protected virtual IEnumerable<HydraulicWarning> OwnWarnings() => [];

    private protected sealed override IEnumerable<HydraulicWarning> FindWarnings() =>
        [.. Given, .. OwnWarnings(), .. SolutionChecks.Run(this)];

    private static DesignException NoEmitters() =>
        new($"Every branch of the farm is closed, so no emitter runs. Open one, or take the farm during a shift.");

    private (string, string)[] EmitterFacts(UnitSet units) =>
        [
            ("Mean outlet flow", units.Flow.Text(Raw.OutletFlow / Network.OutletCount)),
            .. Uniformity.Facts(Network.Targets is null ? null : VariationOverTarget.DecimalFractions),
        ];
}
