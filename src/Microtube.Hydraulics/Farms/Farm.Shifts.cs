using Microtube.Hydraulics.Laterals;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <content>A farm that runs in shifts.</content>
public sealed partial class Farm
{
    /// <summary>
    /// The farm with the branches of a shift open, with all that lies beyond them and the mains that lead to them, and
    /// every other closed. Where shifts were sized in turn, its design pressure is that of this one.
    /// </summary>
    /// <exception cref="ArgumentException">The shift is null, or names a branch that the farm lacks.</exception>
    public Farm During(Shift shift)
    {
        HashSet<string> wanted = [.. Guard.NotNull(shift).BranchNames];
        HashSet<string> known = [];
        Farm during = Opened(wanted, known, main: "", isWithinWanted: false);
        if (wanted.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            const int MostNamed = 12;
            throw new ArgumentException(
                $"The shift \"{shift.Name}\" names \"{unknown}\", which the farm lacks. "
                    + $"It has {string.Join(", ", known.Take(MostNamed))}.",
                nameof(shift)
            );
        }

        return during.WithItsOwnDesignPressure();
    }

    /// <summary>Runs each of up to 1,000 shifts on a tank or a pump.</summary>
    /// <exception cref="ArgumentException">
    /// There are no shifts or too many, or one names a branch that the farm lacks.
    /// </exception>
    public ShiftRun RunShifts(IEnumerable<Shift> shifts, Supply supply)
    {
        Guard.NotNull(supply);
        return new(
            Job.Each(Shift.Checked(shifts, this), each => new ShiftOutcome(each.Shift, each.Farm.SolveOn(supply)))
        );
    }

    /// <summary>
    /// The head that a pump must give, at each shift's flow, for every emitter to have a least pressure, and for water
    /// to cross every crest at atmospheric pressure or more.
    /// </summary>
    /// <param name="shifts">Up to 1,000 shifts.</param>
    /// <param name="leastPressure">The least pressure at any emitter.</param>
    /// <param name="supply">
    /// If given, its lift or level, pipes and fittings are allowed for. Its own pumps and panel are not, but the speed
    /// of one pump is that at which <see cref="PumpDuty.IsMetBy"/> tries a curve.
    /// </param>
    /// <exception cref="ArgumentException">
    /// There are no shifts or too many, one names a branch that the farm lacks, the pressure is not above zero, or
    /// the supply is a tap.
    /// </exception>
    /// <exception cref="DesignException">
    /// No head will do, as where a regulator is set too low, or the least that would breaks a pipe's rating.
    /// </exception>
    public PumpDuty FindPumpDuty(IEnumerable<Shift> shifts, Pressure leastPressure, Supply? supply = null)
    {
        double least = Guard.Positive(leastPressure);
        if (supply?.Source is TapSource)
        {
            throw new ArgumentException(
                "The supply is a tap, and a pump that boosts one is not modelled. "
                    + "To see whether the tap will do alone, use RunShifts.",
                nameof(supply)
            );
        }

        ShiftDuty[] duties = Job.Each(Shift.Checked(shifts, this), each =>
            ShiftDuty.Find(each.Shift, each.Farm, least, supply)
        );
        return new(duties, supply);
    }

    private Farm Opened(HashSet<string> wanted, HashSet<string> known, string main, bool isWithinWanted)
    {
        Branch Set(Branch branch, int index)
        {
            string place = Branch.PlaceOf(main, index);
            known.Add(branch.NameAt(place));
            bool isWanted = isWithinWanted || wanted.Contains(branch.NameAt(place));
            if (branch.Network is not Farm further)
            {
                return branch.WithClosed(!isWanted);
            }

            Farm opened = further.Opened(wanted, known, place, isWanted);
            return branch.WithNetwork(opened).WithClosed(opened.OutletCount == 0);
        }

        return Rebuilt(Mainline, [.. _branches.Select(Set)]);
    }

    /// <summary>The branches that run may have been sized for another pressure than the last, or for several.</summary>
    private Farm WithItsOwnDesignPressure()
    {
        if (Design is null)
        {
            return this;
        }

        double[] inlets = [.. AllLaterals.Select(lateral => lateral.Design?.InletOfWhole).OfType<double>().Distinct()];
        if (inlets.Length == 0)
        {
            return this;
        }

        return Unchecked(Mainline, _branches, Design with { Inlet = inlets is [double only] ? only : 0 });
    }
}
