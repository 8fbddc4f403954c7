namespace Microtube.Hydraulics.Calibration;

/// <summary>The classes of manufacturing CV for point sources in ASAE EP405, as commonly quoted.</summary>
public enum ManufacturingClass
{
    /// <summary>Under 5 %.</summary>
    Excellent,

    /// <summary>From 5 to 7 %.</summary>
    Average,

    /// <summary>Above 7 and up to 11 %.</summary>
    Marginal,

    /// <summary>Above 11 and up to 15 %.</summary>
    Poor,

    /// <summary>Above 15 %.</summary>
    Unacceptable,
}
