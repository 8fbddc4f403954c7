using System.Globalization;
using System.Runtime.CompilerServices;
using Microtube.Hydraulics.Csv;
using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Results;

[assembly: FsCheck.Xunit.Properties(
    Replay = "(20170725,594599)",
    QuietOnSuccess = true,
    Arbitrary = [typeof(Microtube.Hydraulics.Tests.Draw)]
)]

namespace Microtube.Hydraulics.Tests;

/// <summary>Short names for the quantities and assertions that every test uses.</summary>
internal static class Shorthand
{
    /// <summary>Standard gravity, in m/s².</summary>
    public const double G = 9.80665;

    public static Length M(double value) => Length.FromMeters(value);

    public static Length Mm(double value) => Length.FromMillimeters(value);

    public static Pressure KPa(double value) => Pressure.FromKilopascals(value);

    public static VolumeFlow Lh(double value) => VolumeFlow.FromLitersPerHour(value);

    public static Ratio Percent(double value) => Ratio.FromPercent(value);

    public static Temperature Celsius(double value) => Temperature.FromDegreesCelsius(value);

    public static Fluid WaterAt(double celsius) => Water.At(Celsius(celsius));

    /// <summary>Asserts agreement to a relative tolerance, plus an absolute one.</summary>
    public static void Near(double expected, double actual, double relative, double absolute = 0)
    {
        double allowed = (relative * Math.Abs(expected)) + absolute;
        Assert.True(
            Math.Abs(actual - expected) <= allowed,
            FormattableString.Invariant($"Expected {expected:R}, got {actual:R}.")
        );
    }

    /// <summary>Asserts an argument error that names a parameter and holds a text.</summary>
    public static void Refused(string parameter, string text, Func<object> action)
    {
        ArgumentException error = Assert.ThrowsAny<ArgumentException>(action);
        Assert.Equal(parameter, error.ParamName);
        Assert.Contains(text, error.Message);
    }

    /// <summary>The one warning of a kind that a result must have.</summary>
    public static HydraulicWarning Warned(HydraulicResult result, WarningKind kind) =>
        Assert.Single(result.Warnings, warning => warning.Kind == kind);

    public static bool Warns(HydraulicResult result, WarningKind kind) =>
        result.Warnings.Any(warning => warning.Kind == kind);

    /// <summary>One of the files in the sheets folder.</summary>
    public static CsvFile Sheet(string name) => CsvFile.Load(Path.Combine(AppContext.BaseDirectory, "sheets", name));

    public static string RepositoryRoot() => Path.GetFullPath("../..", ThisFolder());

    /// <summary>Runs an action as on a machine that is set to another culture.</summary>
    public static T InCulture<T>(string name, Func<T> action)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(name);
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string ThisFolder([CallerFilePath] string thisFile = "") => Path.GetDirectoryName(thisFile);
}
