using System.Text.Json.Nodes;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Gpus;

public class CudaKernelTests : StandInTest
{
    [SkippableFact]
    public void A_small_farm_has_the_numbers_of_the_processor()
    {
        const string Command = "simulate north-sea --set farm.turbines=5 --replications 32";

        Assert.Equal(Undisturbed(Command), OnCuda("", $"{Command} --backend cuda --json").Exits(0).Numbers);
        Assert.NotEmpty(Logged("launch", "blocks"));
    }

    [SkippableFact]
    [Trait("Category", "Long")]
    public void Every_kernel_and_the_summing_kernel_give_the_bits_of_the_processor()
    {
        File.WriteAllText(PathOf("fleet.yaml"), "extends: gigawatt\nfarm: { life_years: 2 }\n");
        string[] studies = ["north-sea-seasons", "north-sea-uncertain", "condition-based", "blade-damage", PathOf("fleet.yaml")];
        string quoted = string.Join(' ', studies.Select(study => $"\"{study}\""));
        ToolProcess tool = OnCuda("", $"compare {quoted} --backends cpu,cuda --replications 50 --json").Exits(0);

        Assert.Equal(
            studies.Select(_ => "identical"), tool.Json.AsArray().Select(run => (string)run["comparison"]["backends"][1]["verdict"]));
        Assert.Equal(studies.Length, Logged("launch.*SumInWarps", "blocks").Length);
        Assert.True((bool)tool.Json.AsArray()[^1]["comparison"]["backends"][1]["device_report"]["sorts_on_device"]);
        Assert.Equal(
            ModelCatalog.All.SelectMany(model => model.Kernels).Where(kernel => kernel.DeviceMethod is not null).ToHashSet(),
            studies.Select(name => Study.Load(name).Cases[0]).Select(first => first.Scenario.Pack(first.Policies[0].Section, 1, 0).Kernel)
                .ToHashSet());
    }

    /// <summary>The modelled card is slowed until these small lifetimes would outlast its watchdog.</summary>
    [SkippableFact]
    [Trait("Category", "Long")]
    public void Real_work_stays_within_a_watchdog_and_compare_reports_its_launches()
    {
        JsonNode card = OnCuda(
            "CARD=workstation SLOWDOWN=300 WATCHDOG_MS=2000",
            "compare condition-based --policy tuned --backends cpu,cuda --replications 32 --json")
            .Exits(0).Json["comparison"]["backends"][1];
        JsonNode report = card["device_report"], warp = report["launches"].AsArray().First(launch => (int)launch["lifetimes"] == 32);

        Assert.Equal(("identical", false), ((string)card["verdict"], (bool)card["handed_to_cpu"]));
        Assert.Equal((128, 2520, true), ((int)report["multiprocessors"], (int)report["clock_mhz"], (bool)report["has_watchdog"]));
        Assert.InRange((double)warp["seconds"], 2, 20);
        Assert.InRange((double)warp["longest_span_seconds"], 0.1, 1);
        Assert.InRange(Logged("launch", "modelled_ms").Max(), 100, 1000);
    }

    [SkippableTheory]
    [InlineData("FAULT=flip:2 FLIP_BIT=30", "cuda:0 gives other numbers when the same lifetimes are run again")]
    [InlineData("FAULT=flip:4", "cuda:0 gives sums that are not those of its own lifetimes")]
    public void Compare_catches_one_flipped_bit(string settings, string finding) => Assert.Contains(
        finding,
        OnCuda(settings, "compare blade-damage --backends cpu,cuda --replications 50").Exits(3).Printed.ReplaceLineEndings(" "),
        StringComparison.Ordinal);

    [SkippableFact]
    public void Compare_claims_nothing_for_a_device_that_ran_nothing()
    {
        string printed = OnCuda("", "compare replacement-plan --backends cpu,cuda --replications 4").Exits(0).Printed;

        Assert.Empty(Logged("launch", "blocks"));
        Assert.Contains("Nothing was tested on cuda:0", printed, StringComparison.Ordinal);
        Assert.DoesNotMatch("fastest|agree", printed);
    }
}
