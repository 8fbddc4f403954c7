namespace Microtube.Hydraulics.Charts;

/// <summary>What a microtube model predicts from the other two.</summary>
public enum PredictedQuantity
{
    /// <summary>The flow.</summary>
    Flow,

    /// <summary>The pressure.</summary>
    Pressure,

    /// <summary>The tube's length.</summary>
    Length,
}
