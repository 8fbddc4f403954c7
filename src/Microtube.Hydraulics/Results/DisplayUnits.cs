namespace Microtube.Hydraulics.Results;

/// <summary>The units that tables, charts and reports show. They never change a result.</summary>
public enum DisplayUnits
{
    /// <summary>kPa, L/h, m, cm, mm, L and °C.</summary>
    Metric,

    /// <summary>psi, US gallons an hour, ft, in, US gallons and °F.</summary>
    US,
}
