using System.Text;
using Microtube.Hydraulics.Results;

namespace Microtube.Hydraulics.Maps;

/// <summary>Lays out a <see cref="FieldPlan"/>: its heading, its frame and its key.</summary>
internal sealed class PlanDrawing
{
    private const string OutlineColor = "#3d5c2e";
    private const int LettersInTitle = 72;
    private const int LettersInLine = 112;
    private const double LineHeight = 15;

    /// <summary>The pipes that feed or join others, in the order that they are drawn in.</summary>
    private static readonly (PipeRole Role, string Label, string Color, double Width)[] Feeders =
    [
        (PipeRole.Footer, "Footer", "#cc79a7", 2),
        (PipeRole.Manifold, "Manifold", "#d55e00", 3),
        (PipeRole.Main, "Main", "#000", 3.5),
    ];

    private readonly PlanSubject _subject;
    private readonly string[] _warningLines;
    private readonly PlanView _view;

    public PlanDrawing(PlanSubject subject)
    {
        _subject = subject;
        _warningLines = [.. Warnings.SelectMany(warning => Wrapped($"Warning: {warning}"))];
        PlanePoint[] shown =
        [
            .. subject.Network.Pipes.SelectMany(pipe => pipe.Line),
            .. subject.Outlines.SelectMany(rings => rings[0]),
        ];
        _view = new(shown, top: 52 + (_warningLines.Length * LineHeight));
    }

    private IEnumerable<HydraulicWarning> Warnings =>
        _subject.Warnings.Select(each => each.ShownIn(_subject.Units.Kind));

    public string ToSvg()
    {
        var rows = new PlanRows(_subject, _view);
        var labels = new PlanLabels(_view);
        rows.Number(labels);
        Contours? contours = _subject.Ground is { } ground ? new(ground, _view, _subject.Units.Distance) : null;
        PlanKey key = Key(rows.Scale, contours);
        string[] parts =
        [
            $"<title>{Markup.Escape(_subject.Title)}</title>",
            Svg.Rectangle(default, PlanView.PageWidth, key.Bottom, "fill=\"#fff\""),
            .. Heading(),
            .. _subject.Outlines.Select(Field),
            rows.Draw(),
            contours?.Draw(labels) ?? "",
            .. Feeders.Select(feeder => Pipes(feeder.Role, feeder.Color, feeder.Width)),
            Svg.Inlet(_view.ToPage(_subject.Network.Inlet)),
            labels.ToString(),
            Svg.Rectangle(new(PlanView.Left, _view.Top), PlanView.Width, _view.Height, "fill=\"none\" stroke=\"#999\""),
            key.ToString(),
        ];
        return Invariant(
                $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{PlanView.PageWidth}\" height=\"{key.Bottom}\" "
            )
            + Invariant($"viewBox=\"0 0 {PlanView.PageWidth} {key.Bottom}\" role=\"img\" ")
            + "font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\" style=\"max-width:100%;height:auto\">"
            + $"{string.Concat(parts)}</svg>";
    }

    private static IEnumerable<string> Wrapped(string text)
    {
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line.Length > 0 && line.Length + word.Length >= LettersInLine)
            {
                yield return line;
                line = "";
            }

            line = line.Length == 0 ? word : $"{line} {word}";
        }

        yield return line;
    }

    private IEnumerable<string> Heading()
    {
        string title = _subject.Title.Length > LettersInTitle ? $"{_subject.Title[..LettersInTitle]}…" : _subject.Title;
        yield return Svg.Text(new(PlanView.Left, 22), 15, title, "font-weight=\"bold\"");
        yield return Svg.Text(new(PlanView.Left, 41), 11.5, Figures());
        foreach ((int index, string line) in _warningLines.Index())
        {
            yield return Svg.Text(new(PlanView.Left, 58 + (index * LineHeight)), 11.5, line, "fill=\"#a04000\"");
        }
    }

    private string Figures()
    {
        TracedPipe[] running = [.. _subject.Network.Laterals.Where(row => !row.IsClosed)];
        int outlets = running.Sum(row => row.Layout.OutletCount);
        string size = $"{Say.Count(outlets, "outlet")} on {Say.Count(running.Length, "lateral")}";
        if (_subject.Solution is not { Network.OutletCount: > 0 } solution)
        {
            return size;
        }

        UnitSet units = _subject.Units;
        string measure = solution.Network.TargetFlows.Count > 0 ? "variation of flow over target" : "flow variation";
        return $"{size}; {units.Flow.Text(solution.InletFlow.CubicMetersPerSecond, "#,0.#")} "
            + $"at {units.Pressure.Text(solution.InletPressure.Pascals)}; "
            + $"{measure} {Say.Percent(solution.VariationOverTarget.DecimalFractions, "F1")}";
    }

    private string Field(PlanePoint[][] rings)
    {
        var path = new StringBuilder();
        foreach (PlanePoint[] ring in rings)
        {
            _view.Trace(path, ring);
            path.Append('Z');
        }

        return $"<path class=\"outline\" d=\"{path}\" fill=\"#f3f6ec\" fill-rule=\"evenodd\" "
            + $"stroke=\"{OutlineColor}\" stroke-width=\"1.5\"/>";
    }

    private string Pipes(PipeRole role, string color, double width)
    {
        var path = new StringBuilder();
        foreach (TracedPipe pipe in _subject.Network.Pipes.Where(pipe => pipe.Role == role))
        {
            _view.Trace(path, pipe.Line);
        }

        return Svg.Stroke(path, color, width, "stroke-linejoin=\"round\" stroke-linecap=\"round\"");
    }

    private PlanKey Key(ColorScale? scale, Contours? contours)
    {
        var key = new PlanKey(_view, _subject.Units.Distance);
        if (scale is not null)
        {
            key.AddScale(scale);
        }

        key.AddInlet();
        foreach ((PipeRole role, string label, string color, double width) in Feeders.Reverse())
        {
            if (_subject.Network.Pipes.Any(pipe => pipe.Role == role))
            {
                key.AddLine(label, color, width);
            }
        }

        key.AddLine("Lateral, numbered at its end", PlanRows.PlainColor, 1.2);
        if (_subject.Outlines.Length > 0)
        {
            key.AddLine("Outline", OutlineColor, 1.5);
        }

        if (contours is { IsEmpty: false })
        {
            string interval = RoundNumber.Text(contours.Interval, contours.Interval);
            key.AddLine($"Contour, every {interval} {_subject.Units.Distance.Symbol}", Contours.Color, 0.8);
        }

        return key;
    }
}
