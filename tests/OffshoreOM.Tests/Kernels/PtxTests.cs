using System.Reflection;
using ILGPU;
using ILGPU.Backends.EntryPoints;
using ILGPU.Backends.PTX;
using ILGPU.Runtime;
using ILGPU.Runtime.Cuda;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Kernels;

/// <summary>What the text of the CUDA code must not contain.</summary>
public class PtxTests
{
    private const string Doubles = @"\.f64\b", Calls = @"\bcall\b|\.extern", LocalMemory = @"\.local\b";

    /// <summary>Arithmetic that the assembler may fuse or approximate.</summary>
    private const string LooseArithmetic = @"\b(mul|add|sub|mad|div)(\.ftz)?\.f32|\.approx";

    private static readonly Dictionary<string, MethodInfo> Methods =
        ModelCatalog.All
            .SelectMany(model => model.Kernels)
            .Where(kernel => kernel.DeviceMethod is not null)
            .ToDictionary(kernel => kernel.Name, kernel => kernel.DeviceMethod);

    public static TheoryData<string> Kernels => [.. Methods.Keys];

    [Theory]
    [MemberData(nameof(Kernels))]
    public void A_kernel_has_no_double_no_call_no_local_array_and_nothing_to_fuse(string name)
    {
        string ptx = Compile(EntryPointDescription.FromImplicitlyGroupedKernel(Methods[name]));

        Assert.Contains("fma.rn.f32", ptx, StringComparison.Ordinal);
        Assert.All([Doubles, Calls, LocalMemory, LooseArithmetic], pattern => Assert.DoesNotMatch(pattern, ptx));
    }

    [Fact]
    public void The_summing_kernel_needs_no_cooperation_between_threads() => Assert.DoesNotMatch(
        @"shfl|\bbar\.|\batom\.|\bred\.|\.shared",
        Compile(EntryPointDescription.FromImplicitlyGroupedKernel(typeof(DeviceEntry).GetMethod(nameof(DeviceEntry.Sum)))));

    [Fact]
    public void The_patterns_find_what_a_careless_kernel_does()
    {
        string ptx = Compile(
            EntryPointDescription.FromImplicitlyGroupedKernel(
                typeof(PtxTests).GetMethod(nameof(Careless), BindingFlags.Static | BindingFlags.NonPublic)));

        Assert.All([Doubles, Calls, LooseArithmetic], pattern => Assert.Matches(pattern, ptx));
    }

    private static void Careless(Index1D index, ArrayView<float> values) =>
        values[index] = (float)(values[0] * 0.1) + (values[1] * MathF.FusedMultiplyAdd(values[2], values[3], values[4]));

    private static string Compile(EntryPointDescription entry)
    {
        using Context context = IlgpuDevices.CreateContext(CudaDevices.Optimization);
        using var backend = new PTXBackend(context, CudaArchitecture.SM_80, CudaInstructionSet.ISA_70, null);
        return ((PTXCompiledKernel)backend.Compile(entry, KernelSpecialization.Empty)).PTXAssembly;
    }
}
