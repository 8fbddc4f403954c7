using System.Globalization;
using System.Text;

namespace Microtube.Hydraulics.Maps;

/// <summary>
/// An ESRI ASCII grid. Only the window's numbers are parsed, but all are counted, since one too few or too many would
/// shift every cell after it.
/// </summary>
internal sealed class AsciiGrid : IRaster
{
    private static readonly string[] Keywords =
    [
        "ncols",
        "nrows",
        "xllcorner",
        "yllcorner",
        "xllcenter",
        "yllcenter",
        "cellsize",
        "dx",
        "dy",
        "nodatavalue",
        "nodata",
    ];

    private readonly WordScanner _words;
    private readonly Dictionary<string, double> _header = [];

    /// <param name="stream">The file, at its start.</param>
    /// <param name="start">Its first bytes.</param>
    public AsciiGrid(Stream stream, ReadOnlySpan<byte> start)
    {
        if (stream.Length > MapLimits.RasterBytes)
        {
            throw new MapDataException(
                Invariant($"The grid is larger than {MapLimits.RasterBytes / 1e9} GB, which is the limit. Clip it.")
            );
        }

        _words = new(
            MapText.WideEncodingOf(start) is { } wide
                ? Encoding.CreateTranscodingStream(stream, wide, Encoding.UTF8, leaveOpen: true)
                : stream
        );
        ReadHeader();
        Whole = new(0, 0, Count("ncols"), Count("nrows"));
        if (Whole.Count > stream.Length)
        {
            throw WrongCount("too few");
        }

        Facts = new() { Placement = Place(), Missing = Find("nodatavalue") ?? Find("nodata") };
    }

    public CellWindow Whole { get; }

    public RasterFacts Facts { get; }

    public static bool IsFormOf(ReadOnlySpan<byte> start)
    {
        string[] words = MapText.Decode(start).Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries);
        return words is [string first, ..]
            && !first.Contains(',')
            && first.Length > 2
            && Keywords.Contains(MapUnits.KeyOf(first));
    }

    public void Read(CellWindow window, CellRun take)
    {
        double[] numbers = new double[window.Width];
        long passed = 0;
        for (int row = window.Top; row < window.Bottom; row++)
        {
            passed += _words.Skip(((long)row * Whole.Width) + window.Left - passed);
            for (int index = 0; index < numbers.Length; index++, passed++)
            {
                ReadOnlySpan<byte> word = _words.Next();
                numbers[index] = word.IsEmpty
                    ? throw WrongCount(Invariant($"{passed:N0}"))
                    : Parse(word, window.Left + index, row);
            }

            take(window.Left, row, numbers);
        }

        passed += _words.Skip(long.MaxValue);
        if (passed != Whole.Count)
        {
            throw WrongCount(Invariant($"{passed:N0}"));
        }
    }

    private static double Parse(ReadOnlySpan<byte> word, int column, int row)
    {
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return number;
        }

        string cell = Invariant($"value in row {row + 1:N0} and column {column + 1:N0}");
        return RasterFacts.NumberIn(Encoding.Latin1.GetString(word), cell) ?? double.NaN;
    }

    private MapDataException WrongCount(string found) =>
        new(
            Invariant($"The grid is broken or cut off: it has {found} values, and its {Whole.Width:N0} columns ")
                + Invariant($"and {Whole.Height:N0} rows need {Whole.Count:N0}.")
        );

    private void ReadHeader()
    {
        while (true)
        {
            string word = Encoding.UTF8.GetString(_words.Peek());
            string keyword = MapUnits.KeyOf(word);
            if (word != "\uFEFF" && !Keywords.Contains(keyword))
            {
                return;
            }

            _words.Next();
            if (
                keyword.Length > 0
                && !_header.TryAdd(
                    keyword,
                    RasterFacts.NumberIn(Encoding.UTF8.GetString(_words.Next()), keyword) ?? double.NaN
                )
            )
            {
                throw new MapDataException($"The grid's header gives {keyword} twice.");
            }
        }
    }

    private double? Find(string keyword) => _header.TryGetValue(keyword, out double value) ? value : null;

    private double Need(string keyword) =>
        Find(keyword) is { } value && double.IsFinite(value)
            ? value
            : throw new MapDataException($"The grid's header is broken or cut off: it lacks {keyword}.");

    private int Count(string keyword) =>
        Need(keyword) is >= 1 and < int.MaxValue and double count && double.IsInteger(count)
            ? (int)count
            : throw new MapDataException($"The grid's {keyword} must be a whole number above zero.");

    private CellPlacement Place()
    {
        double width = Find("dx") ?? Need("cellsize");
        double height = Find("dy") ?? Need("cellsize");
        if (!(width > 0 && height > 0))
        {
            throw new MapDataException("The grid's cellsize must be above zero.");
        }

        double left = Find("xllcenter") ?? Need("xllcorner") + (width / 2);
        double bottom = Find("yllcenter") ?? Need("yllcorner") + (height / 2);
        return new(new(left, bottom + ((Whole.Height - 1) * height)), new(width, 0), new(0, -height));
    }
}
