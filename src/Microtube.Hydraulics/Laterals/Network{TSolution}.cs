using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Numerics;
using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <summary>The questions that a lateral and a block answer alike.</summary>
/// <typeparam name="TSolution">The kind of solution that it gives.</typeparam>
public abstract class Network<TSolution> : Network
    where TSolution : NetworkSolution
{
    private protected Network(Fluid fluid, int outletCount)
        : base(fluid, outletCount)
    {
    }

    /// <summary>What every outlet gives at a gauge pressure at the inlet, from 0 to 100 MPa.</summary>
    public TSolution SolveAtInletPressure(Pressure pressure) => (TSolution)SolveAt(Guard.NotNegative(pressure));

    /// <summary>The solution at the lowest inlet pressure that gives a mean flow, taken over all outlets.</summary>
    /// <exception cref="DesignException">No inlet pressure from 0 to 100 MPa gives that flow.</exception>
    public TSolution SolveForMeanFlow(VolumeFlow meanFlow)
    {
        // A hair under, since compensating emitters reach their rated flow only to within rounding.
        double wanted = Guard.Positive(meanFlow) * OutletCount * (1 - 1e-11), atZero = Circuit.InletFlow(0);
        double inlet = atZero >= wanted ? 0 : Roots.Reach(Circuit.InletFlow, wanted, 5e4, Physics.MaxPressure);
        string Mean(double total) => Invariant($"{total / OutletCount / Physics.LiterPerHour:G6} L/h");
        return atZero > wanted * (1 + 1e-9) ? throw new DesignException($"The fall of the ground alone gives a mean flow of {Mean(atZero)}, more than the {Mean(wanted)} wanted. Use smaller emitters.")
            : double.IsInfinity(inlet) ? throw new DesignException(
                $"No inlet pressure gives a mean flow of {Mean(wanted)}; even 100 MPa gives only {Mean(Circuit.InletFlow(Physics.MaxPressure))}. Use larger emitters or a larger pipe.")
            : (TSolution)SolveAt(inlet);
    }
}
