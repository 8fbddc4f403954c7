namespace Microtube.Hydraulics.Costing;

/// <summary>What a line of a bill of materials is. Later releases may add kinds.</summary>
public enum MaterialKind
{
    /// <summary>Pipe of one size, wherever it lies.</summary>
    Pipe,

    /// <summary>Drip tape, which is pipe and emitters in one.</summary>
    Tape,

    /// <summary>Tubing of one bore, from which microtubes are cut.</summary>
    Tubing,

    /// <summary>Drippers of one kind.</summary>
    Emitter,

    /// <summary>A connector that joins a lateral to a manifold, a footer or a main.</summary>
    TakeOff,

    /// <summary>A tee: from a main to a block or a further main, between a manifold's arms, or to a footer's feed.</summary>
    Tee,

    /// <summary>A cap on the closed end of a pipe.</summary>
    EndCap,

    /// <summary>The valve at a footer's last join.</summary>
    FlushValve,

    /// <summary>A valve, filter or meter: a <see cref="Laterals.Fitting"/> of a branch or a supply.</summary>
    Valve,

    /// <summary>A pressure regulator.</summary>
    Regulator,
}
