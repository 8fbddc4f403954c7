using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Laterals;

/// <summary>An operating range that holds only pressures at which the water passes every crest.</summary>
internal static class PassableRange
{
    /// <summary>The share of its pressure to which a crest's end of a range is found.</summary>
    private const double Accuracy = 1e-9;

    public static RangeBounds Find(Network network, RangeQuery query)
    {
        RangeBounds found = new RangeSearch(network, query).Find();

        // The only crests of such a pipe are at its outlets, which run dry long before water stops passing.
        bool isPlainLateral = network is Lateral { Layout.Bends.Length: 0 };
        if (!found.Exists || isPlainLateral)
        {
            return found;
        }

        double Shortfall(double inlet) =>
            network.SolveAt(inlet).PipePressures.Impassable is { } crest ? crest.VapourPressure - crest.Pascals : -1;

        double lowest = found.Minimum ?? query.Lowest;
        var blocked = new Sample(lowest, Shortfall(lowest));
        if (blocked.Value <= 0)
        {
            return found;
        }

        var highest = new Sample(query.Highest, Shortfall(query.Highest));
        double passing = highest.Value > 0 ? highest.X : Roots.Edge(Shortfall, highest, blocked, Accuracy * highest.X);
        if (passing == query.Highest)
        {
            return new(query, Exists: false, Minimum: null, query.Highest, Maximum: null);
        }

        RangeBounds above = new RangeSearch(network, query with { Lowest = passing }).Find();
        return above with { Query = query, Minimum = above.Exists ? above.Minimum ?? passing : null };
    }
}
