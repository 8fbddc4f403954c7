namespace Microtube.Hydraulics.Maps;

/// <summary>A rectangle of a raster's cells, by its first column and row and those just past it.</summary>
internal readonly record struct CellWindow(int Left, int Top, int Right, int Bottom)
{
    public int Width => Right - Left;

    public int Height => Bottom - Top;

    public long Count => (long)Width * Height;

    public bool IsEmpty => Width <= 0 || Height <= 0;

    public CellWindow Within(CellWindow other) =>
        new(
            Math.Max(Left, other.Left),
            Math.Max(Top, other.Top),
            Math.Min(Right, other.Right),
            Math.Min(Bottom, other.Bottom)
        );
}
