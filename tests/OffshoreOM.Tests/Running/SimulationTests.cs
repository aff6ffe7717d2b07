using System.Globalization;
using OffshoreOM.Backends;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using Parquet;

namespace OffshoreOM.Tests.Running;

public sealed class SimulationTests : FolderTest
{
    private const string Cost = "cost_per_year";

    private static readonly Study Small = Study.Load("north-sea", "farm.turbines=4", "run.replications=300");

    private static readonly Backend Cpu = Backend.Open("cpu");

    [Fact]
    public void Intervals_cover_the_true_mean_and_the_true_difference_about_95_times_in_100()
    {
        IReadOnlyList<ResultRow> truth = Simulated.Run(Small.With("run.replications=200000", "run.seed=0")).Results;
        (double mean, double difference) = (truth[0].Metrics[Cost].Mean, truth[2].Versus["cost-priority"][Cost].Mean);
        var runs = Enumerable.Range(1, 400).Select(seed => Runner.Simulate(Small.With($"run.seed={seed}"), Cpu).Results).ToList();

        Assert.InRange(runs.Count(rows => Math.Abs(rows[0].Metrics[Cost].Mean - mean) <= rows[0].Metrics[Cost].HalfWidth95), 366, 392);
        Assert.InRange(
            runs.Select(rows => rows[2].Versus["cost-priority"][Cost])
                .Count(paired => paired.Low <= difference && difference <= paired.High),
            366,
            392);
    }

    [Fact]
    public void Cases_are_paired_with_the_first_even_in_later_groups()
    {
        string rates = string.Join(", ", Enumerable.Range(0, 50).Select(step => 600 + step));
        IReadOnlyList<ResultRow> rows =
            Simulated.Run(Small.With("cases=[{name: a}, {name: same}]", $"grid={{maintenance.technician_day_rate: [{rates}]}}")).Results;
        PairedDifference ChangeOf(string name) =>
            rows.Single(row => row.Case == name && row.Policy == "compromise").ChangeFromFirstCase[Cost];

        Assert.Equal(300, rows.Count);
        Assert.Equal(new PairedDifference(0, 0, 0, 0, 0, WithinNoise: true), ChangeOf("same, maintenance.technician_day_rate=600"));
        Assert.Equal(
            rows[1].CostSplits["resource"]["technicians"] * 49 / 600, ChangeOf("same, maintenance.technician_day_rate=649").Mean, 1e-6);
        Assert.False(ChangeOf("a, maintenance.technician_day_rate=601").WithinNoise);
        Assert.Equal(300, rows[0].JointHistogram.Counts.Sum(column => column.Sum()));
        Assert.Equal(300, rows[0].Histograms[Cost].Counts.Sum());
    }

    [Fact]
    public void A_precision_adds_replications_and_ends_where_a_plain_run_would()
    {
        ResultRow row = Simulated.Run(Small.With("run.precision=0.3%", "run.policies=[compromise]")).Results[0];

        Assert.InRange(row.Metrics[Cost].HalfWidth95 / row.Metrics[Cost].Mean, 0.0025, 0.003);
        Assert.Equal(Simulated.Run(Small.With($"run.replications={row.Replications}")).Results[1].Metrics, row.Metrics);
    }

    [Fact]
    public async Task Samples_hold_every_replication_in_both_formats()
    {
        string csv = PathOf("lives.csv"), parquet = PathOf("lives.parquet");
        ResultRow row = Runner.Simulate(Small, Cpu, new RunOptions { SamplesFile = csv }).Results[1];
        Runner.Simulate(Small, Cpu, new RunOptions { SamplesFile = parquet });
        string[][] lines = [.. File.ReadLines(csv).Select(line => line.Split(','))];
        double[] costs =
            [.. lines.Where(line => line[1] == "compromise").Select(line => double.Parse(line[3], CultureInfo.InvariantCulture))];
        await using ParquetReader reader = await ParquetReader.CreateAsync(parquet);
        double?[] stored = new double?[300];
        await reader.OpenRowGroupReader(1).ReadAsync<double>(reader.Schema.DataFields[3], stored);

        Assert.Equal(["case", "policy", "replication", Cost], lines[0][..4]);
        Assert.Equal((901, row.Metrics[Cost].Max), (lines.Length, costs.Max()));
        Assert.Equal(row.Metrics[Cost].Mean, costs.Average(), 1e-6);
        Assert.Equal(costs, stored.Select(cost => cost.Value));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public void Sensitivity_recovers_the_shares_of_inputs_that_act_linearly()
    {
        // One failure a year for sure, so cost is the sum of two uniform inputs whose variances are as 9 to 1.
        Study study = Study.Parse("""
            model: opportunistic
            farm: { turbines: 1, life_years: 1, decision_interval_days: 365 }
            components: [{ name: only, life: { distribution: uniform, mean_days: 100, spread: 0.5 } }]
            maintenance: { major: { age_factors: [1] } }
            policies: [{ name: wait, repair_above: 0.5, replace_above: 0.9, dispatch_at_aged: 1 }]
            sensitivity:
              samples: 3000
              replications: 1
              metrics: [cost_per_year, downtime_days_per_year]
              inputs: { policy.dispatch_at_aged: [1, 5], maintenance.cycle_cost: [0, 100], components.only.material_cost.failure: [0, 300] }
            """);
        using var backend = new TestBackend(batch => batch);
        IReadOnlyList<MetricSensitivity> metrics = Runner.Sensitivity(study, backend).Sensitivity.Metrics;

        Assert.Equal("components.only.material_cost.failure", metrics[0].Inputs[0].Path);
        Assert.All(metrics[0].Inputs.Zip([0.9, 0.1, 0]), pair => Assert.Equal(pair.Second, pair.First.Total.Value, 0.04));
        Assert.All(metrics[0].Inputs.Zip([0.9, 0.1, 0]), pair => Assert.Equal(pair.Second, pair.First.FirstOrder.Value, 0.05));
        Assert.Equal(0, metrics[0].NoiseShare);
        Assert.Equal(1, metrics[1].NoiseShare, 0.06);
        Assert.Equal(200, metrics[0].Spread.Mean, 4.0);
        Assert.Contains(backend.Batches, batch => batch.Jobs.Count > 1000);
    }

    [Theory]
    [InlineData("uncertainty.repair_quality_sd: [0, 0.49]", "in case 'sample")]
    [InlineData("components.gerbox.life.shape: [2, 3]", "did you mean 'gearbox'")]
    public void An_impossible_sensitivity_input_is_refused_before_any_simulation(string input, string message)
    {
        using var backend = new TestBackend(batch => batch);

        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Runner.Sensitivity(Small.With($"sensitivity.inputs={{{input}}}"), backend)).Message,
            StringComparison.Ordinal);
        Assert.Empty(backend.Batches);
    }
}
