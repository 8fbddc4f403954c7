using Microtube.Hydraulics.Results;
using UnitsNet;

namespace Microtube.Hydraulics.Calibration;

/// <summary>One point of a cumulative curve of errors.</summary>
[JsonConverter(typeof(HydraulicJsonConverter))]
public sealed class ErrorShare
{
    internal ErrorShare((Ratio Error, Ratio Share) point) => (Error, Share) = point;

    /// <summary>A relative error.</summary>
    public Ratio Error { get; }

    /// <summary>The share of errors up to and including it.</summary>
    public Ratio Share { get; }

    /// <summary>The share and the error.</summary>
    public override string ToString() =>
        $"{Say.Percent(Share.DecimalFractions)} within {Say.Percent(Error.DecimalFractions)}";
}
