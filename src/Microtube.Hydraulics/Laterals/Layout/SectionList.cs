using System.Collections;
using System.Runtime.CompilerServices;

namespace Microtube.Hydraulics.Laterals;

/// <summary>
/// The sections of a pipe, with their totals. A longer list shares the one that it was made from, so that a chain of
/// <see cref="PipeLayout.Then(UnitsNet.Length, int)"/> costs the same for each link.
/// </summary>
[CollectionBuilder(typeof(SectionList), nameof(Of))]
internal sealed class SectionList : IReadOnlyList<PipeSection>
{
    private readonly SectionList? _before;

    private SectionList(SectionList? before, PipeSection last)
    {
        _before = before;
        Last = last;
        First = before?.First ?? last;
        Count = (before?.Count ?? 0) + 1;
        OutletCount = (before?.OutletCount ?? 0) + last.Count;
        Meters = (before?.Meters ?? 0) + last.Length;
        NarrowestBore = Math.Min(before?.NarrowestBore ?? last.Bore, last.Bore);
    }

    public int Count { get; }

    public PipeSection First { get; }

    public PipeSection Last { get; }

    public int OutletCount { get; }

    /// <summary>The length of all sections together.</summary>
    public double Meters { get; }

    public double NarrowestBore { get; }

    private PipeSection[] InOrder => field ??= ToArray();

    public PipeSection this[int index] => InOrder[index];

    /// <param name="sections">One section or more.</param>
    public static SectionList Of(ReadOnlySpan<PipeSection> sections)
    {
        var list = new SectionList(before: null, sections[0]);
        foreach (PipeSection section in sections[1..])
        {
            list = list.Then(section);
        }

        return list;
    }

    public SectionList Then(PipeSection section) => new(this, section);

    public IEnumerator<PipeSection> GetEnumerator() => InOrder.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private PipeSection[] ToArray()
    {
        var sections = new PipeSection[Count];
        for (SectionList? list = this; list is not null; list = list._before)
        {
            sections[list.Count - 1] = list.Last;
        }

        return sections;
    }
}
