namespace Microtube.Hydraulics.Results;

/// <summary>The least and the greatest of the values that it is shown, to be told in a message.</summary>
internal sealed class Extent
{
    public double Least { get; private set; } = double.PositiveInfinity;

    public double Greatest { get; private set; } = double.NegativeInfinity;

    public void Add(double value)
    {
        Least = Math.Min(Least, value);
        Greatest = Math.Max(Greatest, value);
    }

    public IDescribed In(Func<UnitSet, DisplayUnit> unit) => Say.In(units => unit(units).Span(Least, Greatest));
}
