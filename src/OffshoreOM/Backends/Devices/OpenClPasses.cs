using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using ILGPU.Backends.OpenCL;
using ILGPU.IR.Transformations;

namespace OffshoreOM.Backends.Devices;

/// <summary>Mends the passes with which ILGPU 1.5.3 makes OpenCL code. ILGPU offers no way to change them.</summary>
internal static class OpenClPasses
{
    /// <summary>
    /// Its placement of code can move a load past a store to the same word, so it is left out; the driver's compiler places the
    /// code anyway. <see cref="PhiEdgeSplitting"/> comes last, so that no other pass merges its blocks away.
    /// </summary>
    public static void Mend(CLBackend backend)
    {
        ref ImmutableArray<Transformer> passes = ref PassesOf(backend);
        passes = [.. passes.Select(WithoutCodePlacement), Transformer.Create(TransformerConfiguration.Empty, new PhiEdgeSplitting())];
    }

    private static Transformer WithoutCodePlacement(Transformer passes)
    {
        Transformer.Builder kept = Transformer.CreateBuilder(passes.Configuration);
        foreach (Transformation pass in passes.Transformations.Where(pass => pass is not CodePlacement))
        {
            kept.Add(pass);
        }

        return kept.ToTransformer();
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "<KernelTransformers>k__BackingField")]
    private static extern ref ImmutableArray<Transformer> PassesOf(ILGPU.Backends.Backend backend);
}
