namespace Microtube.Hydraulics.Solving;

/// <summary>
/// Bounds the work of mains that are solved within the bracketing march of another. Each level of such marches
/// multiplies it, so a deep, starved tree would otherwise never end.
/// </summary>
internal readonly struct NestedWork : IDisposable
{
    private const long MostSteps = 20_000_000;

    [ThreadStatic]
    private static int _depth;

    [ThreadStatic]
    private static long _steps;

    /// <summary>Marks the solve of one main.</summary>
    public static NestedWork Enter()
    {
        _steps = _depth == 0 ? 0 : _steps;
        _depth++;
        return default;
    }

    public static void Count(int steps)
    {
        if (_depth > 1 && (_steps += steps) > MostSteps)
        {
            throw new HydraulicsException(
                "No solution was found, because the pressure runs out within mains that are nested too deep. "
                    + "Use more pressure, wider mains, or fewer branches at once."
            );
        }
    }

    public void Dispose() => _depth--;
}
