namespace Microtube.Hydraulics.Maps;

/// <summary>Takes the stored numbers of some cells of one row, from a column on.</summary>
internal delegate void CellRun(int column, int row, ReadOnlySpan<double> numbers);

/// <summary>A raster file whose header has been read.</summary>
internal interface IRaster
{
    CellWindow Whole { get; }

    RasterFacts Facts { get; }

    /// <summary>Hands over the cells of a window. A cell may come again as NaN, and then it is missing.</summary>
    void Read(CellWindow window, CellRun take);
}
