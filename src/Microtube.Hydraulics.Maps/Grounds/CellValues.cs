namespace Microtube.Hydraulics.Maps;

/// <summary>
/// The elevations of a window in metres, with NaN where one is missing. They are held in single precision as rises
/// over the first, which halves the memory and loses under 0.01 mm on any field.
/// </summary>
internal sealed class CellValues
{
    private readonly float[] _rises;
    private double _first = double.NaN;

    public CellValues(CellWindow window)
    {
        Window = window;
        _rises = GC.AllocateUninitializedArray<float>((int)window.Count);
        Array.Fill(_rises, float.NaN);
    }

    public CellWindow Window { get; }

    public double this[int column, int row]
    {
        get => _first + _rises[IndexOf(column, row)];
        set
        {
            bool isLand = MapLimits.IsLand(value);
            if (isLand && double.IsNaN(_first))
            {
                _first = value;
            }

            _rises[IndexOf(column, row)] = isLand ? (float)(value - _first) : float.NaN;
        }
    }

    /// <summary>
    /// Takes one elevation for a missing one, if every other is far above it. Programs fill the edges of a raster with
    /// zero without saying so.
    /// </summary>
    public void DropFilling(double filling)
    {
        const float LeastCliff = 10;

        float filled = (float)(filling - _first);
        if (!_rises.AsSpan().Contains(filled))
        {
            return;
        }

        bool hasLand = Array.Exists(_rises, rise => rise > filled);
        if (hasLand && !Array.Exists(_rises, rise => rise != filled && rise < filled + LeastCliff))
        {
            _rises.AsSpan().Replace(filled, float.NaN);
        }
    }

    private int IndexOf(int column, int row) => ((row - Window.Top) * Window.Width) + (column - Window.Left);
}
