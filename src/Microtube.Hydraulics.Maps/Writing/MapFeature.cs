namespace Microtube.Hydraulics.Maps;

/// <summary>One thing in an exported map.</summary>
/// <param name="Kind">What it is: inlet, main, manifold, lateral, footer or run.</param>
/// <param name="Name">What a phone shows for it.</param>
/// <param name="Detail">What it shows when that is touched.</param>
/// <param name="Line">Its corners, or the one place of a point.</param>
/// <param name="Color">Its colour, as #rrggbb.</param>
/// <param name="Facts">Its attributes, each a string, an int or a double in the unit that ends its name.</param>
internal sealed record MapFeature(
    string Kind,
    string Name,
    string Detail,
    Position[] Line,
    string Color,
    (string Name, object Value)[] Facts
);
