namespace Microtube.Hydraulics.Csv;

/// <summary>A column that is read: where it is, and how its numbers become SI.</summary>
internal sealed record UsedColumn(int Index, Heading Heading, Func<double, double> ToSi);
