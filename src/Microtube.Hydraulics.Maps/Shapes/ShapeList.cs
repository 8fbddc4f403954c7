namespace Microtube.Hydraulics.Maps;

/// <summary>Gathers the shapes of a file, and holds them to the limit on vertices.</summary>
internal sealed class ShapeList
{
    private long _vertices;

    public List<Shape> Shapes { get; } = [];

    /// <summary>Whether the file points to others, which are not opened.</summary>
    public bool HasLinks { get; set; }

    /// <summary>Counts vertices before they are stored.</summary>
    public void Count(int vertices)
    {
        _vertices += vertices;
        if (_vertices > MapLimits.Vertices)
        {
            throw new MapDataException(
                Invariant($"The file has more than {MapLimits.Vertices:N0} vertices, which is the limit. ")
                    + "Save the field in a file of its own."
            );
        }
    }

    /// <summary>Adds a shape, unless it is empty.</summary>
    public void Add(ShapeKind kind, params Vertex[][] parts)
    {
        if (parts is [[_, ..], ..])
        {
            Shapes.Add(new(kind, Array.FindAll(parts, part => part.Length > 0)));
        }
    }

    /// <summary>Changes the shapes from an index on, once more is known of them.</summary>
    public void Amend(int from, Func<Shape, Shape> change)
    {
        for (int index = from; index < Shapes.Count; index++)
        {
            Shapes[index] = change(Shapes[index]);
        }
    }
}
