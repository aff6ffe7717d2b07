using MathNet.Numerics.Statistics;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;

namespace OffshoreOM.Tests.Logistics;

public class ClosedFormTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    private const string Crewed = "vessel: boat, technicians: 1";

    private Study Unhindered => farms.Basis.With(
        "farm={turbines: 20, life_years: 50, strings: 5}", "vessels={boat: {seats: 50}}",
            "policies.p={technicians: 50, fleet: {boat: {count: 1}}}");

    public static TheoryData<string, double> Availabilities() => new()
    {
        { "per_year: 20, hours: 30", 438.0 / 468 },
        { $"per_year: 2, hours: 3, {Crewed}", 4380.0 / (4380 + 12 + 3) },
        { $"per_year: 2, hours: 30, {Crewed}", 4380.0 / (4380 + 12 + 48 + 6) },
        { $"every_months: 12, hours: 60, {Crewed}", 1 - (60.0 / 8760) },
        { $"every_months: 12, hours: 60, stops_for_work: until_done, {Crewed}", 1 - (108.0 / 8760) },
        {
            $"asset: array_cable, per_year: 1, hours: 3, lead_days: 10, {Crewed}",
            Enumerable.Range(1, 5).Average(cables => Math.Pow(1 - (255.0 / 9015), cables))
        },
    };

    [Theory]
    [MemberData(nameof(Availabilities))]
    public void Availability_is_that_of_the_formula(string task, double expected)
    {
        double[] lives = TestLives.Of(Unhindered.With($"tasks=[{{name: only, {task}}}]"), "p", 200).Values("availability");

        Assert.Equal(expected, lives.Mean(), (4 * lives.StandardDeviation() / Math.Sqrt(lives.Length)) + 1e-12);
    }

    [Fact]
    public void Costs_are_discounted_from_the_middle_of_their_year()
    {
        Study study = farms.Basis.With("farm.life_years=3", "fixed_cost_per_year=1000", "discount_rate=0.1");

        Assert.Equal(
            Enumerable.Range(0, 3).Sum(year => 1000 * Math.Pow(1.1, -0.5 - year)), TestLives.Of(study, "p", 1).Values("present_cost")[0],
                1e-6);
    }

    [Fact]
    public void With_lives_of_its_own_the_plain_version_has_the_same_means()
    {
        Study study = Unhindered.With(
            "farm={turbines: 8, life_years: 4}",
            "prediction_error_sd=0.25",
            "policies.p={technicians: 2, replace_above: 0.8}",
            $"tasks=[{{name: trip, per_year: 6, hours: 5, {Crewed}}}, {{name: gearbox, hours: 40, lead_days: 15, {Crewed}, "
                + "life: {distribution: weibull, scale_days: 300, shape: 2.5}, preventive: {hours: 10, detectable: 0.7}}]");
        (var file, var sea, var random) = ((LogisticsStudy)study.File, new PlainSea(study), new Random(1));
        List<PlainBooks> plain = [.. Enumerable.Range(0, 150).Select(_ =>
            new PlainLogistics(file, file.Policies[0], sea, new PlainLives(random, file, file.Policies[0])).Run().Books)];
        TestLives ours = TestLives.Of(study, "p", 3000);

        void Agree(string metric, Func<PlainBooks, double> perLife)
        {
            double[] theirs = [.. plain.Select(life => perLife(life) / 4)];
            Assert.Equal(theirs.Mean(), ours.Values(metric).Mean(), 4 * theirs.StandardDeviation() / Math.Sqrt(theirs.Length));
        }

        Agree("failures_per_year", life => life["failures"]);
        Agree("preventive_replacements_per_year", life => life["done Preventive"]);
        Agree("downtime_days_per_year", life => (life["task trip"] + life["task gearbox"]) / 1440);
    }

    [Fact]
    public void Policies_and_cases_meet_the_same_lives()
    {
        Study study =
            Unhindered.With($"tasks=[{{name: other, per_year: 1, hours: 9, {Crewed}}}, {{name: kept, per_year: 3, hours: 4, {Crewed}}}]");
        LoggedLife one = new(study), two = new(study.With("tasks.other=null", "policies.p.technicians=1"));
        (int, int)[] LivesOf(LoggedLife life) => [.. Enumerable.Range(0, 20).Select(count =>
            life.Next(new PlainPart(new PlainAsset(AssetKind.Turbine, 7), life.File.Tasks[^1]) { Lives = count }))];

        Assert.Equal(LivesOf(one), LivesOf(two));
        Assert.Distinct(LivesOf(one));
    }

    [Fact]
    public void A_farm_of_500_turbines_and_100_tasks_runs_for_50_years()
    {
        string tasks = string.Join(", ", Enumerable.Range(0, 100).Select(task => $"{{name: t{task}, per_year: 0.1, hours: 3, {Crewed}}}"));
        TestLives lives = TestLives.Of(Unhindered.With("farm.turbines=500", $"tasks=[{tasks}]"), "p", 2);

        Assert.All(lives.Values("availability"), availability => Assert.Equal(876.0 / (876 + 12 + 3), availability, 2e-4));
        Assert.All(lives.Values("failures_per_year"), failures => Assert.Equal(5000 * 876.0 / 891, failures, 40.0));
    }
}
