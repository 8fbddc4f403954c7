using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.Numerics;

namespace Microtube.Hydraulics.MinorLosses;

/// <summary>A built-in loss. Its coefficient comes from the same compiled formula that the solver runs.</summary>
internal abstract class PublishedLoss(string name, string source, IEnumerable<ValidRange>? validity = null)
    : MinorLoss(name, source, validity)
{
    protected sealed override double ComputeLossCoefficient(PipeFlow flow, double frictionFactor) =>
        Join(new PowerFormula(frictionFactor, 2), flow.Conduit).Split(flow.SiFlow, 0).Insertion
        / flow.DynamicPressure.Pascals;
}

internal sealed class ConstantLoss(
    double k,
    string name,
    string source,
    IEnumerable<ValidRange>? validity = null,
    double obstructionIndex = double.NaN
) : PublishedLoss(name, source, validity)
{
    public double K => k;

    internal override double ObstructionIndex => obstructionIndex;

    internal override SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit) =>
        new PlainLocalLoss(k, 0).Join(friction, conduit);
}

internal sealed class EquivalentLengthLoss(double meters)
    : PublishedLoss(Invariant($"Equivalent length {meters:G6} m"), "given by the caller")
{
    public double Meters => meters;

    internal override SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit) =>
        new PlainLocalLoss(0, meters / conduit.Diameter).Join(friction, conduit);
}

internal sealed class PowerLawLoss((double A, double B) laminar, (double A, double B) turbulent)
    : PublishedLoss(
        laminar == turbulent ? $"h = {Law(laminar)}" : $"h = {Law(laminar)} below Re 2000, else {Law(turbulent)}",
        "given by the caller"
    )
{
    internal override SegmentLaw Join<TFriction>(TFriction friction, Conduit conduit)
    {
        double AtUnitReynolds((double A, double B) law) =>
            law.A * Math.Pow(conduit.UnitVelocity, law.B) * conduit.Fluid.Weight / conduit.UnitPressure;
        return new SegmentLaw<TFriction, Formula>(
            friction,
            new(AtUnitReynolds(laminar), laminar.B, AtUnitReynolds(turbulent), turbulent.B),
            conduit
        );
    }

    private static string Law((double A, double B) law) => Invariant($"{law.A:G6} V^{law.B:G6}");

    private readonly struct Formula(
        double laminarScale,
        double laminarExponent,
        double turbulentScale,
        double turbulentExponent
    ) : ILocalLoss
    {
        [MethodImpl(Hot.Inline)]
        public Sloped<T> At<T>(T reynolds, Sloped<T> friction)
            where T : struct, IReal<T>
        {
            T exponent = T.IfLess(reynolds, Physics.LaminarLimit, laminarExponent, turbulentExponent);
            T kRe =
                T.Pow(T.Max(reynolds, Hot.Tiny), exponent - 1.0)
                * T.IfLess(reynolds, Physics.LaminarLimit, laminarScale, turbulentScale);
            return new(kRe * reynolds, kRe * exponent);
        }
    }
}
