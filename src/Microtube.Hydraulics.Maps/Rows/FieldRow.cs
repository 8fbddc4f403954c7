using Microtube.Hydraulics.Subunits;
using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>One row in plan, which becomes one lateral.</summary>
public sealed class FieldRow
{
    private readonly PlannedRow _row;
    private readonly LocalPlane _plane;

    internal FieldRow(PlannedRow row, LocalPlane plane, int takeOffNumber, ManifoldSide side)
    {
        _row = row;
        _plane = plane;
        TakeOffNumber = takeOffNumber;
        Side = side;
    }

    /// <summary>Its take-off, counted from 1 at the manifold's start. Only those that feed a row are counted.</summary>
    public int TakeOffNumber { get; }

    /// <summary>Its side in the block. A take-off's only row is always on the main side.</summary>
    public ManifoldSide Side { get; }

    /// <summary>The way that it runs from the manifold, clockwise from true north.</summary>
    public Angle Bearing => Angle.FromDegrees(RowFrame.BearingOf(_row.Direction));

    /// <summary>Its take-off's place.</summary>
    public Position Start => _plane.ToPosition(_row.Start);

    /// <summary>Where it ends: at the outline or a hole, less the headland.</summary>
    public Position End => _plane.ToPosition(_row.End);

    /// <summary>The distance in plan from its start to its end.</summary>
    public Length Length => Length.FromMeters(_row.Planted.To);

    /// <summary>The take-off, the length and the bearing.</summary>
    public override string ToString() =>
        Invariant($"Take-off {TakeOffNumber}: {Length.Meters:0.##} m on a bearing of {Bearing.Degrees:0.#}°");
}
