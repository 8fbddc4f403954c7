using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// Sorts the rings of a shapefile's shape into polygons by which lies in which. The way round that each runs should
/// tell as much, but many programs write it wrongly.
/// </summary>
internal static class RingNesting
{
    /// <summary>Each polygon as its edge and then its holes, in the order of the file.</summary>
    public static List<Vertex[][]> Polygons(Vertex[][] parts)
    {
        if (parts.Length <= 1)
        {
            return [parts];
        }

        if (parts.Length > MapLimits.Holes + 1)
        {
            throw new MapDataException(
                Invariant($"A shape has more than {MapLimits.Holes + 1:N0} rings, which is the limit.")
            );
        }

        Ring[] rings = [.. parts.Where(part => part.Length > 0).Select(part => new Ring(part))];
        List<Ring> larger = [];
        foreach (Ring ring in rings.OrderByDescending(ring => ring.Size))
        {
            // A ring in a hole is an island, and so a polygon of its own.
            Ring? around = larger.FindLast(ring.LiesIn);
            ring.HoleOf = around?.HoleOf is null ? around : null;
            larger.Add(ring);
        }

        ILookup<Ring?, Vertex[]> holes = rings.ToLookup(ring => ring.HoleOf, ring => ring.Vertices);
        return
        [
            .. rings.Where(ring => ring.HoleOf is null).Select(edge => holes[edge].Prepend(edge.Vertices).ToArray()),
        ];
    }

    private sealed class Ring
    {
        private const int CornersTried = 16;

        private readonly LinearRing _closed;
        private IndexedPointInAreaLocator? _locator;

        public Ring(Vertex[] vertices)
        {
            // The first vertex is repeated so that even a ring of one is closed and long enough.
            Vertex[] closed = [.. vertices, vertices[0], vertices[0]];
            Vertices = vertices;
            _closed = new(Array.ConvertAll(closed, vertex => new Coordinate(vertex.X, vertex.Y)));
            Size = Area.OfRing(_closed.Coordinates);
        }

        public Vertex[] Vertices { get; }

        public double Size { get; }

        public Ring? HoleOf { get; set; }

        /// <summary>Whether one of its first corners is inside. Some may lie on the other's edge.</summary>
        public bool LiesIn(Ring other)
        {
            if (!other._closed.EnvelopeInternal.Intersects(_closed.EnvelopeInternal))
            {
                return false;
            }

            IndexedPointInAreaLocator locator = other._locator ??= new(new Polygon(other._closed));
            return _closed.Coordinates.Take(CornersTried).Any(corner => locator.Locate(corner) == Location.Interior);
        }
    }
}
