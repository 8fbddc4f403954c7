using UnitsNet;

namespace Microtube.Hydraulics.Maps;

/// <summary>An elevation that was measured at one place.</summary>
/// <param name="Position">Where it was measured.</param>
/// <param name="Elevation">The height above any datum that all the points share.</param>
public readonly record struct SurveyedPoint(Position Position, Length Elevation);
