using System.Collections.Concurrent;
using System.Reflection;
using System.Text.RegularExpressions;
using ILGPU;
using ILGPU.Backends.PTX;
using ILGPU.Runtime.Cuda;
using OffshoreOM.Backends.Devices;
using OffshoreOM.Backends.Devices.Finding;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Kernels;

/// <summary>What the CUDA code must not contain, and what NVIDIA's assembler makes of it.</summary>
public class PtxTests
{
    private const string Doubles = @"\.f64\b", Calls = @"\bcall\b|\.extern", LocalMemory = @"\.local\b";

    /// <summary>Arithmetic that the assembler may fuse or approximate.</summary>
    private const string LooseArithmetic = @"\b(mul|add|sub|mad|div)(\.ftz)?\.f32|\.approx";

    private const string GenericAccess = @"\b(ld|st)(\.v\d)?\.[bfsu]\d";

    private static readonly Dictionary<string, MethodInfo> Methods =
        ModelCatalog.All
            .SelectMany(model => model.Kernels)
            .Where(kernel => kernel.DeviceMethod is not null)
            .ToDictionary(kernel => kernel.Name, kernel => kernel.DeviceMethod);

    /// <summary>A wave is taken to be 512 threads on a multiprocessor, so no budget may pass 128.</summary>
    private static readonly Dictionary<string, int> RegisterBudgets = new()
    {
        ["blade-cycle"] = 40,
        ["turbine-life"] = 72,
        ["farm"] = 96,
        ["farm-uncertain"] = 112,
        ["logistics"] = 128,
        [nameof(DeviceEntry.Sum)] = 32,
        [nameof(DeviceEntry.SumInWarps)] = 32,
    };

    private static readonly string[] Architectures = ["sm_75", "sm_89", "sm_90", "sm_120"];
    private static readonly ConcurrentDictionary<MethodInfo, string> Compiled = [];

    public static TheoryData<string> Kernels => [.. Methods.Keys];

    public static TheoryData<string> AllKernels => [.. Methods.Keys, nameof(DeviceEntry.Sum), nameof(DeviceEntry.SumInWarps)];

    [Theory]
    [MemberData(nameof(Kernels))]
    public void A_kernel_has_no_double_no_call_no_local_array_no_generic_access_and_nothing_to_fuse(string name)
    {
        string ptx = Compile(name);

        Assert.All(["fma.rn.f32", "ld.global.nc."], instruction => Assert.Contains(instruction, ptx, StringComparison.Ordinal));
        Assert.All([Doubles, Calls, LocalMemory, LooseArithmetic, GenericAccess], pattern => Assert.DoesNotMatch(pattern, ptx));
    }

    [Fact]
    public void The_hot_state_of_a_farm_is_in_registers() => Assert.Contains("%hot", Compile("logistics"), StringComparison.Ordinal);

    [SkippableTheory]
    [MemberData(nameof(AllKernels))]
    public void NVIDIA_assembles_a_kernel_without_spills_and_within_its_budget_of_registers(string name)
    {
        Skip.If(Ptxas.Program is null, "ptxas is not on the path.");
        var used = Architectures.Select(architecture => (architecture, Used: Ptxas.Assemble(Compile(name), architecture))).ToList();

        Assert.True(
            used.TrueForAll(each => each.Used.LocalBytes == 0 && each.Used.Registers <= RegisterBudgets[name]), string.Join(' ', used));
    }

    [SkippableFact]
    public void A_spill_is_noticed()
    {
        Skip.If(Ptxas.Program is null, "ptxas is not on the path.");

        Assert.NotEqual(0, Ptxas.Assemble(Compile("turbine-life"), "sm_89", "--maxrregcount", "24").LocalBytes);
    }

    [Fact]
    public void The_plain_summing_kernel_needs_no_cooperation_between_threads() =>
        Assert.DoesNotMatch(@"shfl|\bbar\.|\batom\.|\bred\.|\.shared", Compile(nameof(DeviceEntry.Sum)));

    [Fact]
    public void The_patterns_find_what_a_careless_kernel_does() =>
        Assert.All([Doubles, Calls, LooseArithmetic, GenericAccess], pattern => Assert.Matches(pattern, Compile(nameof(Careless))));

    [Fact]
    public void A_load_is_read_only_if_no_store_can_reach_its_buffer() => Assert.Equal(
        ["ld.global.b32", "ld.global.nc.b64", "st.global.b32"],
        Regex.Matches(Compile(nameof(WritesEither)), @"\b(ld|st)\.global\S+").Select(access => access.Value).Distinct().Order());

    [Fact]
    public void Hot_state_stays_in_memory_if_a_word_is_chosen_at_run_time()
    {
        Assert.Contains("%hot", Compile(nameof(CountsInOneWord)), StringComparison.Ordinal);
        Assert.DoesNotContain("%hot", Compile(nameof(CountsInAnyWord)), StringComparison.Ordinal);
    }

    private static void Careless(Index1D index, ArrayView<float> values) =>
        values[index] = (float)(values[0] * 0.1) + (values[1] * MathF.FusedMultiplyAdd(values[2], values[3], values[4]));

    private static void WritesEither(Index1D index, ArrayView<long> choices, ArrayView<int> left, ArrayView<int> right) =>
        (choices[index] > 0 ? left : right)[index] = right[0];

    private static void CountsInOneWord(Index1D index, ArrayView<int> hotState) => hotState.SubView(index * 8, 8)[3]++;

    private static void CountsInAnyWord(Index1D index, ArrayView<int> hotState) => hotState.SubView(index * 8, 8)[index & 7]++;

    /// <summary>For the oldest architecture that is assembled. Newer ones read the same text.</summary>
    private static string Compile(string name) => Compiled.GetOrAdd(
        Methods.GetValueOrDefault(name) ?? typeof(DeviceEntry).GetMethod(name)
            ?? typeof(PtxTests).GetMethod(name, BindingFlags.Static | BindingFlags.NonPublic),
        method =>
        {
            using Context context = IlgpuDevices.CreateContext(CudaDevices.Optimization);
            using var backend = new PTXBackend(context, CudaArchitecture.SM_75, CudaInstructionSet.ISA_70, null);
            return ((PTXCompiledKernel)DeviceLink.Translate(backend, method)).PTXAssembly;
        });
}
