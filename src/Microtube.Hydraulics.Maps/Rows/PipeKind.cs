using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>A bore, and the user's changes to each pipe of it.</summary>
internal sealed record PipeKind(Length Bore, Func<PipeLayout, PipeLayout>[] Changes)
{
    /// <summary>A change may move an outlet by so many metres in rounding.</summary>
    private const double Rounding = 1e-6;

    public static PipeKind Of(Length bore, string name)
    {
        Guard.Bore(bore, name);
        return new(bore, []);
    }

    public PipeKind With(Func<PipeLayout, PipeLayout> change) =>
        this with
        {
            Changes = [.. Changes, Guard.NotNull(change)],
        };

    /// <summary>Level pipe with outlets at some distances.</summary>
    public PipeLayout At(IEnumerable<double> distances) =>
        Changed(PipeLayout.Of(Bore, distances.Select(meters => Length.FromMeters(meters))));

    /// <summary>Level pipe with evenly spaced outlets.</summary>
    public PipeLayout Spaced(double leadIn, int outlets, Length spacing) =>
        Changed(PipeLayout.Of(Bore, outlets, spacing).WithLeadIn(Length.FromMeters(leadIn)));

    private static PipeLayout Apply(PipeLayout plain, Func<PipeLayout, PipeLayout> change)
    {
        PipeLayout? changed = change(plain);
        if (changed is not { Slope.DecimalFractions: 0 } || !HaveSameOutlets(plain, changed))
        {
            throw new ArgumentException(
                "A change to a mapped pipe must return it level and with its outlets where they were, "
                    + "since both come from the field.",
                nameof(change)
            );
        }

        return changed;
    }

    private static bool HaveSameOutlets(PipeLayout plain, PipeLayout changed)
    {
        static bool AreNear(Length one, Length other) => Math.Abs(one.Meters - other.Meters) <= Rounding;

        if (plain.OutletCount != changed.OutletCount)
        {
            return false;
        }

        return plain.Spacing is { } spacing && changed.Spacing?.Meters == spacing.Meters
            ? AreNear(plain.LeadIn, changed.LeadIn)
            : plain.Positions.Zip(changed.Positions, AreNear).All(isNear => isNear);
    }

    private PipeLayout Changed(PipeLayout plain) => Changes.Aggregate(plain, Apply);
}
