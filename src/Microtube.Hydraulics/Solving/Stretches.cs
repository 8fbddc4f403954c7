namespace Microtube.Hydraulics.Solving;

/// <summary>Neighbouring outlets or segments that share one law.</summary>
internal readonly record struct Stretch<T>(int Start, int Count, T Law);

internal static class Stretches
{
    /// <summary>The law of the run that holds an index.</summary>
    public static T At<T>(this Stretch<T>[] runs, int index)
    {
        int low = 0;
        int high = runs.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = runs[middle].Start <= index ? (middle, high) : (low, middle - 1);
        }

        return runs[low].Law;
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
