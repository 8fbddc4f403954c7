namespace Microtube.Hydraulics.Solving;

/// <summary>
/// The linear network of a block's take-offs and joins. They lie on up to three rails, the manifold and two footers,
/// and are numbered from one end of the block to the other. Each is eliminated in turn by the star-mesh transform, and
/// then touches only the next node of each rail and the inlet, so the work is linear in their number.
/// </summary>
internal sealed class Ladder
{
    /// <summary>The node that stands for the block's inlet, which is never eliminated.</summary>
    public const int Inlet = -1;

    private const int Rails = 3;

    /// <summary>Each node has a way to each rail, and last one to the inlet.</summary>
    private const int Ways = Rails + 1;

    private readonly int[] _rails;

    /// <summary>For each node and way, the node that it leads to.</summary>
    private readonly int[] _next;

    // With the inlet last: each way's conductance, and what each node draws for a change in its own head, and at none.
    private readonly double[] _ways;
    private readonly double[] _grounds;
    private readonly double[] _demands;
    private readonly double[] _pivots;
    private readonly double[] _changes;

    /// <param name="rails">The rail of each node.</param>
    public Ladder(int[] rails)
    {
        _rails = rails;
        _next = new int[Ways * rails.Length];
        _ways = new double[Ways * rails.Length];
        _grounds = new double[rails.Length + 1];
        _demands = new double[rails.Length + 1];
        _changes = new double[rails.Length + 1];
        _pivots = new double[rails.Length];

        Span<int> next = stackalloc int[Ways];
        next.Fill(rails.Length);
        for (int node = rails.Length - 1; node >= 0; node--)
        {
            next.CopyTo(_next.AsSpan(Ways * node));
            next[rails[node]] = node;
        }
    }

    public void AddGround(int node, double conductance) => _grounds[IndexOf(node)] += conductance;

    public void AddDemand(int node, double demand) => _demands[IndexOf(node)] += demand;

    public void AddLink(int one, int other, double conductance)
    {
        int first = Math.Min(IndexOf(one), IndexOf(other));
        int last = Math.Max(IndexOf(one), IndexOf(other));
        _ways[(Ways * first) + (last == _rails.Length ? Rails : _rails[last])] += conductance;
    }

    public double ChangeAt(int node) => _changes[IndexOf(node)];

    public void ClearConductances()
    {
        Array.Clear(_ways);
        Array.Clear(_grounds);
    }

    public void ClearDemands() => Array.Clear(_demands);

    /// <summary>Eliminates every node, and returns the conductance that is left at the inlet.</summary>
    public double Factor()
    {
        for (int node = 0; node < _rails.Length; node++)
        {
            ReadOnlySpan<double> ways = _ways.AsSpan(Ways * node, Ways);
            ReadOnlySpan<int> next = _next.AsSpan(Ways * node, Ways);
            _pivots[node] = _grounds[node] + ways[0] + ways[1] + ways[2] + ways[3];
            for (int way = 0; way < Ways; way++)
            {
                double share = ways[way] / _pivots[node];
                _grounds[next[way]] += share * _grounds[node];
                for (int other = way + 1; other < Ways && share > 0; other++)
                {
                    if (ways[other] > 0)
                    {
                        AddLink(next[way], next[other], share * ways[other]);
                    }
                }
            }
        }

        return _grounds[^1];
    }

    /// <summary>Passes every demand on, and returns that at the inlet.</summary>
    public double Gather()
    {
        for (int way = 0; way < _ways.Length; way++)
        {
            _demands[_next[way]] += _ways[way] / _pivots[way / Ways] * _demands[way / Ways];
        }

        return _demands[^1];
    }

    /// <summary>Finds the change of head at each node from that at the inlet.</summary>
    public void Spread(double atInlet)
    {
        _changes[^1] = atInlet;
        for (int node = _rails.Length - 1; node >= 0; node--)
        {
            double inflow = -_demands[node];
            for (int way = Ways * node; way < Ways * (node + 1); way++)
            {
                inflow += _ways[way] * _changes[_next[way]];
            }

            _changes[node] = inflow / _pivots[node];
        }
    }

    private int IndexOf(int node) => node == Inlet ? _rails.Length : node;
}
