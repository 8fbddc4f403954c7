using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// How a microtube lies: straight, or wound into a coil. Secondary flow raises a coil's friction (White 1929), so a
/// tube wound round its lateral can give a quarter less than a straight one.
/// </summary>
/// <example>
/// <code>
/// Tubing wound = tubing.WithWinding(Winding.RoundLateral(straightLength: Length.FromCentimeters(15)));
/// </code>
/// </example>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed record Winding : IDescribed
{
    /// <summary>
    /// Two walls of a lateral and two of a microtube, in metres: an estimate for common polyethylene.
    /// </summary>
    private const double Walls = 0.0035;

    private Winding(double diameter, bool isRoundLateral, double straight)
    {
        Meters = diameter;
        IsRoundLateral = isRoundLateral;
        StraightMeters = straight;
    }

    /// <summary>Not wound at all. Tubing lies so unless it is told otherwise.</summary>
    public static Winding Straight { get; } = new(0, isRoundLateral: false, 0);

    /// <summary>
    /// The coil's diameter, from centre to centre, or null where the tube is straight or wound round its lateral.
    /// </summary>
    public Length? Diameter => Meters > 0 ? Length.FromMeters(Meters) : null;

    /// <summary>Whether the tube is wound round its lateral.</summary>
    public bool IsRoundLateral { get; }

    /// <summary>The length of each tube that is left straight. The rest is wound.</summary>
    public Length StraightLength => Length.FromMeters(StraightMeters);

    internal double StraightMeters { get; }

    internal bool IsStraight => Meters == 0 && !IsRoundLateral;

    private double Meters { get; }

    /// <summary>Wound to a diameter.</summary>
    /// <param name="diameter">The coil's diameter, from the tube's centre on one side to that on the other.</param>
    /// <param name="straightLength">The length that is left straight. A shorter tube is all straight.</param>
    /// <exception cref="ArgumentException">The diameter is not above zero, or the length is negative.</exception>
    public static Winding Coil(Length diameter, Length straightLength = default) =>
        new(Guard.Positive(diameter), isRoundLateral: false, NotNegative(straightLength));

    /// <summary>
    /// Wound round the lateral. The coil's diameter is taken as the two bores and 3.5 mm for their walls, which is 17
    /// mm for a 0.8 mm tube on 12.7 mm pipe.
    /// </summary>
    /// <param name="straightLength">The length that is left straight. A shorter tube is all straight.</param>
    /// <exception cref="ArgumentException">The length is negative.</exception>
    public static Winding RoundLateral(Length straightLength = default) =>
        new(0, isRoundLateral: true, NotNegative(straightLength));

    /// <summary>How the tube lies, in words.</summary>
    public override string ToString() => Describe(UnitSet.Metric);

    /// <summary>The same in some units.</summary>
    public string ToString(DisplayUnits units) => Describe(UnitSet.Of(units));

    string IDescribed.Describe(UnitSet units) => Describe(units);

    internal string Describe(UnitSet units)
    {
        if (IsStraight)
        {
            return "straight, not coiled";
        }

        string coil = IsRoundLateral
            ? "wound round the lateral"
            : $"wound in a coil {units.Bore.Text(Meters, "G4")} across";
        return StraightMeters > 0 ? $"{coil}, with {units.TubeLength.Text(StraightMeters, "G4")} left straight" : coil;
    }

    /// <summary>The coil's diameter in metres, for a tube and a lateral of some bores.</summary>
    internal double DiameterFor(double bore, double lateralDiameter)
    {
        if (IsRoundLateral && double.IsNaN(lateralDiameter))
        {
            throw new ArgumentException(
                "The tube is wound round its lateral, so lateralDiameter must be given.",
                nameof(lateralDiameter)
            );
        }

        return IsRoundLateral ? lateralDiameter + bore + Walls : Meters;
    }

    /// <summary>Refuses a coil that is no wider than its tube.</summary>
    internal void CheckBore(double bore, string name)
    {
        if (Meters > 0 && Meters <= bore)
        {
            throw new ArgumentException(
                $"The coil is {Say.Bore(Meters)} across; it must be wider than the tube's bore, {Say.Bore(bore)}.",
                name
            );
        }
    }

    private static double NotNegative(Length straightLength) =>
        straightLength.Value == 0 ? 0 : Guard.NotNegative(straightLength);
}
