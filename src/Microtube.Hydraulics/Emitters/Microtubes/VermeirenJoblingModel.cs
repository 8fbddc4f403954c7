using UnitsNet;

namespace Microtube.Hydraulics.Emitters;

/// <summary>q = γ₁ L^γ₂ H^γ₃ d^γ₄, with one set of γ or a table of them by bore.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
internal sealed class VermeirenJoblingModel : PowerLawTubeModel
{
    private const string Paper = "Vermeiren & Jobling 1980";
    private const int MaxRows = 10_000;

    private readonly Row[] _rows;

    public VermeirenJoblingModel(VermeirenJoblingCoefficients gamma)
        : base($"Vermeiren & Jobling, {gamma}", Paper, [ValidRange.Laminar]) => _rows = [new(Bore: 0, gamma)];

    private VermeirenJoblingModel(Row[] rows)
        : base(
            "Vermeiren & Jobling, table by bore",
            Paper,
            [ValidRange.Laminar, new(ModelVariable.InnerDiameter, rows[0].Bore, rows[^1].Bore)]
        ) => _rows = rows;

    /// <summary>Its rows, or none where it has one set of γ for any bore.</summary>
    public IEnumerable<(Length, VermeirenJoblingCoefficients)> Table =>
        _rows.Where(row => row.Bore > 0).Select(row => (Length.FromMeters(row.Bore), row.Gamma));

    internal override ModelRecipe Recipe =>
        _rows is [{ Bore: 0, Gamma: var gamma }]
            ? TubeKinds.VermeirenJobling.With(
                gamma.Coefficient,
                gamma.LengthExponent,
                gamma.HeadExponent,
                gamma.DiameterExponent
            )
            : TubeKinds.VermeirenJoblingTable.With() with
            {
                Rest = new ValueList<Row>(_rows),
            };

    public static VermeirenJoblingModel OfTable(
        IEnumerable<(Length InnerDiameter, VermeirenJoblingCoefficients Coefficients)> table
    )
    {
        Row Checked((Length InnerDiameter, VermeirenJoblingCoefficients Coefficients) row) =>
            new(Guard.Bore(row.InnerDiameter, nameof(table)), Guard.NotNull(row.Coefficients, nameof(table)));

        Row[] rows = [.. Guard.List(table, MaxRows).Select(Checked).OrderBy(row => row.Bore)];
        for (int i = 1; i < rows.Length; i++)
        {
            if (rows[i].Bore <= rows[i - 1].Bore * (1 + 1e-12))
            {
                throw new ArgumentException(
                    Invariant($"table has the bore {rows[i].Bore * 1e3:G6} mm twice; each bore must have one row."),
                    nameof(table)
                );
            }
        }

        return new(rows);
    }

    internal override TubePowerLaw LawAt(TubeSite site)
    {
        int above = 0;
        while (above < _rows.Length - 1 && _rows[above].Bore < site.Bore)
        {
            above++;
        }

        Row low = _rows[Math.Max(above - 1, 0)];
        Row high = _rows[above];
        double share = above == 0 ? 0 : Math.Min((site.Bore - low.Bore) / (high.Bore - low.Bore), 1);
        double coefficient = double.Lerp(low.Gamma.Coefficient, high.Gamma.Coefficient, share);
        double lengthExponent = double.Lerp(low.Gamma.LengthExponent, high.Gamma.LengthExponent, share);
        double headExponent = double.Lerp(low.Gamma.HeadExponent, high.Gamma.HeadExponent, share);
        double diameterExponent = double.Lerp(low.Gamma.DiameterExponent, high.Gamma.DiameterExponent, share);

        double inSiUnits = coefficient * Physics.LiterPerHour * Math.Pow(site.Fluid.Weight, -headExponent);
        return new(inSiUnits * Math.Pow(site.Bore * 1e3, diameterExponent), headExponent, lengthExponent);
    }

    // The exponent may change with the bore, so tubes whose bores vary need the law that takes any exponent.
    internal override OutletLaw Compile(TubeSite site, double length)
    {
        OutletLaw outlet = base.Compile(site, length);
        return outlet with { Law = PowerLawFormula.General };
    }

    private readonly record struct Row(double Bore, VermeirenJoblingCoefficients Gamma);
}
