using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>The kinds of pipe that a block is laid with. Their outlets and their ground come from the field.</summary>
/// <example>
/// <code>
/// BlockPipes pipes = BlockPipes
///     .Of(manifold: Length.FromMillimeters(44), laterals: Length.FromMillimeters(13.6))
///     .WithLaterals(pipe => pipe.WithInsertionLoss(MinorLoss.Constant(0.3)));
/// </code>
/// </example>
public sealed class BlockPipes
{
    private BlockPipes(PipeKind manifold, PipeKind laterals, Emitter? emitter, Length? footer)
    {
        Manifold = manifold;
        Laterals = laterals;
        Emitter = emitter;
        FooterBore = footer;
    }

    internal PipeKind Manifold { get; }

    internal PipeKind Laterals { get; }

    internal Emitter? Emitter { get; }

    internal Length? FooterBore { get; }

    /// <summary>Plain pipes of two bores. The laterals are bare, for microtubes that are still to be sized.</summary>
    /// <param name="manifold">The manifold's inner diameter.</param>
    /// <param name="laterals">That of the laterals.</param>
    /// <exception cref="ArgumentException">A bore is outside 0.01 mm to 10 m.</exception>
    public static BlockPipes Of(Length manifold, Length laterals) =>
        new(
            PipeKind.Of(manifold, nameof(manifold)),
            PipeKind.Of(laterals, nameof(laterals)),
            emitter: null,
            footer: null
        );

    /// <summary>The same with a change to each lateral, such as its friction, insertion loss or rating.</summary>
    /// <param name="change">
    /// It is given level pipe, and must leave the outlets where they are and the pipe level.
    /// </param>
    /// <exception cref="ArgumentNullException">The change is null.</exception>
    public BlockPipes WithLaterals(Func<PipeLayout, PipeLayout> change) =>
        new(Manifold, Laterals.With(change), Emitter, FooterBore);

    /// <summary>The same with a change to the manifold.</summary>
    /// <inheritdoc cref="WithLaterals" path="/param|/exception"/>
    public BlockPipes WithManifold(Func<PipeLayout, PipeLayout> change) =>
        new(Manifold.With(change), Laterals, Emitter, FooterBore);

    /// <summary>The same with one emitter at every outlet.</summary>
    /// <exception cref="ArgumentNullException">The emitter is null.</exception>
    public BlockPipes WithEmitters(Emitter emitter) => new(Manifold, Laterals, Guard.NotNull(emitter), FooterBore);

    /// <summary>
    /// The same with a footer on each side, which runs straight from each row's last outlet to the next. It has the
    /// manifold's friction law, insertion loss and rating.
    /// </summary>
    /// <exception cref="ArgumentException">The bore is outside 0.01 mm to 10 m.</exception>
    public BlockPipes WithEndsJoined(Length innerDiameter)
    {
        Guard.Bore(innerDiameter);
        return new(Manifold, Laterals, Emitter, innerDiameter);
    }

    /// <summary>The bores.</summary>
    public override string ToString() =>
        Invariant($"Manifold of {Manifold.Bore.Millimeters:G6} mm and laterals of {Laterals.Bore.Millimeters:G6} mm");
}
