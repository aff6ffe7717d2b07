using System.Collections.Immutable;
using ILGPU.IR;
using ILGPU.IR.Transformations;
using ILGPU.IR.Values;

namespace OffshoreOM.Backends.Devices;

/// <summary>
/// Keeps ILGPU 1.5.3's OpenCL backend from reading stale loop variables (its issue 1539). That backend assigns the variables of
/// all of a block's successors before it branches, so leaving a loop may already have overwritten one. It also keeps using the
/// temporary with which it once swapped two variables. This pass gives each such assignment a block of its own.
/// </summary>
internal sealed class PhiEdgeSplitting : UnorderedTransformation
{
    protected override bool PerformTransformation(Method.Builder builder)
    {
        (BasicBlock Block, PhiValue[] Phis)[] joins = [.. builder.SourceBlocks.ToImmutableArray().Select(block => (block, PhisOf(block)))];
        HashSet<BasicBlock> branching = [.. joins.Select(join => join.Block).Where(block => block.Successors.Length > 1)];
        foreach ((BasicBlock block, PhiValue[] phis) in joins.Where(join => join.Phis.Length > 0))
        {
            PhiValue.Builder[] rebuilt = Array.ConvertAll(phis, phi => builder[block].CreatePhi(phi.Location, phi.Type));
            foreach (BasicBlock source in phis[0].Sources.ToArray().Distinct())
            {
                (BasicBlock from, Value[] values) = (source, Array.ConvertAll(phis, phi => phi.GetValue(source)!));
                bool swaps = values.Index().Any(value => value.Item != phis[value.Index] && phis.Contains(value.Item));
                from = branching.Contains(source) || swaps ? Split(builder, from, block) : from;
                if (swaps)
                {
                    BasicBlock copies = Split(builder, from, block);
                    (values, from) = (Array.ConvertAll(values, value => Copy(builder[copies], from, value)), copies);
                }

                for (int phi = 0; phi < phis.Length; phi++)
                {
                    rebuilt[phi].AddArgument(from, values[phi]);
                }
            }

            for (int phi = 0; phi < phis.Length; phi++)
            {
                phis[phi].Replace(rebuilt[phi].Seal());
                builder[block].Remove(phis[phi]);
            }
        }

        return true;
    }

    private static PhiValue[] PhisOf(BasicBlock block) => [.. block.Select(entry => entry.Value).OfType<PhiValue>()];

    /// <summary>Returns a new, empty block on the edge.</summary>
    private static BasicBlock Split(Method.Builder builder, BasicBlock from, BasicBlock to)
    {
        BasicBlock.Builder edge = builder.CreateBasicBlock(to.Location);
        edge.CreateBranch(to.Location, to);
        builder[from].Terminator!.RemapTargets(builder, new Detour(to, edge.BasicBlock));
        return edge.BasicBlock;
    }

    private static PhiValue Copy(BasicBlock.Builder block, BasicBlock from, Value value)
    {
        PhiValue.Builder copy = block.CreatePhi(value.Location, value.Type);
        copy.AddArgument(from, value);
        return copy.Seal();
    }

    private readonly struct Detour(BasicBlock target, BasicBlock through) : TerminatorValue.ITargetRemapper
    {
        public bool CanRemap(in ReadOnlySpan<BasicBlock> blocks) => true;

        public BasicBlock Remap(BasicBlock block) => block == target ? through : block;
    }
}
