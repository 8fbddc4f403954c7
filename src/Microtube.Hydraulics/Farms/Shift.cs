using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Farms;

/// <summary>Branches that run together, for a time.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record Shift
{
    private const int MaxShifts = 1000;
    private const int MaxNames = 1_000_000;

    private readonly double _seconds;
    private readonly ValueList<string> _branchNames;

    private Shift(string name, double seconds, ValueList<string> branchNames)
    {
        Name = name;
        _seconds = seconds;
        _branchNames = branchNames;
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>How long it runs.</summary>
    public Duration Duration => Duration.FromSeconds(_seconds);

    /// <summary>The branches that run.</summary>
    public IReadOnlyList<string> BranchNames => _branchNames;

    /// <summary>A shift of some branches, by their names. One with no name goes by its place, as "branch 2".</summary>
    /// <exception cref="ArgumentException">
    /// The name is null, the duration is not above zero, or there is no branch.
    /// </exception>
    public static Shift Of(string name, Duration duration, params IEnumerable<string> branchNames) =>
        new(
            Guard.NotNull(name),
            Guard.Positive(duration.Seconds, nameof(duration), "s"),
            new(Guard.NoNulls(Guard.List(branchNames, MaxNames), nameof(branchNames)))
        );

    /// <summary>The same shift under another name.</summary>
    public Shift WithName(string name) => Of(name, Duration, BranchNames);

    /// <summary>The same shift, for another time.</summary>
    public Shift WithDuration(Duration duration) => Of(Name, duration, BranchNames);

    /// <summary>The same shift, of other branches.</summary>
    public Shift WithBranchNames(params IEnumerable<string> branchNames) => Of(Name, Duration, branchNames);

    /// <summary>The name, the time and the branches.</summary>
    public override string ToString() => $"{Name}, {UnitSet.Hours.Text(_seconds)}: {string.Join(", ", BranchNames)}";

    /// <summary>Each shift with its farm, so that a wrong name is refused before anything is solved.</summary>
    internal static (Shift Shift, Farm Farm)[] Checked(IEnumerable<Shift> shifts, Farm farm) =>
        Array.ConvertAll(Guard.NoNulls(Guard.List(shifts, MaxShifts), nameof(shifts)), shift =>
            (shift, farm.During(shift))
        );

    internal static HydraulicWarning[] WarningsOf(IEnumerable<(Shift Shift, NetworkSolution Solution)> shifts)
    {
        var tally = new WarningTally("shift");
        foreach ((Shift shift, NetworkSolution solution) in shifts)
        {
            tally.Add($"In the shift \"{shift.Name}\"", solution.Warnings);
        }

        return tally.ToWarnings();
    }
}
