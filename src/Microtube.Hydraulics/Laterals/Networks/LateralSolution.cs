using Microtube.Hydraulics.Numerics;
using Microtube.Hydraulics.Results;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What a lateral delivers, outlet by outlet.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed partial class LateralSolution : NetworkSolution
{
    internal LateralSolution(Lateral lateral, RawSolution raw, IReadOnlyList<HydraulicWarning>? warnings)
        : base(lateral, raw, warnings) { }

    /// <summary>The lateral that was solved.</summary>
    public Lateral Lateral => (Lateral)Network;

    /// <summary>Each outlet with the segment that feeds it, from the inlet.</summary>
    public IReadOnlyList<OutletSolution> Outlets =>
        field ??= new LazyList<OutletSolution>(Lateral.OutletCount, i => SolvedPipe.Outlet(i));

    internal SolvedPipe SolvedPipe =>
        field ??= new(Lateral.Layout, PipeWithItsWater(), Raw)
        {
            Role = "the lateral",
            IsLateral = true,
            IsEmpty = IsEmpty,
        };

    /// <summary>The temperature at the inlet, where an exposed manifold has changed it.</summary>
    internal double? InletCelsius { get; init; }

    /// <inheritdoc/>
    public override IReadOnlyList<LateralSolution> LateralSolutions => [this];

    private protected override IReadOnlyList<SolvedPipe> OwnPipes => [SolvedPipe];

    /// <summary>The pressure that an emitter sees: the pipe's, less the outlet rise.</summary>
    internal double EmitterPressure(int outlet) => PressuresInPascals[outlet] - Lateral.CompiledLine.Pipe.Rise;

    internal override double[] TravelSeconds() => Looped?.Seconds() ?? SolvedPipe.TravelSeconds();

    internal override Summary Summarize(UnitSet units) =>
        new(
            $"Lateral of {Lateral.Layout.Describe(units)}",
            [.. Facts(units), .. TailFacts(units)],
            OutletSolution.Table(Outlets, "Outlet", units, showsPipeFlow: IsJoined)
        );

    private CompiledPipe PipeWithItsWater()
    {
        CompiledPipe pipe = Lateral.CompiledLine.Pipe;
        if (Lateral.Heating.IsNone)
        {
            return pipe;
        }

        return pipe.WarmedAt(Lateral.Heating, FlowsInCubicMetersPerSecond, InletCelsius);
    }
}
