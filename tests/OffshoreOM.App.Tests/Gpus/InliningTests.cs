using System.Text.RegularExpressions;

namespace OffshoreOM.App.Tests.Gpus;

/// <summary>Code that is there for a GPU must cost the processor nothing. When .NET runs out of room to inline, it says nothing.</summary>
public class InliningTests : ToolTest
{
    [SkippableFact]
    public void The_farm_kernels_make_no_call_for_a_lane_operation_or_a_word_of_memory()
    {
        Programs.Require("env");
        Skip.IfNot(System.Runtime.Intrinsics.X86.Avx2.IsSupported, "It reads the code for 256-bit vectors.");
        Start(
            "simulate north-sea north-sea-uncertain --replications 20 --backend cpu --threads 1",
            "DOTNET_EnableAVX512=0",
            "DOTNET_JitDisasm=OffshoreOM.Kernels.Opportunistic.FarmLifetime*:*",
            "DOTNET_JitStdOutFile=kernels.txt").Exits(0);
        string[] called =
            [.. Regex.Matches(File.ReadAllText(PathOf("kernels.txt")), @"call\s.*:(\w+)[\[(]").Select(call => call.Groups[1].Value)];

        Assert.Contains("Maintain", called);
        Assert.All(called, name => Assert.DoesNotMatch("^(get_.*|op_.*|State|Tally|Parameter|Load|Store|Select|Has)$", name));
    }

    [SkippableFact]
    public void No_kernel_of_an_ordinary_run_calls_the_notes_of_a_trace()
    {
        Programs.Require("env");
        Start(
            "simulate north-sea-uncertain blade-damage condition-based reference-farm --replications 1 --backend cpu --threads 1",
            "DOTNET_JitDisasm=OffshoreOM.Kernels.*:*",
            "DOTNET_JitStdOutFile=kernels.txt").Exits(0);
        string code = File.ReadAllText(PathOf("kernels.txt"));

        Assert.All(["Lifetime", "CycleKernel", "TurbineLife", "FarmLife"], kernel => Assert.Contains(kernel, code));
        Assert.DoesNotContain("Memory:Note", code);
    }
}
