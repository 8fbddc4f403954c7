namespace Microtube.Hydraulics.Maps;

/// <summary>Reads the placemarks of a KML document, in any folders. Altitudes are passed over.</summary>
internal sealed class KmlReader(ShapeList list)
{
    private readonly List<(string Key, string Value)> _attributes = [];
    private readonly List<Vertex[]> _edges = [];
    private readonly List<Vertex[]> _holes = [];
    private readonly List<Vertex> _track = [];
    private int _firstOfPlacemark = list.Shapes.Count;

    public void Read(string text)
    {
        foreach (MapXml.Element element in MapXml.Elements(text))
        {
            Take(element);
        }
    }

    private static MapDataException BadCoordinates(MapXml.Element element, ReadOnlySpan<char> tuple) =>
        new(
            Invariant($"The coordinates that start at line {element.Line} hold {MapText.Quote(tuple)}, ")
                + "which is not a longitude and a latitude with decimal points."
        );

    private void Take(MapXml.Element element)
    {
        switch (element.Name, element.Parent?.Name)
        {
            case ("name", "Placemark"):
                _attributes.Insert(0, ("name", element.Text));
                break;
            case ("SimpleData", _):
                _attributes.Add((element.Label ?? "", element.Text));
                break;
            case ("value", "Data"):
                _attributes.Add((element.Parent!.Label ?? "", element.Text));
                break;
            case ("coordinates", "Point"):
                list.Add(ShapeKind.Point, Vertices(element));
                break;
            case ("coordinates", "LineString"):
                list.Add(ShapeKind.Line, Vertices(element));
                break;
            case ("coordinates", "LinearRing"):
                TakeRing(element);
                break;
            case ("coord", "Track"):
                _track.Add(Tuple(element, string.Join(',', Words(element.Text))));
                break;
            case ("Track", _):
                list.Add(ShapeKind.Line, [.. _track]);
                _track.Clear();
                break;
            case ("Polygon", _):
                EndPolygon(element);
                break;
            case ("Placemark" or "Folder" or "Document", _):
                EndFeature();
                break;
            case ("NetworkLink", _):
                list.HasLinks = true;
                break;
            case (not ("kml" or "Placemark"), null) when list.Shapes.Count == 0:
                throw new MapDataException($"The XML is {MapText.Quote(element.Name)}, and not KML. Save it as KML.");
        }
    }

    private void TakeRing(MapXml.Element coordinates)
    {
        Vertex[] ring = Vertices(coordinates);
        switch (coordinates.Parent!.Parent?.Name)
        {
            case "outerBoundaryIs" or "Polygon":
                _edges.Add(ring);
                break;
            case "innerBoundaryIs":
                _holes.Add(ring);
                break;
            default:
                list.Add(ShapeKind.Outline, ring);
                break;
        }
    }

    private void EndPolygon(MapXml.Element polygon)
    {
        if (_edges.Count > 1 || (_edges.Count == 0 && _holes.Count > 0))
        {
            throw new MapDataException(
                Invariant($"The polygon at line {polygon.Line} has {_edges.Count} outer boundaries, and must have one.")
            );
        }

        list.Add(ShapeKind.Outline, [.. _edges, .. _holes]);
        _edges.Clear();
        _holes.Clear();
    }

    private void EndFeature()
    {
        Labels labels = Labels.Of(_attributes);
        list.Amend(_firstOfPlacemark, shape => shape with { Labels = labels });
        _firstOfPlacemark = list.Shapes.Count;
        _attributes.Clear();
    }

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Spaces part the tuples, but people also type them round the commas within one.</summary>
    private Vertex[] Vertices(MapXml.Element element)
    {
        List<Vertex> vertices = [];
        ReadOnlySpan<char> rest = element.Text;
        while (!rest.IsEmpty)
        {
            int end = EndOfTuple(rest);
            vertices.Add(Tuple(element, rest[..end]));
            rest = rest[end..].TrimStart();
        }

        return [.. vertices];
    }

    private static int EndOfTuple(ReadOnlySpan<char> text)
    {
        int end = 0;
        while (text[end..].IndexOfAny(" \t\r\n") is >= 0 and int length)
        {
            end += length;
            ReadOnlySpan<char> after = text[end..].TrimStart();
            if (text[end - 1] != ',' && !after.StartsWith(','))
            {
                return end;
            }

            end = text.Length - after.Length;
        }

        return text.Length;
    }

    private Vertex Tuple(MapXml.Element element, ReadOnlySpan<char> tuple)
    {
        list.Count(1);
        Span<Range> parts = stackalloc Range[4];
        if (
            tuple.Split(parts, ',') is 2 or 3
            && MapText.Number(tuple[parts[0]]) is { } longitude
            && MapText.Number(tuple[parts[1]]) is { } latitude
        )
        {
            return new(longitude, latitude);
        }

        throw BadCoordinates(element, tuple);
    }
}
