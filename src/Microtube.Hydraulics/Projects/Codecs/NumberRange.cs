using System.Globalization;
using System.Text.Json.Nodes;

namespace Microtube.Hydraulics.Projects;

/// <summary>
/// The values that a number in a file may have, in SI units. It only tells the schema: the reader leaves the check to
/// the factory that takes the number, and a test holds the two to the same verdict.
/// </summary>
internal sealed record NumberRange(double Least, double Most)
{
    /// <summary>The factories forgive rounding at a limit, so the schema's limits are wider by this share.</summary>
    private const double Rounding = 1e-13;

    public static readonly NumberRange Any = new(double.NegativeInfinity, double.PositiveInfinity);
    public static readonly NumberRange NotNegative = new(0, double.PositiveInfinity);
    public static readonly NumberRange Positive = NotNegative.AboveZero();

    public bool ExcludesLeast { get; init; }

    public bool ExcludesMost { get; init; }

    /// <summary>The same up to its greatest value, from just above zero.</summary>
    public NumberRange AboveZero() => this with { Least = 0, ExcludesLeast = true };

    /// <summary>Its schema, for a field whose unit is so many of the SI one.</summary>
    public JsonObject Schema(double siPerUnit = 1)
    {
        JsonObject schema = new() { ["type"] = "number" };
        void Limit(string keyword, double si, double widening)
        {
            if (double.IsFinite(si))
            {
                double limit = (si + (widening * Math.Abs(si))) / siPerUnit;
                schema[keyword] = double.Parse(Invariant($"{limit:G14}"), CultureInfo.InvariantCulture);
            }
        }

        Limit(ExcludesLeast ? "exclusiveMinimum" : "minimum", Least, ExcludesLeast ? 0 : -Rounding);
        Limit(ExcludesMost ? "exclusiveMaximum" : "maximum", Most, ExcludesMost ? 0 : Rounding);
        return schema;
    }
}
