namespace OffshoreOM.App.Tests.Gpus;

public class FindingTests : StandInTest
{
    private const string Short = "simulate blade-damage --replications 300";

    [SkippableFact]
    public void Two_GPUs_work_under_WSL2() => Assert.Equal(
        Undisturbed(Short), OnCuda("WSL=1 DEVICES=2", $"{Short} --backend cuda:0,cuda:1 --json").Exits(0).Numbers);

    [SkippableFact]
    public void OpenCL_is_found_without_its_development_package()
    {
        Programs.Require("g++", "python3", "oclgrind");

        Assert.Contains(
            Start("devices --json", Repository.PathOf("tests", "cuda-standin", "run")).Exits(0).Json["backends"].AsArray(),
            backend => (string)backend["name"] == "opencl:0" && (bool)backend["available"]);
    }

    [SkippableFact]
    public void A_driver_mismatch_is_called_one()
    {
        OnCuda("FAULT=mismatch", $"{Short} --backend cuda").Exits(2).Says("(CUDA error 803)").Says("reboot");
        SaysOnce(OnCuda("FAULT=mismatch", Short).Exits(0), "(CUDA error 803)");
    }

    [SkippableTheory]
    [InlineData("DEVICES=2 INTEGRATED=1", "cuda:1,cpu")]
    [InlineData("INTEGRATED=1", "cpu")]
    [InlineData("DEVICES=2 FAULT=full@0", "cuda:1,cpu")]
    [InlineData("DEVICES=0", "cpu")]
    public void Auto_takes_the_first_discrete_GPU_that_opens(string settings, string backend) =>
        Assert.Equal(backend, (string)OnCuda(settings, $"{Short} --json").Exits(0).Json["backend"]);

    [SkippableFact]
    public void A_processor_without_FMA_is_said_to_be_slow()
    {
        Programs.Require("env");
        Skip.IfNot(System.Runtime.Intrinsics.X86.Fma.IsSupported, "The instructions cannot be hidden here.");
        ToolProcess tool = Start($"{Short} --backend cpu --json", "DOTNET_EnableAVX2=0").Exits(0);

        SaysOnce(tool, "no AVX2 and FMA");
        Assert.Equal(Undisturbed(Short), tool.Numbers);
    }
}
