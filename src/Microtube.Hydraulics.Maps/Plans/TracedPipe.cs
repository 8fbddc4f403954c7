using Microtube.Hydraulics.Laterals;

namespace Microtube.Hydraulics.Maps;

internal enum PipeRole
{
    Main,
    Manifold,
    Lateral,
    Footer,
}

/// <summary>A pipe of a network, placed in one plane with all the others.</summary>
/// <param name="Role">What it is for.</param>
/// <param name="Name">Its name as results give it, such as "lateral 3 of orchard".</param>
/// <param name="Layout">The pipe.</param>
/// <param name="Between">Its corners from one distance along it to another, with both ends.</param>
internal sealed record TracedPipe(
    PipeRole Role,
    string Name,
    PipeLayout Layout,
    Func<double, double, PlanePoint[]> Between
)
{
    /// <summary>The distance along it at which it is first laid.</summary>
    public double Start { get; init; }

    public bool IsClosed { get; init; }

    /// <summary>The lateral that it is, if it is one.</summary>
    public Lateral? Lateral { get; init; }

    /// <summary>A lateral's number in its block.</summary>
    public int Number { get; init; }

    /// <summary>The index of a running lateral's first outlet in the whole network.</summary>
    public int FirstOutlet { get; init; }

    public PlanePoint[] Line => Between(Start, Layout.Length.Meters);

    public double DistanceOf(int outlet) => Layout.Positions[outlet].Meters;
}
