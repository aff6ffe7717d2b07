using System.Globalization;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Commands;

/// <summary>A process takes a while to start, so each run shows several flags at once.</summary>
public class FlagEffectTests : ToolTest
{
    public FlagEffectTests() => File.WriteAllText(PathOf("farm.yaml"), """
        extends: north-sea
        farm: { turbines: 4, life_years: 10 }
        optimize: { population: 4, generations: 2, guided: false }
        sensitivity: { samples: 8, inputs: { vessels.ctv.day_rate: [1, 9000] } }
        run: { replications: 16 }
        """);

    [Theory]
    [Trait("Flags", "simulate --set --replications --seed --policy --backend --threads --out --force --json --progress")]
    [Trait("Flags", "optimize --set --replications --seed --policy --backend --threads --out --force --json --progress")]
    [Trait("Flags", "sensitivity --set --replications --seed --policy --backend --threads --out --force --json --progress")]
    [Trait("Flags", "compare --set --replications --seed --policy --backend --backends --threads --out --force --json --progress")]
    [InlineData("simulate", "--backend cpu", "--backend cpu-scalar")]
    [InlineData("optimize", "--backend cpu", "--backend cpu-scalar")]
    [InlineData("sensitivity", "--backend cpu", "--backend cpu-scalar")]
    [InlineData("compare", "--backends cpu,cpu-scalar", "--backend cpu-scalar,cpu")]
    public void An_analysis_heeds_the_flags_that_all_share(string command, string first, string second)
    {
        Run($"{command} farm.yaml {first} --threads 1 --out run");
        RunResult plain = ResultJson.Read(PathOf("run/result.json"));
        ToolProcess run = Run($"{command} farm.yaml {second} --threads 3 --set currency=DKK --replications 24 --seed 9 --policy compromise "
            + "--out run --force --json --progress json");
        RunResult changed = ResultJson.Read(PathOf("run/result.json"));

        static (long, string) Effort(RunResult result) =>
            result.Sensitivity is { } found ? (found.Replications, found.Policy)
            : result.Comparison is not null ? (result.Lifetimes / 2, null)
            : ((result.StudyPolicies ?? result.Results)[0].Replications, (result.StudyPolicies ?? result.Results)[0].Policy);

        Assert.Equal(("EUR", 1, "cpu"), (plain.Currency, plain.Seed, plain.Backend.Split(',')[0]));
        Assert.Equal(("DKK", 9, "cpu-scalar"), (changed.Currency, changed.Seed, changed.Backend.Split(',')[0]));
        Assert.Equal(command == "compare" ? (3 * 16, null) : (16, "cost-priority"), Effort(plain));
        Assert.Equal((24, command == "compare" ? null : "compromise"), Effort(changed));
        Assert.Contains("1 thread", plain.Device);
        Assert.Contains("3 threads", changed.Device);
        Assert.Equal(changed.Lifetimes, (long)run.Json["lifetimes"]);
        AssertJsonLines(run);
    }

    [Fact]
    [Trait("Flags", "simulate --precision --samples")]
    public void A_simulation_runs_until_it_is_precise_and_writes_each_lifetime()
    {
        JsonNode row = Run("simulate farm.yaml --policy compromise --precision 1% --samples all.csv --json").Json["results"][0];
        (double mean, double error) =
            ((double)row["metrics"]["cost_per_year"]["mean"], (double)row["metrics"]["cost_per_year"]["std_error"]);
        double[] costs =
            [.. File.ReadLines(PathOf("all.csv")).Skip(1).Select(line => double.Parse(line.Split(',')[3], CultureInfo.InvariantCulture))];

        Assert.InRange(MetricSummary.Z95 * error / mean, 0.005, 0.01);
        Assert.Equal((int)row["replications"], costs.Length);
        Assert.Equal(mean, costs.Average(), 1e-6);
    }

    [Theory]
    [Trait("Flags", "simulate --shard")]
    [Trait("Flags", "sensitivity --shard")]
    [Trait("Flags", "merge --out --force --json")]
    [InlineData("simulate farm.yaml --replications 512")]
    [InlineData("sensitivity farm.yaml --set sensitivity.samples=256 --replications 2")]
    [Trait("Category", "Long")]
    public void Shards_share_the_work_and_merge_into_the_folder_that_is_named(string command)
    {
        ToolProcess[] shards = [Start($"{command} --shard 1/2 --out a --json"), Start($"{command} --shard 2/2 --out b --json")];
        string whole = Undisturbed(command);
        long[] lifetimes = [.. shards.Select(shard => (long)shard.Exits(0).Json["lifetimes"])];

        Assert.Equal([(long)JsonNode.Parse(whole)["lifetimes"] / 2], lifetimes.Distinct());
        Assert.Equal(whole, Run("merge a b --out undisturbed --force --json").Numbers);
        Assert.False(Directory.Exists(PathOf("results")));
    }

    [Fact]
    [Trait("Flags", "optimize --against --each-case")]
    [Trait("Flags", "report --out --xlsx --force --json")]
    [Trait("Flags", "view --json")]
    [Trait("Category", "Long")]
    public void A_search_takes_each_case_or_an_earlier_front_and_its_folder_is_shown_again()
    {
        JsonNode each = Run("optimize farm.yaml --set \"grid={farm.turbines: [2, 3]}\" --each-case --out each --json").Json;
        JsonNode first = Run("optimize farm.yaml --out first --json").Json;
        JsonNode second = Run("optimize farm.yaml --seed 2 --against first --out second --json").Json;

        Assert.Equal(["farm.turbines=2", "farm.turbines=3"], each["cases"].AsArray().Select(one => (string)one["case"]));
        Assert.Equal(
            first["front"].AsArray().Select(row => row["settings"].ToString()),
            second["against"]["front"].AsArray().Select(row => row["settings"].ToString()));
        Assert.True(JsonNode.DeepEquals(second, Run("view second --json").Json));
        Assert.Equal(Path.Combine("book", "report.xlsx"), (string)Run("report first --xlsx --out book --json").Json["workbook"]);
        Run("report second --out first --force");
        Assert.Contains("under this study", File.ReadAllText(PathOf("first/report.html")));
    }

    [Fact]
    [Trait("Flags", "trace --replication --by --case --turbine --year --set --replications --seed --policy --out --force --json")]
    [Trait("Flags", "trace --backend --threads")]
    [Trait("Category", "Long")]
    public void A_trace_is_of_the_lifetime_that_the_flags_choose()
    {
        const string Study =
            "reference-farm --set \"farm={turbines: 3, life_years: 2}\" --set \"cases=[{name: a}, {name: b}]\" --out life --json";
        JsonNode plain = Run($"trace {Study}").Json;
        JsonNode chosen = Run($"trace {Study} --force --replication worst --by lost_mwh_per_year --replications 9 --seed 4 --case b "
            + "--policy failures-first --turbine 3 --year 2 --backend cpu-scalar --threads 2").Json;
        static string Facts(JsonNode trace) => string.Join(' ', ((string[])["case", "policy", "seed"]).Select(key => trace[key]));

        Assert.Equal(("a reference 1", "b failures-first 4"), (Facts(plain), Facts(chosen)));
        Assert.Equal((3, 2), ((int)chosen["turbine"], (int)chosen["year"]));
        Assert.Equal(("lost_mwh_per_year", 9), ((string)chosen["chosen"]["metric"], (int)chosen["chosen"]["among"]));
        Assert.True((double)chosen["metrics"]["lost_mwh_per_year"] > (double)chosen["chosen"]["mean"]);
        Assert.Equal(chosen["events"].AsArray().Count + 1, File.ReadAllLines(PathOf("life/events.csv")).Length);

        // Every backend gives the same trace, so only a refusal can show that these two reach it.
        Run("trace farm.yaml --backend abacus", exitCode: 2).Says("abacus");
        Run("trace farm.yaml --threads 0", exitCode: 2).Says("--threads");
    }

    [Fact]
    [Trait("Flags", "plan --failed --whole-life --compare --export-lp --set --replications --seed --policy --out --force --json")]
    [Trait("Category", "Long")]
    public void A_plan_is_of_the_kind_that_is_asked_for_and_says_which_flags_it_cannot_use()
    {
        const string Plan = "plan replacement-plan --set life_months=70 --out plan --force --json";
        static string Kinds(JsonNode result) => string.Join(' ', result["plans"].AsArray().Select(plan => plan["kind"]));
        JsonNode whole = Run($"{Plan} --whole-life --export-lp all.lp --replications 5 --seed 3 --policy rolling").Json;

        Assert.Equal("whole-life", Kinds(whole));
        Assert.Equal(70, (double)whole["timelines"][0]["end"]);
        Assert.StartsWith("\\ PMSPIC", File.ReadAllText(PathOf("all.lp")));
        Assert.All(
            ["replications", "seed", "policies"], key => Assert.Matches($"plan makes no use of .*run.{key}", whole["notes"].ToString()));
        Assert.Equal("during-repair", Kinds(Run($"{Plan} --failed rotor").Json));
        Assert.Equal(3, Kinds(Run($"{Plan} --compare").Json).Split(' ').Distinct().Count());
        Assert.Equal(3, ResultJson.Read(PathOf("plan/result.json")).Plans.Count);
    }

    [Fact]
    [Trait("Flags", "check --set --replications --seed --policy --json")]
    public void Check_judges_the_study_as_the_flags_leave_it()
    {
        JsonNode valid = Run("check farm.yaml --set \"grid={farm.turbines: [2, 3]}\" --policy compromise --json").Json["valid"][0];

        Assert.Equal((2, 1), ((int)valid["cases"], (int)valid["policies"]));
        Run("check farm.yaml --replications 0 --seed -1", exitCode: 2).Says("--replications: run.replications").Says("--seed: run.seed");
    }

    [Fact]
    [Trait("Flags", "examples --json")]
    [Trait("Flags", "devices --json")]
    [Trait("Flags", "init --force")]
    [Trait("Flags", "certificates --days")]
    public void The_small_commands_heed_their_flags()
    {
        Run("init north-sea copy.yaml");
        Run("init dispatch copy.yaml --force");
        Run("certificates ours --days 9");
        using X509Certificate2 certificate = X509Certificate2.CreateFromPem(
            Directory.GetFiles(PathOf("ours")).Select(File.ReadAllText).First(text => text.Contains("BEGIN CERTIFICATE")));

        Assert.Contains("north-sea", Run("examples --json").Json["examples"].AsArray().Select(example => (string)example["name"]));
        Assert.Contains("cpu", Run("devices --json").Json["backends"].AsArray().Select(backend => (string)backend["name"]));
        Assert.Contains("Age-based preventive dispatch", File.ReadAllText(PathOf("copy.yaml")));
        Assert.Equal(9, (certificate.NotAfter - DateTime.Now).TotalDays, 0.1);
    }

    [Theory]
    [Trait("Flags", "check --progress")]
    [Trait("Flags", "trace --progress")]
    [Trait("Flags", "plan --progress")]
    [Trait("Flags", "inspect --progress")]
    [Trait("Flags", "fit --progress")]
    [Trait("Flags", "import --progress")]
    [Trait("Flags", "view --progress")]
    [Trait("Flags", "report --progress")]
    [Trait("Flags", "resume --progress")]
    [Trait("Flags", "merge --progress")]
    [InlineData("check", "trace", "plan", "inspect", "fit")]
    [InlineData("import wombat", "view", "report", "resume", "merge")]
    [Trait("Category", "Long")]
    public void With_JSON_progress_even_an_error_is_a_line_that_a_scheduler_can_parse(params string[] commands) => Assert.All(
        commands, command => AssertJsonLines(Run($"{command} absent --progress json", exitCode: 2).Says("absent")));

    [Fact]
    [Trait("Flags", "resume --samples --backend --threads --json")]
    [Trait("Category", "Long")]
    public void A_run_resumes_on_another_backend_and_sends_its_samples_elsewhere()
    {
        Start($"simulate north-sea --replications 18000 {Slowly} --samples first.csv --out run")
            .Until(() => Saved("run") >= 0, "a folder").Kill();
        JsonNode result = Run("resume run --backend cpu --threads 3 --samples second.csv --json").Json;

        Assert.Equal("cpu", (string)result["backend"]);
        Assert.Contains("3 threads", (string)result["device"]);
        Assert.Equal((false, (3 * 18000) + 1), (File.Exists(PathOf("first.csv")), File.ReadLines(PathOf("second.csv")).Count()));
    }

    [Fact]
    public void A_file_of_the_users_that_ends_in_partial_is_left_alone()
    {
        string[] mine = [PathOf("run/results.csv.partial"), PathOf("run/result.json.partial"), PathOf("all.csv.partial")];
        Directory.CreateDirectory(PathOf("run"));
        Array.ForEach(mine, file => File.WriteAllText(file, "mine"));
        Run("simulate farm.yaml --out run --samples all.csv");

        Assert.All(mine, file => Assert.Equal("mine", File.ReadAllText(file)));
    }

    private static void AssertJsonLines(ToolProcess run) =>
        Assert.All(run.Errors.Split('\n'), line => Assert.Matches("message|progress", (string)JsonNode.Parse(line)["event"]));
}
