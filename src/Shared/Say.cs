namespace Microtube.Hydraulics.Results;

/// <summary>
/// The holes of a <see cref="Phrase"/>. Each takes a value in SI units, and shows its unit's usual decimals unless it
/// is given a number format.
/// </summary>
internal static class Say
{
    /// <summary>The format that shows a value as its user gave it.</summary>
    public const string AsGiven = "G6";

    /// <summary>The highest pressure that is taken or returned.</summary>
    public static IDescribed MaxPressure { get; } =
        In(units => units == UnitSet.Metric ? "100 MPa" : units.Pressure.Text(Physics.MaxPressure, "N0"));

    public static IDescribed Pressure(double pascals, string? format = null) =>
        In(units => units.Pressure.Text(pascals, format));

    public static IDescribed Flow(double flow, string? format = null) => In(units => units.Flow.Text(flow, format));

    public static IDescribed Distance(double meters, string? format = null) =>
        In(units => units.Distance.Text(meters, format));

    public static IDescribed TubeLength(double meters, string? format = null) =>
        In(units => units.TubeLength.Text(meters, format));

    public static IDescribed Bore(double meters, string? format = null) => In(units => units.Bore.Text(meters, format));

    public static IDescribed Velocity(double velocity, string? format = null) =>
        In(units => units.Velocity.Text(velocity, format));

    public static string Percent(double fraction, string? format = null) => UnitSet.Percent.Text(fraction, format);

    /// <summary>Any words that depend on the units.</summary>
    public static IDescribed In(Func<UnitSet, string> words) => new Words(words);

    /// <summary>A number with its noun: "1 tube", "240 tubes".</summary>
    public static string Count(long count, string noun) => Invariant($"{count:N0} {Plural(count, noun)}");

    public static string Plural(long count, string noun)
    {
        if (count == 1)
        {
            return noun;
        }

        return noun.EndsWith("ch", StringComparison.Ordinal) ? noun + "es" : noun + "s";
    }

    private sealed class Words(Func<UnitSet, string> words) : IDescribed
    {
        public string Describe(UnitSet units) => words(units);

        public override string ToString() => words(UnitSet.Metric);
    }
}
