using UnitsNet;

namespace Microtube.Hydraulics.Laterals;

/// <content>Laying pipe by its name.</content>
public sealed partial class PipeLayout
{
    /// <summary>Evenly spaced outlets on a standard pipe, which gives its bore, its name and any rating.</summary>
    /// <exception cref="ArgumentException">
    /// The pipe is null, the count is out of range, or the spacing is not above zero.
    /// </exception>
    public static PipeLayout Of(StandardPipe pipe, int outlets, Length spacing) =>
        Of(Guard.NotNull(pipe).InnerDiameter, outlets, spacing).WithPipe(pipe);

    /// <summary>
    /// Goes on in a standard pipe, at the same spacing. A layout has one rating, which is the lowest that it was given.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The pipe is null, or the outlets so far were listed, so there is no spacing to go on with.
    /// </exception>
    public PipeLayout Then(StandardPipe pipe, int outlets)
    {
        PipeSection added = Then(Guard.NotNull(pipe).InnerDiameter, outlets).Data.Sections.Last;
        LayoutData longer = Data with
        {
            Sections = Data.Sections.Then(added with { Name = pipe.Name }),
            Rating = Enumerable.Min([Data.Rating, pipe.Rating]),
        };
        return new(longer, nameof(outlets), onlyLastSectionIsNew: true);
    }

    /// <summary>
    /// The same outlets on a standard pipe throughout. Its rating, or its lack of one, replaces any that was set.
    /// </summary>
    /// <exception cref="ArgumentNullException">The pipe is null.</exception>
    public PipeLayout WithPipe(StandardPipe pipe)
    {
        Guard.NotNull(pipe);
        LayoutData changed = Data with
        {
            Sections = [.. Data.Sections.Select(section => section with { Bore = pipe.Bore, Name = pipe.Name })],
            Rating = pipe.Rating,
        };
        return new(changed, nameof(pipe));
    }
}
