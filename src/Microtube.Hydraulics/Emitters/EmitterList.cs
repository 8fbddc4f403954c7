using System.Collections;

namespace Microtube.Hydraulics.Emitters;

/// <summary>
/// The emitters of one lateral, kept in the form that they were given in, so that a million alike cost no million
/// objects.
/// </summary>
internal abstract class EmitterList(int count) : IReadOnlyList<Emitter>
{
    public int Count => count;

    /// <summary>
    /// Emitters among which every model of the list occurs. They are few, unless the list was given one by one.
    /// </summary>
    public abstract IReadOnlyList<Emitter> Kinds { get; }

    public Emitter this[int index] => At(Guard.Between(index, 0, count - 1));

    /// <summary>The first so many. Only <see cref="SameEmitter"/> can give more than it has.</summary>
    public abstract EmitterList WithCount(int count);

    /// <summary>
    /// Where the run of emitters ends that are one with that at a start, or cut from one tubing, up to a limit.
    /// </summary>
    public virtual int EndOfRun(int start, int limit)
    {
        Emitter first = At(start);
        int end = start + 1;
        while (end < limit && ReferenceEquals(At(end), first))
        {
            end++;
        }

        return end;
    }

    /// <summary>Whether the other has equal emitters, in whatever form.</summary>
    public bool HasSameAs(EmitterList other) =>
        count == other.Count
        && (this, other) switch
        {
            (SameEmitter one, SameEmitter two) => one.Emitter.Equals(two.Emitter),
            (CutTubes one, CutTubes two) => one.Tubing.Equals(two.Tubing) && one.Lengths.SequenceEqual(two.Lengths),
            _ => this.SequenceEqual(other),
        };

    public IEnumerator<Emitter> GetEnumerator() => Enumerable.Range(0, count).Select(At).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    protected abstract Emitter At(int index);
}

/// <summary>One emitter for all outlets.</summary>
internal sealed class SameEmitter(Emitter emitter, int count) : EmitterList(count)
{
    public Emitter Emitter => emitter;

    public override IReadOnlyList<Emitter> Kinds { get; } = new[] { emitter };

    public override int EndOfRun(int start, int limit) => limit;

    public override EmitterList WithCount(int count) => new SameEmitter(emitter, count);

    protected override Emitter At(int index) => emitter;
}

/// <summary>One tubing, cut to a length in metres for each outlet.</summary>
internal sealed class CutTubes(Tubing tubing, ReadOnlyMemory<double> lengths) : EmitterList(lengths.Length)
{
    public Tubing Tubing => tubing;

    public ReadOnlySpan<double> Lengths => lengths.Span;

    public override IReadOnlyList<Emitter> Kinds => field ??= new[] { At(0) };

    public override int EndOfRun(int start, int limit) => limit;

    public override EmitterList WithCount(int count) => new CutTubes(tubing, lengths[..count]);

    protected override Emitter At(int index) => new TubeEmitter(tubing, lengths.Span[index]);
}

/// <summary>An emitter of its own for each outlet.</summary>
internal sealed class ListedEmitters(Emitter[] emitters) : EmitterList(emitters.Length)
{
    public override IReadOnlyList<Emitter> Kinds => emitters;

    public override EmitterList WithCount(int count) => new ListedEmitters(emitters[..count]);

    protected override Emitter At(int index) => emitters[index];
}

/// <summary>Some emitters, and after them the law of a pipe's open end.</summary>
internal sealed class OpenEnded(EmitterList emitters, Emitter end) : EmitterList(emitters.Count + 1)
{
    public override IReadOnlyList<Emitter> Kinds => emitters.Kinds;

    public override EmitterList WithCount(int count) => emitters.WithCount(count);

    protected override Emitter At(int index) => index < emitters.Count ? emitters[index] : end;
}
