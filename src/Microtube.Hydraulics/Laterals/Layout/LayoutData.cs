using Microtube.Hydraulics.Fluids;
using Microtube.Hydraulics.Friction;
using Microtube.Hydraulics.MinorLosses;
using Microtube.Hydraulics.Solving;

namespace Microtube.Hydraulics.Laterals;

/// <summary>What a <see cref="PipeLayout"/> holds, in SI units, and the flat arrays that follow from it.</summary>
internal sealed record LayoutData(
    SectionList Sections,
    double? LeadIn,
    Ground Ground,
    double OutletRise,
    FrictionModel Friction,
    MinorLoss? GivenLoss
)
{
    /// <summary>The loss at each outlet. <see cref="GivenLoss"/> is null where the user never set one.</summary>
    public MinorLoss InsertionLoss => GivenLoss ?? MinorLoss.None;

    /// <summary>The pipe's pressure rating, if it was given.</summary>
    public double? Rating { get; init; }

    /// <summary>
    /// The loss coefficient of the pipe's end, where that is open. The end is then a last section of one outlet, at
    /// the pipe's own level. It has no insertion loss, and no length unless it is a tail to a footer's valve.
    /// </summary>
    public double? ExitLoss { get; private init; }

    public int Count => Sections.OutletCount;

    public double Length
    {
        get
        {
            double addedByLeadIn = LeadIn is null ? 0 : LeadIn.Value - Sections.First.Gap(0);
            return Sections.Meters + addedByLeadIn;
        }
    }

    private (double?, Ground, double, FrictionModel, MinorLoss?, double?, double?) Settings =>
        (LeadIn, Ground, OutletRise, Friction, GivenLoss, Rating, ExitLoss);

    public bool Equals(LayoutData? other) =>
        other is not null && Settings.Equals(other.Settings) && Sections.SequenceEqual(other.Sections);

    public override int GetHashCode() => HashCode.Combine(Settings, Sections.First, Sections.Count);

    /// <summary>The length of each segment.</summary>
    public double[] Lengths()
    {
        double[] lengths = GC.AllocateUninitializedArray<double>(Count);
        int start = 0;
        for (int i = 0; i < Sections.Count; i++)
        {
            Sections[i].CopyGapsTo(lengths.AsSpan(start));
            start += Sections[i].Count;
        }
        lengths[0] = LeadIn ?? lengths[0];
        return lengths;
    }

    /// <summary>Each outlet's distance from the inlet. A compensated sum keeps the 240th of 0.1 m at 24 m.</summary>
    public double[] Distances()
    {
        double[] distances = Lengths();
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < distances.Length; i++)
        {
            double term = distances[i] - lost;
            double next = sum + term;
            lost = next - sum - term;
            sum = next;
            distances[i] = sum;
        }

        return distances;
    }

    /// <summary>
    /// The first segment that would have to climb or fall by more than its length, or −1. It looks at the last section
    /// alone where those before it are known to be sound.
    /// </summary>
    public int FirstImpossibleSegment(bool inLastSectionOnly = false)
    {
        if (!Ground.HasSteps)
        {
            return -1;
        }

        if (inLastSectionOnly && !IsTooSteepInLastSection())
        {
            return -1;
        }

        double[] distances = [0, .. Distances()];
        return Enumerable
            .Range(0, Count)
            .FirstOrDefault(segment => Ground.IsTooSteep(distances[segment], distances[segment + 1]), -1);
    }

    /// <summary>The bore at each outlet.</summary>
    public IEnumerable<double> Bores() =>
        Sections.SelectMany(section => Enumerable.Repeat(section.Bore, section.Count));

    /// <summary>The same pipe cut short, or with its last section run on.</summary>
    public LayoutData WithCount(int count)
    {
        var sections = new List<PipeSection>();
        int remaining = count;
        while (remaining > 0)
        {
            PipeSection section = Sections[sections.Count];
            bool isLast = sections.Count == Sections.Count - 1;
            int taken = isLast ? remaining : Math.Min(remaining, section.Count);
            sections.Add(section with { Count = taken });
            remaining -= taken;
        }

        return this with
        {
            Sections = [.. sections],
        };
    }

    /// <summary>The same outlets, each with its own bore.</summary>
    public LayoutData WithBores(IReadOnlyList<double> bores)
    {
        List<PipeSection> sections = [];
        int outlet = 0;
        foreach (PipeSection section in Sections)
        {
            for (int first = 0; first < section.Count; )
            {
                int count = Enumerable
                    .Range(outlet, section.Count - first)
                    .TakeWhile(next => bores[next] == bores[outlet])
                    .Count();
                sections.AddJoined(new(bores[outlet], count, section.Spacing, section.Gaps?[first..(first + count)]));
                first += count;
                outlet += count;
            }
        }

        return this with
        {
            Sections = [.. sections],
        };
    }

    public LayoutData WithOpenEnd(double exitLoss, double tail) =>
        this with
        {
            Sections = Sections.Then(new(Sections.Last.Bore, Count: 1, Spacing: tail)),
            ExitLoss = exitLoss,
        };

    /// <summary>
    /// The first segment of each section, which is where its water is fastest, and its cross-section.
    /// </summary>
    public IEnumerable<(int Segment, double Area)> SectionStarts()
    {
        int start = 0;
        foreach (PipeSection section in Sections)
        {
            yield return (start, Physics.Area(section.Bore));
            start += section.Count;
        }
    }

    public CompiledPipe Compile(Fluid fluid)
    {
        double[] heads = Heads(fluid);
        Stretch<SegmentLaw>[] stretches = SectionLaws(fluid);
        if (ExitLoss is not null)
        {
            heads[^1] -= fluid.Weight * OutletRise;
            FrictionModel friction = Sections.Last.Length > 0 ? Friction : FrictionModel.Constant(0);
            LayoutData end = this with { Friction = friction, GivenLoss = MinorLoss.None };
            stretches[^1] = stretches[^1] with { Law = end.LawIn(stretches[^1].Law.Conduit) };
        }

        return new CompiledPipe(Lengths(), heads, stretches, fluid.Weight * OutletRise);
    }

    /// <summary>The law of each section. Sections of one bore share theirs.</summary>
    private Stretch<SegmentLaw>[] SectionLaws(Fluid fluid)
    {
        if (Sections.Count == 1)
        {
            return [new(0, Count, LawIn(new Conduit(fluid, Sections.First.Bore)))];
        }

        var lawOfBore = new Dictionary<double, SegmentLaw>();
        var stretches = new Stretch<SegmentLaw>[Sections.Count];
        int start = 0;
        for (int i = 0; i < stretches.Length; i++)
        {
            PipeSection section = Sections[i];
            if (!lawOfBore.TryGetValue(section.Bore, out SegmentLaw? law))
            {
                law = LawIn(new Conduit(fluid, section.Bore));
                lawOfBore.Add(section.Bore, law);
            }

            stretches[i] = new(start, section.Count, law);
            start += section.Count;
        }

        return stretches;
    }

    /// <summary>ρg times the height above the inlet of the inlet itself, and of each outlet's discharge.</summary>
    private double[] Heads(Fluid fluid)
    {
        double weight = fluid.Weight;
        double[] heads = GC.AllocateUninitializedArray<double>(Count + 1);
        heads[0] = 0;
        if (Ground is SlopingGround { Slope: 0 })
        {
            heads.AsSpan(1).Fill(weight * OutletRise);
            return heads;
        }

        double[] distances = Distances();
        for (int outlet = 0; outlet < distances.Length; outlet++)
        {
            heads[outlet + 1] = weight * (Ground.Elevation(distances[outlet]) + OutletRise);
        }

        return heads;
    }

    private bool IsTooSteepInLastSection()
    {
        PipeSection last = Sections.Last;
        double from = Length - last.Length;
        for (int segment = 0; segment < last.Count; segment++)
        {
            if (Ground.IsTooSteep(from, from + last.Gap(segment)))
            {
                return true;
            }

            from += last.Gap(segment);
        }

        return false;
    }

    private SegmentLaw LawIn(Conduit conduit)
    {
        if (Friction is PublishedFriction && InsertionLoss is PublishedLoss)
        {
            return Friction.Compile(conduit, InsertionLoss);
        }

        return new OwnSegmentLaw(local => Friction.Compile(local, InsertionLoss), conduit);
    }
}
