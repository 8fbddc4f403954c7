using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.Costing;

/// <summary>
/// A lower bound on the cost of the designs in a box that meet the limit. The pipes on the way to the neediest outlet
/// may lose only so much; putting a price on that loss makes each segment a choice of its own, and any price gives a
/// bound (Lagrangian relaxation).
/// </summary>
internal sealed class CostBound
{
    private const int Rounds = 3;
    private const int RoundsForOneDesign = 6;
    private const int PriceBisections = 13;

    /// <summary>The price of loss is sought within this factor of the cost over the loss allowed.</summary>
    private const double PriceRange = 1e3;

    private readonly CostProblem _problem;
    private readonly CaseBounds[] _cases;
    private readonly double[] _losses;

    public CostBound(CostProblem problem)
    {
        _problem = problem;
        _losses = new double[problem.Segments.Length * problem.Sizes.Length];

        Supply? supply = problem.Condition.Supply;
        double fixedInlet = problem.Condition.InletPressure?.Pascals ?? 0;
        Func<double, double> available = supply is { IsOff: false }
            ? supply.Compile(problem.Tree.Network.Fluid)
            : _ => fixedInlet;
        Network[] cases = problem.Tree.Cases(problem.Tree.Network);
        double head = cases.Max(inCase => inCase.Compiled.LargestHead) + 1;
        var range = new Bounds(-head, Math.Max(available(0), 0) + head);

        var grid = new ResponseGrid(range.Least, range.Greatest);
        OutletResponse?[][] outlets = Array.ConvertAll(cases, inCase => problem.Tree.Outlets(inCase, grid));
        _cases = [.. cases.Zip(outlets, (inCase, own) => new CaseBounds(problem, inCase, own, available, range))];
    }

    /// <summary>The most that can flow in each segment, in any case.</summary>
    public double[] MostFlows() =>
        _cases.Select(each => each.FlowsWithoutFriction()).Aggregate((one, other) => [.. one.Zip(other, Math.Max)]);

    /// <summary>
    /// The bound, which is infinite where no design in the box meets the limit, and a design that is worth trying.
    /// </summary>
    /// <param name="box">The box.</param>
    /// <param name="spread">See <see cref="CaseBounds.Tighten"/>.</param>
    public (double Cost, byte[] Promising) Of(SizeBox box, double spread)
    {
        byte[] cheapest = new byte[box.Widest.Length];
        for (int segment = 0; segment < cheapest.Length; segment++)
        {
            cheapest[segment] = BestSize(box, segment, priceOfLoss: 0);
        }

        double leastCost = _problem.Cost(cheapest);
        double bound = leastCost;
        byte[] promising = [.. cheapest];
        foreach (CaseBounds each in _problem.Tree.HasIndependentOutlets ? _cases : [])
        {
            if (!each.Tighten(box, box.IsOneDesign ? RoundsForOneDesign : Rounds, spread))
            {
                return (double.PositiveInfinity, promising);
            }

            bound = Math.Max(bound, leastCost + ExtraCost(box, each, cheapest, promising));
        }

        _problem.WidenUpstream(promising);
        return (bound, promising);
    }

    /// <summary>
    /// The least that it costs, beyond the cheapest pipes, to bring the neediest outlet to its floor.
    /// </summary>
    private double ExtraCost(SizeBox box, CaseBounds bounds, byte[] cheapest, byte[] promising)
    {
        int neediest = bounds.Neediest;
        List<int> path = [];
        double allowed = bounds.MostInlet - bounds.Floors[neediest];
        double pathCost = 0;
        for (int segment = neediest; segment >= 0; segment = _problem.Segments[segment].Parent)
        {
            double flow = bounds.LeastFlows[segment];
            path.Add(segment);
            allowed -= _problem.Segments[segment].Lift + _problem.Segments[segment].Valves.Loss(flow);
            pathCost += _problem.Cost(segment, cheapest[segment]);
            for (int size = box.Narrowest[segment]; size <= box.Widest[segment]; size++)
            {
                _losses[Place(segment, size)] = _problem.LeastLoss(segment, size, flow);
            }
        }

        double usualPrice = (pathCost + Hot.Tiny) / Math.Max(allowed, 1);
        double tooLow = usualPrice / PriceRange;
        double enough = usualPrice * PriceRange;
        double best = pathCost;
        for (int i = 0; i < PriceBisections; i++)
        {
            double price = Math.Sqrt(tooLow) * Math.Sqrt(enough);
            (double cost, double loss) = Choose(box, path, price);
            best = Math.Max(best, cost + (price * (loss - allowed)));
            tooLow = loss > allowed ? price : tooLow;
            enough = loss > allowed ? enough : price;
        }

        path.ForEach(segment => promising[segment] = Math.Max(promising[segment], BestSize(box, segment, enough)));
        return best - pathCost;
    }

    private (double Cost, double Loss) Choose(SizeBox box, List<int> path, double priceOfLoss)
    {
        double cost = 0;
        double loss = 0;
        foreach (int segment in path)
        {
            byte size = BestSize(box, segment, priceOfLoss);
            cost += _problem.Cost(segment, size);
            loss += _losses[Place(segment, size)];
        }

        return (cost, loss);
    }

    private byte BestSize(SizeBox box, int segment, double priceOfLoss)
    {
        byte best = box.Narrowest[segment];
        double least = double.PositiveInfinity;
        for (byte size = best; size <= box.Widest[segment]; size++)
        {
            double total = _problem.Cost(segment, size) + (priceOfLoss * _losses[Place(segment, size)]);
            if (total < least)
            {
                least = total;
                best = size;
            }
        }

        return best;
    }

    private int Place(int segment, int size) => (segment * _problem.Sizes.Length) + size;
}
