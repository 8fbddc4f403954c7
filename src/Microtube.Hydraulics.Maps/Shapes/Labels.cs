namespace Microtube.Hydraulics.Maps;

/// <summary>What a shape can be chosen by: its name, and the values of all its attributes.</summary>
internal sealed record Labels(string? Name, string[] Values)
{
    private static readonly string[] NameKeys = ["name", "nome", "nombre", "nom", "title", "label", "fieldname"];

    /// <summary>Attributes that say how a shape is drawn, which converters carry over from KML.</summary>
    private static readonly string[] StyleKeys =
    [
        "altitudemode",
        "altitudemo",
        "tessellate",
        "extrude",
        "visibility",
        "styleurl",
        "stroke",
        "strokewidth",
        "strokeopacity",
        "fill",
        "fillopacity",
        "markercolor",
        "markersize",
    ];

    public static Labels None { get; } = new(null, []);

    /// <summary>The name is the attribute that is called so, or else the first in words, or else the first.</summary>
    public static Labels Of(IEnumerable<(string Key, string Value)> attributes)
    {
        (string Key, string Value)[] filled =
        [
            .. attributes
                .Select(attribute => (Key: MapUnits.KeyOf(attribute.Key), Value: attribute.Value.Trim()))
                .Where(attribute => attribute.Value.Length > 0 && !StyleKeys.Contains(attribute.Key)),
        ];
        string[] values = Array.ConvertAll(filled, attribute => attribute.Value);
        string? called = NameKeys
            .Select(key => Array.Find(filled, attribute => attribute.Key == key).Value)
            .FirstOrDefault(value => value is not null);
        return new(
            called ?? Array.Find(values, value => MapText.Number(value) is null) ?? values.FirstOrDefault(),
            values
        );
    }
}
