using System.Numerics;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// The Delaunay triangles of distinct points, by the method of Bowyer and Watson. Triangle t has the edges 3t to
/// 3t + 2, anticlockwise. Each edge of the hull has an outer triangle, whose third corner is at infinity.
/// </summary>
internal sealed class Triangulation
{
    private const int Infinity = -1;

    private readonly LatticePoint[] _points;

    /// <summary>The point at which each edge starts. Infinity is always the last corner of its triangle.</summary>
    private readonly int[] _starts;

    /// <summary>The same edge, as the triangle on its other side has it.</summary>
    private readonly int[] _twins;

    private Triangulation(LatticePoint[] points)
    {
        _points = points;
        int triangles = (2 * points.Length) - 2;
        _starts = new int[3 * triangles];
        _twins = new int[3 * triangles];
    }

    /// <summary>The triangles, or null if the points lie in a line.</summary>
    public static Triangulation? Of(LatticePoint[] points)
    {
        int[] order = InsertionOrder(points);
        int third = Array.FindIndex(order, point =>
            order.Length > 2 && LatticePoint.Turn(points[order[0]], points[order[1]], points[point]) != 0
        );
        if (third < 0)
        {
            return null;
        }

        (order[2], order[third]) = (order[third], order[2]);
        var triangulation = new Triangulation(points);
        var builder = new Builder(triangulation, order[0], order[1], order[2]);
        foreach (int point in order.AsSpan(3))
        {
            builder.Insert(point);
        }

        return triangulation;
    }

    /// <summary>The corners of a triangle. The first two of an outer triangle are its edge of the hull.</summary>
    public (int A, int B, int C) Corners(int triangle) =>
        (_starts[3 * triangle], _starts[(3 * triangle) + 1], _starts[(3 * triangle) + 2]);

    public bool IsOuter(int triangle) => _starts[(3 * triangle) + 2] == Infinity;

    /// <summary>The triangle across the edge that starts at corner 0, 1 or 2.</summary>
    public int Neighbour(int triangle, int corner) => _twins[(3 * triangle) + corner] / 3;

    /// <summary>Walks to the triangle that holds a point, or to an outer one whose edge it lies beyond.</summary>
    public int Locate(LatticePoint point, int start)
    {
        int triangle = IsOuter(start) ? Neighbour(start, 0) : start;
        while (!IsOuter(triangle))
        {
            (int a, int b, int c) = Corners(triangle);
            if (LatticePoint.Turn(_points[a], _points[b], point) < 0)
            {
                triangle = Neighbour(triangle, 0);
            }
            else if (LatticePoint.Turn(_points[b], _points[c], point) < 0)
            {
                triangle = Neighbour(triangle, 1);
            }
            else if (LatticePoint.Turn(_points[c], _points[a], point) < 0)
            {
                triangle = Neighbour(triangle, 2);
            }
            else
            {
                break;
            }
        }

        return triangle;
    }

    /// <summary>
    /// Rounds of growing size, each along a Z curve, after Amenta, Choi and Rote. The rounds keep the work of an
    /// insertion small however the points lie, and the curve keeps the walks short.
    /// </summary>
    private static int[] InsertionOrder(LatticePoint[] points)
    {
        const int CurveBits = 58;
        ulong[] keys = new ulong[points.Length];
        for (int index = 0; index < points.Length; index++)
        {
            uint scrambled = unchecked((uint)(index + 1) * 2654435769u);
            ulong round = (ulong)(BitOperations.Log2(scrambled) / 3);
            ulong along = Spread(points[index].X) | (Spread(points[index].Y) << 1);
            keys[index] = (round << CurveBits) | (along >> 2);
        }

        int[] order = [.. Enumerable.Range(0, points.Length)];
        Array.Sort(keys, order);
        return order;
    }

    /// <summary>A coordinate as 30 bits with no sign, each moved to twice its place.</summary>
    private static ulong Spread(int coordinate)
    {
        ulong bits = (ulong)(coordinate + (1 << 29));
        bits = (bits | (bits << 16)) & 0x0000FFFF0000FFFF;
        bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FF;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0F;
        bits = (bits | (bits << 2)) & 0x3333333333333333;
        return (bits | (bits << 1)) & 0x5555555555555555;
    }

    private static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    private static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    /// <summary>Adds each point by emptying the triangles whose circles hold it, and fanning out from it.</summary>
    private sealed class Builder
    {
        private readonly Triangulation _mesh;
        private readonly List<int> _cavity = [];
        private readonly List<(int From, int To, int Twin)> _rim = [];
        private readonly bool[] _isInCavity;

        /// <summary>The new edge of the rim that starts at each point, after that which starts at infinity.</summary>
        private readonly int[] _rimEdgeFrom;
        private int _triangleCount;

        public Builder(Triangulation mesh, int a, int b, int c)
        {
            _mesh = mesh;
            _isInCavity = new bool[mesh._starts.Length / 3];
            _rimEdgeFrom = new int[mesh._points.Length + 1];
            if (LatticePoint.Turn(mesh._points[a], mesh._points[b], mesh._points[c]) < 0)
            {
                (b, c) = (c, b);
            }

            Place(_triangleCount++, a, b, c);
            _rim.AddRange([(b, a, 0), (c, b, 1), (a, c, 2)]);
            Fan(Infinity);
        }

        public void Insert(int point)
        {
            LatticePoint place = _mesh._points[point];
            _cavity.Clear();
            _rim.Clear();
            Empty(_mesh.Locate(place, _triangleCount - 1));
            for (int index = 0; index < _cavity.Count; index++)
            {
                for (int corner = 0; corner < 3; corner++)
                {
                    Cross((3 * _cavity[index]) + corner, place);
                }
            }

            Fan(point);
        }

        private void Empty(int triangle)
        {
            _isInCavity[triangle] = true;
            _cavity.Add(triangle);
        }

        private void Cross(int edge, LatticePoint place)
        {
            int twin = _mesh._twins[edge];
            int beyond = twin / 3;
            if (_isInCavity[beyond])
            {
                return;
            }

            if (CircleHolds(beyond, place))
            {
                Empty(beyond);
                return;
            }

            _rim.Add((_mesh._starts[edge], _mesh._starts[Next(edge)], twin));
        }

        /// <summary>The circle of an outer triangle is all that lies beyond its edge, with that edge.</summary>
        private bool CircleHolds(int triangle, LatticePoint place)
        {
            LatticePoint[] points = _mesh._points;
            (int a, int b, int c) = _mesh.Corners(triangle);
            if (c != Infinity)
            {
                return place.IsInCircle(points[a], points[b], points[c]);
            }

            long turn = LatticePoint.Turn(points[a], points[b], place);
            return turn > 0 || (turn == 0 && place.IsBetween(points[a], points[b]));
        }

        private void Fan(int hub)
        {
            for (int index = 0; index < _rim.Count; index++)
            {
                (int from, int to, int twin) = _rim[index];
                int triangle = index < _cavity.Count ? _cavity[index] : _triangleCount++;
                _isInCavity[triangle] = false;
                int edge = Place(triangle, from, to, hub);
                Join(edge, twin);
                _rimEdgeFrom[from + 1] = edge;
            }

            foreach ((int from, int to, _) in _rim)
            {
                Join(Next(_rimEdgeFrom[from + 1]), Previous(_rimEdgeFrom[to + 1]));
            }
        }

        /// <summary>Stores a triangle, turned so that infinity is last, and returns its edge from a to b.</summary>
        private int Place(int triangle, int a, int b, int c)
        {
            int edge = 3 * triangle;
            if (a == Infinity)
            {
                edge += 2;
            }
            else if (b == Infinity)
            {
                edge += 1;
            }

            _mesh._starts[edge] = a;
            _mesh._starts[Next(edge)] = b;
            _mesh._starts[Previous(edge)] = c;
            return edge;
        }

        private void Join(int edge, int twin)
        {
            _mesh._twins[edge] = twin;
            _mesh._twins[twin] = edge;
        }
    }
}
