using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OffshoreOM.App.Tests.Gpus;

namespace OffshoreOM.App.Tests.Cluster;

/// <summary>Runs the manual's scripts as they stand, on one node that is loopback.</summary>
[SupportedOSPlatform("linux")]
[Trait("Category", "Long")]
public class SlurmScriptTests : StandInTest
{
    private const string Farm = "extends: blade-damage\nrun: { replications: 4096 }\n";

    private static readonly string Manual = File.ReadAllText(Repository.PathOf("docs", "guides", "servers.md"));

    [SkippableFact]
    public void The_job_array_makes_shards_that_merge_and_may_be_requeued()
    {
        File.WriteAllText(PathOf("farm.yaml"), Farm);

        // Two tasks stand for the sixteen.
        string script = ScriptWith("--array").Replace("/16", "/2", StringComparison.Ordinal);
        Array.ForEach(
            [1, 2, 1], task => Submit(script, $"SLURM_ARRAY_TASK_ID={task}", Repository.PathOf("tests", "cuda-standin", "run")).Exits(0));

        Assert.Equal(Undisturbed("simulate farm.yaml"), Run("merge shards/1 shards/2 --out merged --json").Numbers);
    }

    [SkippableFact]
    public void The_cluster_script_finishes_a_search_with_the_cores_that_it_asked_for()
    {
        File.WriteAllText(
            PathOf("farm.yaml"), "extends: north-sea\nrun: { replications: 64 }\noptimize: { population: 8, generations: 2 }\n");
        Run("certificates cluster-tls");
        Submit(ClusterScript()).Exits(0).Says("joined").Says("srun: 16 cores");

        Assert.Equal("cluster", (string)JsonNode.Parse(File.ReadAllText(PathOf("overnight/result.json")))["backend"]);
    }

    [SkippableFact]
    public void The_cluster_script_fails_when_the_coordinator_or_the_workers_do()
    {
        Run("certificates cluster-tls");
        Submit(ClusterScript()).Exits(2).Says("farm.yaml");

        File.WriteAllText(PathOf("farm.yaml"), "extends: north-sea\n");
        Submit(ClusterScript(), "SRUN_FAILS=7").Exits(7);
    }

    private static string ScriptWith(string option) =>
        Regex.Matches(Manual, "```bash\n(#![^`]*)```").Select(match => match.Groups[1].Value)
            .Single(script => script.Contains($"#SBATCH {option}"));

    private static string ClusterScript() =>
        ScriptWith("--nodes").Replace(":7400", $":{Loopback.FreePort().Port}", StringComparison.Ordinal);

    private ToolProcess Submit(string script, params string[] through)
    {
        Programs.Require("bash", "g++", "python3");
        File.WriteAllText(PathOf("job.sh"), script);
        return StartProgram(
        [
            $"PATH={Repository.PathOf("tests", "slurm-standin")}:{Environment.GetEnvironmentVariable("PATH")}",
            $"OFFSHORE_OM_ASSEMBLY={ToolProcess.Assembly}",
            $"OCL_ICD_VENDORS={PathOf("no-opencl")}",
            "SLURM_JOB_NODELIST=localhost,elsewhere",
            $"SLURM_CPUS_PER_TASK={Regex.Match(script, @"#SBATCH --cpus-per-task=(\d+)").Groups[1].Value}",
            .. through,
            "bash",
            "job.sh",
        ]);
    }
}
