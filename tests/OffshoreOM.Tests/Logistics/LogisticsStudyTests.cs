using MathNet.Numerics.Statistics;
using OffshoreOM.Backends;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Logistics;

public class LogisticsStudyTests
{
    private static readonly Study Small =
        Study.Load("reference-farm", "farm={turbines: 20, life_years: 2}", "run.replications=128", "policies.reference=null");

    [Theory]
    [InlineData("policies.failures-first.fleet.heavy_lift=null", "tasks.major-replacement", "neither keeps nor charters heavy_lift")]
    [InlineData("policies.failures-first.fleet.heavy_lift.call_at_failures=never", "tasks.major-replacement", "nothing ever calls")]
    [InlineData("vessels.ctv.seats=2", "tasks.medium-repair", "team of 3 is larger than the 2 seats")]
    [InlineData("policies.failures-first.technicians=2", "tasks.medium-repair", "larger than the staff of 2")]
    [InlineData("farm.port_distance_km=230", "vessels.ctv", "the shift is 12 h")]
    [InlineData("policies.failures-first.fleet.ctv.charter_days=5", "charter_days", "kept or chartered, not both")]
    [InlineData("vessels.ctv.max_wave_m=0.001", "vessels.ctv.max_wave_m", "no time to work")]
    [InlineData("tasks.minor-repair.vessel=cvt", "tasks.minor-repair.vessel", "ctv")]
    [InlineData("farm.strings=[[5, 5]]", "farm.strings", "hold 10 turbines")]
    [InlineData("farm.turbines=2001", "farm.turbines", "2000")]
    [InlineData("farm.life_years=61", "farm.life_years", "60")]
    [InlineData("tasks.absent=null", "tasks.absent", "unknown")]
    public void What_can_never_be_done_is_refused_with_its_cause(string change, string place, string cause)
    {
        string message = Assert.Throws<InputException>(() => Small.With(change)).Message;

        Assert.Contains(place, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void Null_removes_a_named_task()
    {
        ResultRow row = Simulated.Run(Small.With("tasks.major-replacement=null")).Results[0];

        Assert.Equal(
            ["manual-reset", "minor-repair", "medium-repair", "major-repair", "annual-service"], row.Breakdowns["downtime_by_task"].Keys);
        Assert.Equal(0, row.CostSplits["resource"]["heavy_lift"]);
    }

    [Fact]
    public void A_growing_backlog_and_undone_services_are_warned_of()
    {
        RunResult starved = Simulated.Run(Small.With(
            "farm.life_years=4", "policies.failures-first.technicians=3", "tasks.minor-repair={output_loss: 0.1, hours: 100}",
            "tasks.medium-repair={output_loss: 0.1}"));

        Assert.Null(Simulated.Run(Small).Results[0].Warnings);
        Assert.Contains(new Presentation(starved).Notes, note => note.Contains("backlog"));
        Assert.Contains(new Presentation(starved).Notes, note => note.Contains("of services are done"));
    }

    [Fact]
    public void Grids_and_sensitivity_reach_tasks_and_fleets()
    {
        Study study = Small.With("farm={turbines: 8, life_years: 1}", "run.replications=32");
        IReadOnlyList<ResultRow> grid = Simulated.Run(study.With("grid={policy.fleet.ctv.count: [1, 2]}")).Results;
        using Backend backend = Backend.Open("cpu");
        RunResult drivers = Runner.Sensitivity(
            study.With("sensitivity={samples: 64, metrics: [availability], "
                + "inputs: {vessels.ctv.day_rate: [1000, 2000], tasks.manual-reset.per_year: [2, 20]}}"),
            backend);

        Assert.Equal([365 * 1750, 2 * 365 * 1750], grid.Select(row => Math.Round(row.CostSplits["resource"]["ctv"])));
        Assert.Equal("tasks.manual-reset.per_year", drivers.Sensitivity.Metrics[0].Inputs[0].Path);
        Assert.Equal(0, drivers.Sensitivity.Metrics[0].Inputs[1].Total.Value);
    }

    [Fact]
    public void Intervals_cover_the_variation_between_generated_series()
    {
        // Many small lives in short series: nearly all of the error is the weather's.
        Study study = Small.With("farm={turbines: 4, life_years: 1}", "run.replications=1024");
        MetricSummary[] runs =
            [
                .. Enumerable.Range(1, 24)
                .Select(seed => Simulated.Run(study.With($"run.seed={seed}")).Results[0].Metrics["net_mwh_per_year"]),
            ];
        double spread = runs.Select(run => run.Mean).StandardDeviation();

        Assert.InRange(spread / runs.Average(run => run.StdError), 0.6, 1.45);
        Assert.True(spread > 2 * runs.Average(run => run.Sd / 32));
    }
}
