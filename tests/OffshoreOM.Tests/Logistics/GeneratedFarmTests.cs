using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;

namespace OffshoreOM.Tests.Logistics;

public class GeneratedFarmTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    [Fact]
    public void Given_the_same_lives_the_plain_version_makes_the_same_visits_tows_and_figures()
    {
        HashSet<string> seen = [];
        Assert.All(GeneratedFarms.Seeds, seed =>
        {
            Study study = farms.Draw(seed);
            var life = new LoggedLife(study);
            PlainLogistics plain = new PlainLogistics(life.File, life.Policy, new PlainSea(study), life).Run();

            Assert.Equal(plain.Legs, life.Legs);
            Assert.Equal(plain.Visits, life.Visits);
            AssertSameOperation(plain.Books, life);
            AssertSameMoney(plain.Books, life);
            seen.UnionWith(
                life.Breakdown("downtime_by_reason").Concat(life.Costs()).Where(part => part.Value > 0).Select(part => part.Key));
            seen.UnionWith(
                new[] { "damages_per_year", "stockouts_per_year", "co2_tonnes_per_year" }.Where(metric => life.Metric(metric) > 0));
            seen.UnionWith(new (string Key, bool IsUsed)[]
            {
                ("market", life.File.Market is not null), ("ages", life.File.Farm.Ages is not null),
                ("nights", life.Policy.Fleet.Values.Any(hire => hire.Nights)),
                ("mother", life.File.Vessels["a"].Mother is not null),
                ("cuts_string", life.Legs.Count > 0 && life.File.Tasks.Any(task => task.Tow?.CutsString == true)),
            }.Where(feature => feature.IsUsed).Select(feature => feature.Key));
        });

        Assert.Superset(
            new HashSet<string>
            {
                "repair", "next_shift", "parts", "vessel", "weather", "crew", "planned", "grid", "tow", "berth", "port", "stock", "extra",
                "damages_per_year", "stockouts_per_year", "co2_tonnes_per_year", "market", "ages", "nights", "mother", "cuts_string",
            },
            seen);
    }

    [Fact]
    public void Every_breakdown_and_the_years_sum_to_their_totals() => Assert.All(GeneratedFarms.Seeds, seed =>
    {
        var life = new LoggedLife(farms.Draw(seed));
        double perYear = 1.0 / life.File.Farm.SimulatedYears;
        void Sums(string metric, IEnumerable<double> parts, double factor = 1)
        {
            Assert.All(parts, part => Assert.True(part > -1e-9 || metric == "owner_cost_per_year", $"a part of {metric} is {part}"));
            Assert.Equal(life.Metric(metric), factor * parts.Sum(), 1e-9 * (1 + Math.Abs(life.Metric(metric))));
        }

        IEnumerable<double> Years(string metric) => life.Scenario.Years.Select((_, year) => life.InYear(year, metric));
        Sums("cost_per_year", life.Costs().Values);
        Sums("cost_per_year", life.Breakdown("cost_by_year").Values, perYear);
        Sums("cost_per_year", life.Scenario.Years.SelectMany(year => life.Values(year.CostByResource).Values), perYear);
        Sums("cost_per_year", Years("cost"), perYear);
        Sums("owner_cost_per_year", Years("owner_cost"), perYear);
        Sums("net_mwh_per_year", Years("net_mwh"), perYear);
        Sums("availability", Years("availability"), perYear);
        Sums("material_cost_per_year", life.Breakdown("material_by_task").Values);
        Sums("downtime_days_per_year", life.Breakdown("downtime_by_reason").Values);
        Sums("downtime_days_per_year", life.Breakdown("downtime_by_task").Values);
        Sums("lost_mwh_per_year", life.Breakdown("lost_mwh_by_month").Values);
        Sums("availability",
            life.Breakdown("availability_by_month").Values.Select((share, month) => share * DateTime.DaysInMonth(2001, month + 1) / 365));
    });

    [Fact]
    public void A_life_that_stops_at_the_end_of_any_month_goes_on_to_the_same_tallies() => Assert.All(GeneratedFarms.Seeds.Take(32), seed =>
    {
        var life = new LoggedLife(farms.Draw(seed));

        Assert.Equal(life.Tallies, life.InSpans(Enumerable.Range(1, 12 * life.File.Farm.SimulatedYears)));
    });

    [Fact]
    public void A_job_without_its_years_has_the_same_tallies_of_the_whole_life() => Assert.All(GeneratedFarms.Seeds.Take(16), seed =>
    {
        var life = new LoggedLife(farms.Draw(seed).With("warranty=null"));
        KernelJob whole = life.Scenario.Pack(life.Policy, life.File.Run.Seed, 0);
        KernelJob trimmed = life.Scenario.Trimmed(whole, ["cost_per_year", "availability"]);
        using var backend = new CpuBackend(lanes: 1, threads: 1);

        Assert.Same(whole, life.Scenario.Trimmed(whole, ["cost_per_year", "lcoe_per_mwh"]));
        Assert.True(trimmed.TallyCount < whole.TallyCount);
        Assert.Equal(life.Tallies[..trimmed.TallyCount], backend.Run(Batch.Sample(trimmed)));
    });

    [SkippableTheory]
    [InlineData("cpu-scalar")]
    [InlineData("ilgpu-cpu")]
    [InlineData("opencl")]
    [Trait("Category", "Long")]
    public void Tallies_equal_those_of_the_processor(string name)
    {
        if (name == "opencl")
        {
            Backends.OpenCl.Require();
        }

        using Backend backend = Backend.Open(name);
        Assert.All(GeneratedFarms.Seeds.Take(48).Select(farms.Draw), study => Assert.All(
            TestLives.Of(study, "p", 3).Tallies.Zip(TestLives.Of(study, "p", 3, backend).Tallies),
            life => Assert.Equal(life.First, life.Second)));
    }

    [Fact]
    public void Every_width_of_lanes_gives_the_same_tallies() => Assert.All(GeneratedFarms.Seeds.Take(48).Select(farms.Draw), study =>
    {
        long[] expected = new LoggedLife(study).Tallies;
        Assert.All([4, 8, 16], lanes =>
        {
            using var backend = new CpuBackend(lanes, threads: 1);
            Assert.Equal(expected, TestLives.Of(study, "p", 1, backend).Tallies[0]);
        });
    });

    private static void Same(string name, double plain, double ours, double tolerance = 1e-4) =>
        Assert.True(Math.Abs(plain - ours) <= tolerance, $"{name}: {plain} in the plain version, but {ours}");

    private static void AssertSameOperation(PlainBooks books, LoggedLife life)
    {
        (int years, int turbines) = (life.File.Farm.SimulatedYears, life.File.Farm.Turbines);
        void Total(string name, double ours, double tolerance = 1e-4) => Same(name, books[name], ours, tolerance);
        void Parts(string prefix, Dictionary<string, double> parts, double factor) =>
            Assert.All(parts, part => Total($"{prefix} {part.Key}", factor * part.Value));

        Parts("reason", life.Breakdown("downtime_by_reason"), 1440 * years);
        Parts("task", life.Breakdown("downtime_by_task"), 1440 * years);
        Parts("material", life.Breakdown("material_by_task"), years);
        Parts("cost", life.Costs(), years);
        Total("failures", years * life.Metric("failures_per_year"));
        Total("done Preventive", years * life.Metric("preventive_replacements_per_year"));
        Total("done Service", books["services due"] * life.Metric("service_completion"));
        Total("charters", years * life.Metric("charters_per_year"));
        Total("tows", years * life.Metric("tows_per_year"));
        Total("stockouts", years * life.Metric("stockouts_per_year"));
        Total("co2", years * life.Metric("co2_tonnes_per_year"));
        Total("backlog", life.Metric("backlog_at_end"));
        Total("sea days", books["staff days"] * life.Breakdown("utilisation")["technicians"]);
        foreach ((int index, string name) in life.File.Vessels.Keys.Index())
        {
            Total($"sailed {name}", books[$"hired {name}"] * life.Breakdown("utilisation")[name]);
            Total($"idle {name}", life.Tally(LogisticsTally.IdleCharters, index));
            Total($"leaving {name}", life.Tally(LogisticsTally.ChartersLeavingJobs, index));
        }

        // The kernel holds power to 15 bits.
        double rounding = 1e-5 * books["potential"];
        Total("potential", years * (life.Metric("net_mwh_per_year") + life.Metric("lost_mwh_per_year")), rounding);
        for (int month = 1; month <= 12; month++)
        {
            double minutes = 1440.0 * turbines * years * DateTime.DaysInMonth(2001, month);
            Total($"lost {month}", years * life.Breakdown("lost_mwh_by_month")[MonthNames.Short(month)], rounding);
            Total($"down {month}", minutes * (1 - life.Breakdown("availability_by_month")[MonthNames.Short(month)]));
        }
    }

    private static void AssertSameMoney(PlainBooks books, LoggedLife life)
    {
        int[] years = [.. Enumerable.Range(0, life.File.Farm.SimulatedYears)];
        double rounding = 1e-4 + (1e-5 * books["potential revenue"]);
        double Revenue(int year) => books["potential revenue", year] - books["lost revenue", year];
        double NetMwh(int year) => books["potential", year] - books["lost", year];
        double Present(Func<int, double> amount) => years.Sum(year => amount(year) * Math.Pow(1 + life.File.DiscountRate, -0.5 - year));
        foreach (int year in years)
        {
            Assert.All(life.Values(life.Scenario.Years[year].CostByResource),
                part => Same($"{part.Key} in {year}", books[$"cost {part.Key}", year], part.Value));
            Same($"availability in {year}", books.AvailabilityIn(year), life.InYear(year, "availability"), 1e-12);
            Same($"net energy in {year}", NetMwh(year), life.InYear(year, "net_mwh"), 1e-5 * books["potential"]);
            Same($"owner's cost in {year}", books.OwnerCostIn(year), life.InYear(year, "owner_cost"), rounding);
        }

        double presentCost = life.File.CapitalCost + Present(books.OwnerCostIn);
        Same("damages", years.Sum(books.DamagesIn), years.Length * life.Metric("damages_per_year"), rounding);
        Same("worst year", years.Min(books.AvailabilityIn), life.Metric("worst_year_availability"), 1e-12);
        Same("present cost", Present(year => books["cost", year]), life.Metric("present_cost"));
        if (life.Scenario.Pricing.Value.HasPrice)
        {
            Assert.All(years, year => Same($"revenue in {year}", Revenue(year), life.InYear(year, "revenue"), rounding));
            Same("revenue", years.Sum(Revenue), years.Length * life.Metric("revenue_per_year"), rounding);
            Same("loss of profit", books["cost"] + books["lost revenue"], years.Length * life.Metric("profit_loss_per_year"), rounding);
            Same("net present value", Present(Revenue) - presentCost, life.Metric("net_present_value"), rounding);
            Same("LCoE", presentCost, life.Metric("lcoe_per_mwh") * Present(NetMwh), rounding + (1e-3 * Math.Abs(presentCost)));
        }
    }
}
