namespace Microtube.Hydraulics.Maps;

/// <summary>Reads the window of a raster that a field needs.</summary>
internal sealed class RasterGround
{
    private const string Cells = "the raster's cells";

    /// <summary>Metres round the field that are read too, for pipes just outside it.</summary>
    private const double Margin = 30;

    /// <summary>The margin is less where cells are so small that it would be more than this many.</summary>
    private const int MostMarginCells = 200;

    private readonly IRaster _raster;
    private readonly RasterFacts _facts;
    private readonly GroundRequest _request;
    private readonly CellPlacement _placement;
    private readonly CoordinateSystem? _named;
    private readonly CoordinateSystem _system;

    public RasterGround(IRaster raster, RasterFacts facts, GroundRequest request)
    {
        _raster = raster;
        _facts = facts;
        _request = request;
        _placement = facts.Placement is { IsSound: true } placement
            ? placement
            : throw new MapDataException(
                "The raster does not say where its cells lie. Export it as a GeoTIFF, or put its .tfw file beside it."
            );
        _named = request.System ?? facts.System();

        // One that names no system is in the outline's, unless it lies on the field as degrees.
        bool isInDegrees =
            _named is null && request.Plane.IsGeographic && Holds(CoordinateSystem.Degrees, request.Plane.Origin);
        _system = _named ?? (isInDegrees ? CoordinateSystem.Degrees : request.Outline.System);
        request.RequireKind(_system);
    }

    private PlanePoint MiddleCoordinates =>
        _placement.CoordinatesOf(new PlanePoint(_raster.Whole.Width - 1, _raster.Whole.Height - 1) * 0.5);

    public Ground Read()
    {
        if (new CellMap(_request.Least, _request.Most, CellOf).Window().Within(_raster.Whole).IsEmpty)
        {
            throw Elsewhere();
        }

        double cellSize = CellSize();
        var margin = new PlanePoint(1, 1) * Math.Min(Margin, MostMarginCells * cellSize);
        var map = new CellMap(_request.Least - margin, _request.Most + margin, CellOf);
        double? namedUnit = _request.HeightUnit ?? _facts.HeightUnit() ?? UnitOfOwnSystem();
        CellValues values = ReadValues(map.Window().Within(_raster.Whole), namedUnit ?? 1);

        var surface = new RasterSurface(_request.Plane, map, values, cellSize);
        bool isPlanInFeet = MapUnits.IsFoot(_system.Unit);
        return new(
            surface,
            _request.HeightUnit is null
                ? MapDoubts.OfHeights(surface, _request.Outline, namedUnit is not null, isPlanInFeet)
                : []
        );
    }

    /// <summary>
    /// The caller's system replaces the file's only in plan. Where the file's is refused, the caller gave one for that
    /// reason.
    /// </summary>
    private double? UnitOfOwnSystem()
    {
        try
        {
            return _facts.System()?.HeightUnit;
        }
        catch (MapDataException)
        {
            return null;
        }
    }

    private CellValues ReadValues(CellWindow window, double unit)
    {
        if (window.IsEmpty)
        {
            throw Elsewhere();
        }

        if (window.Count > MapLimits.WindowCells)
        {
            throw new MapDataException(
                Invariant($"The field needs {window.Count:N0} cells, and the limit is {MapLimits.WindowCells:N0}. ")
                    + "Make them coarser, as with \"gdalwarp -r average -tr SIZE SIZE FILE new.tif\"."
            );
        }

        double scale = (_facts.Scale ?? 1) * unit;
        double offset = (_facts.Offset ?? 0) * unit;
        if (!double.IsNormal(scale) || !double.IsFinite(offset))
        {
            throw new MapDataException("The raster's scale is zero, or its scale or offset is no number.");
        }

        // The mark is written as text, and the cells may hold it rounded to single precision.
        double missing = _facts.Missing ?? double.NaN;
        double roundedMissing = (float)missing;
        var values = new CellValues(window);

        void Take(int column, int row, ReadOnlySpan<double> numbers)
        {
            foreach (double number in numbers)
            {
                bool isMissing = number == missing || number == roundedMissing;
                values[column++, row] = isMissing ? double.NaN : (number * scale) + offset;
            }
        }

        _raster.Read(window, Take);
        values.DropFilling(0);
        return values;
    }

    private PlanePoint CellOf(PlanePoint point) => CellOf(_system, _request.Plane.ToPosition(point));

    private PlanePoint CellOf(CoordinateSystem system, Position position)
    {
        (double x, double y) = system.ToCoordinates(position);
        if (system.IsInDegrees)
        {
            // A raster may count longitudes up to 360°, or lie across the 180th meridian.
            x = MiddleCoordinates.X + Math.IEEERemainder(x - MiddleCoordinates.X, 360);
        }

        return _placement.CellOf(new(x, y));
    }

    private bool Holds(CoordinateSystem system, Position position)
    {
        PlanePoint cell = CellOf(system, position);
        bool isPlace = system.ToPositionOrNull(_placement.First.X, _placement.First.Y) is not null;
        bool isFine = !system.IsInDegrees || _placement.Across.Length < 0.05;
        return isPlace
            && isFine
            && cell.X >= 0
            && cell.X < _raster.Whole.Width
            && cell.Y >= 0
            && cell.Y < _raster.Whole.Height;
    }

    /// <summary>
    /// The longer side of a cell at the field, from how far a metre east and north each move in cells.
    /// </summary>
    private double CellSize()
    {
        PlanePoint middle = CellOf(_request.Middle);
        PlanePoint east = CellOf(_request.Middle + new PlanePoint(1, 0)) - middle;
        PlanePoint north = CellOf(_request.Middle + new PlanePoint(0, 1)) - middle;
        double longer = Math.Max(double.Hypot(east.X, north.X), double.Hypot(east.Y, north.Y));
        double size = longer / Math.Abs(east.Cross(north));
        return double.IsNormal(size) ? size : throw new MapDataException("The raster's cells have no usable size.");
    }

    private MapDataException Elsewhere()
    {
        if (Holds(_system, LocalPlane.Swapped(_request.Plane.Origin)) && _request.Plane.IsGeographic)
        {
            return new(
                $"The field is at {_request.Plane.Origin}, and the raster covers it only with the two swapped. "
                    + "Exchange the outline's latitudes and longitudes."
            );
        }

        PlanePoint middle = MiddleCoordinates;
        return _named is null && _request.Plane.IsGeographic
            ? _request.Unnamed(Cells, middle)
            : _request.Elsewhere(Cells, _system.ToPositionOrNull(middle.X, middle.Y));
    }
}
