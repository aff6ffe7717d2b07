namespace OffshoreOM.App.Tests.Gpus;

[Trait("Category", "Long")]
public class FailingTests : StandInTest
{
    private const string Short = "simulate blade-damage --replications 300", Card = "cuda:0 (CUDA stand-in sm_89)";

    [SkippableTheory]
    [InlineData("full", "cannot be opened: out of memory (CUDA error 2)")]
    [InlineData("jit", "cannot compile the blade-cycle kernel: a PTX JIT compilation failed (CUDA error 218). Build log: refused")]
    [InlineData("lost:1", "failed: unspecified launch failure (CUDA error 719)")]
    public void All_goes_on_without_a_GPU_that_fails(string fault, string cause)
    {
        ToolProcess tool = OnCuda($"FAULT={fault}", $"{Short} --backend all --json").Exits(0);

        SaysOnce(tool, $"{Card} {cause}");
        Assert.Equal(Undisturbed(Short), tool.Numbers);
    }

    [SkippableFact]
    public void Auto_goes_on_when_its_GPU_is_lost()
    {
        ToolProcess tool = OnCuda("FAULT=lost:1", "simulate blade-damage --replications 10000000000 --progress json");

        tool.Says("(CUDA error 719). Its work goes to the others.")
            .Until(() => tool.Errors.Split("CUDA error 719")[^1].Contains("\"progress\"", StringComparison.Ordinal), "more progress")
            .Signal("TERM").Exits(130);
    }

    [SkippableFact]
    public void A_lost_GPU_is_reported_once_and_does_not_doom_the_next_study()
    {
        ToolProcess tool = OnCuda("FAULT=lost:2", "simulate blade-damage blade-damage --replications 300 --backend cuda").Exits(1);

        SaysOnce(tool, "CUDA error");
        tool.Says($"{Card} failed").Says("blade-damage: done (2 of 2)");
    }

    [SkippableFact]
    public void A_period_that_nears_the_watchdog_is_left_to_the_processor()
    {
        ToolProcess tool = OnCuda("WAVE_MS=1200 WATCHDOG_MS=2000", $"{Short} --backend cuda --json").Exits(0);

        SaysOnce(tool, "takes 1.2 s on it, so the processor runs it");
        Assert.Equal(Undisturbed(Short), tool.Numbers);
    }

    [SkippableFact]
    public void OpenCL_says_nothing_when_it_compiles_and_gives_the_code_and_the_log_when_it_cannot()
    {
        Programs.Require("oclgrind");
        const string Command = $"{Short} --backend opencl --progress none";
        ToolProcess sound = Start($"{Command} --out sound", "POCL_KERNEL_CACHE=0").Exits(0);
        ToolProcess broken = Start(Command, "oclgrind", "--build-options", "-Dfma=nonsense").Exits(1);

        Assert.Equal("Results and report.html are in", sound.Errors[..30]);
        Assert.DoesNotContain('\n', sound.Errors);
        SaysOnce(broken, "CL_BUILD_PROGRAM_FAILURE (OpenCL error -11). Build log:");
    }
}
