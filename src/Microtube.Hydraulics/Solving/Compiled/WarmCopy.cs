namespace Microtube.Hydraulics.Solving;

/// <summary>A lateral or a block whose pipes each have a <see cref="PipeWarmth"/> of their own.</summary>
internal readonly record struct WarmCopy(CompiledNetwork Network)
{
    /// <summary>Sets every temperature by the emitters' flows. Returns the largest change of viscosity.</summary>
    public double Follow(ReadOnlySpan<double> flows)
    {
        double change = 0;
        if (Network is CompiledSubunit block)
        {
            foreach (CompiledArm arm in block.Arms.Where(arm => arm.Pipe.Warmth is not null))
            {
                change = Math.Max(change, block.Warm(arm, block.TakeOffFlows(arm.TakeOffs, flows)));
            }
        }

        foreach (CompiledLine line in Network.Laterals)
        {
            change = Math.Max(change, line.Pipe.Warmth!.Follow(flows));
            flows = flows[line.EmitterCount..];
        }

        return change;
    }
}
