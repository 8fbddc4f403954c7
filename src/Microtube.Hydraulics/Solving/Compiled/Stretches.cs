namespace Microtube.Hydraulics.Solving;

/// <summary>Neighbouring outlets or segments that share one law.</summary>
internal readonly record struct Stretch<T>(int Start, int Count, T Law);

internal static class Stretches
{
    /// <summary>The law of the stretch that holds an index.</summary>
    public static T At<T>(this Stretch<T>[] stretches, int index)
    {
        int low = 0;
        int high = stretches.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (stretches[middle].Start <= index)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return stretches[low].Law;
    }

    /// <summary>Adds the next indices: to the last stretch if that has their law, and otherwise as a new one.</summary>
    public static void Extend<T>(this List<Stretch<T>> stretches, T law, int count = 1)
    {
        if (stretches.Count == 0)
        {
            stretches.Add(new(0, count, law));
            return;
        }

        Stretch<T> last = stretches[^1];
        if (ReferenceEquals(last.Law, law) || EqualityComparer<T>.Default.Equals(last.Law, law))
        {
            stretches[^1] = last with { Count = last.Count + count };
            return;
        }

        stretches.Add(new(last.Start + last.Count, count, law));
    }

    /// <summary>Each value repeated once for every lane.</summary>
    public static double[] Repeat(double[] values, int lanes)
    {
        double[] wide = new double[values.Length * lanes];
        for (int i = 0; i < values.Length; i++)
        {
            wide.AsSpan(i * lanes, lanes).Fill(values[i]);
        }

        return wide;
    }
}
