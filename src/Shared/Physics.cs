namespace Microtube.Hydraulics;

/// <summary>The constants that every model shares, in SI units.</summary>
internal static class Physics
{
    public const double Gravity = 9.80665;

    /// <summary>The Reynolds number below which flow is laminar.</summary>
    public const double LaminarLimit = 2000;

    /// <summary>The Reynolds number from which flow is fully turbulent.</summary>
    public const double TurbulentLimit = 4000;

    /// <summary>Cubic metres a second in one litre an hour.</summary>
    public const double LiterPerHour = 1e-3 / 3600;

    /// <summary>The highest pressure taken or returned. No drip pipe holds a hundredth of it.</summary>
    public const double MaxPressure = 1e8;

    /// <summary>Where a solver's trial pressures are cut off, so that one that runs away stays finite.</summary>
    public const double MaxTrialPressure = 10 * MaxPressure;

    public static double Area(double diameter) => Math.PI / 4 * diameter * diameter;
}
