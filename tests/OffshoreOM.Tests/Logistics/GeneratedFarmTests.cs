using OffshoreOM.Backends;
using OffshoreOM.Models;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;
using OffshoreOM.Tests.Models;

namespace OffshoreOM.Tests.Logistics;

public class GeneratedFarmTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    private static readonly int Count = int.TryParse(Environment.GetEnvironmentVariable("OFFSHORE_OM_FARMS"), out int asked) ? asked : 64;

    private static IEnumerable<int> Seeds => Enumerable.Range(0, Count);

    [Fact]
    public void Given_the_same_lives_the_plain_version_makes_the_same_visits_and_figures()
    {
        HashSet<string> reasonsSeen = [];
        Assert.All(Seeds, seed =>
        {
            Study study = farms.Draw(seed);
            var life = new LoggedLife(study);
            PlainLogistics plain = new PlainLogistics(life.File, life.Policy, new PlainSea(study), life.LifeOf).Run();
            (int years, int turbines) = (life.File.Farm.LifeYears, life.File.Farm.Turbines);
            double Total(string name) => plain.Totals.GetValueOrDefault(name);
            void Same(string name, double ours, double tolerance = 1e-4) =>
                Assert.True(Math.Abs(Total(name) - ours) <= tolerance, $"{name}: {Total(name)} in the plain version, but {ours}");
            void SameParts(string prefix, Dictionary<string, double> parts, double factor) =>
                Assert.All(parts, part => Same($"{prefix} {part.Key}", factor * part.Value));

            Assert.Equal(plain.Visits, life.Visits);
            SameParts("reason", life.Breakdown("downtime_by_reason"), 1440 * years);
            SameParts("task", life.Breakdown("downtime_by_task"), 1440 * years);
            SameParts("material", life.Breakdown("material_by_task"), years);
            SameParts("cost", life.Costs().Where(cost => life.File.Vessels.ContainsKey(cost.Key)).ToDictionary(), years);
            Same("failures", years * life.Metric("failures_per_year"));
            Same("done Preventive", years * life.Metric("preventive_replacements_per_year"));
            Same("done Service", Total("services due") > 0 ? Total("services due") * life.Metric("service_completion") : 0);
            Same("charters", years * life.Metric("charters_per_year"));
            Same("backlog", life.Metric("backlog_at_end"));
            Same("staff days", years * life.Costs()["technicians"] / 200);
            Same("sea days", Total("staff days") * life.Breakdown("utilisation")["technicians"]);
            Assert.All(
                life.File.Vessels.Keys.Where(name => Total($"hired {name}") > 0),
                name => Same($"sailed {name}", Total($"hired {name}") * life.Breakdown("utilisation")[name]));

            // The kernel holds power to 15 bits.
            double rounding = 1e-5 * Total("potential");
            Same("potential", years * (life.Metric("net_mwh_per_year") + life.Metric("lost_mwh_per_year")), rounding);
            for (int month = 1; month <= 12; month++)
            {
                double minutes = 1440.0 * turbines * years * DateTime.DaysInMonth(2001, month);
                Same($"lost {month}", years * life.Breakdown("lost_mwh_by_month")[MonthNames.Short(month)], rounding);
                Same($"down {month}", minutes * (1 - life.Breakdown("availability_by_month")[MonthNames.Short(month)]));
            }

            reasonsSeen.UnionWith(life.Breakdown("downtime_by_reason").Where(reason => reason.Value > 0).Select(reason => reason.Key));
        });

        Assert.Equal(8, reasonsSeen.Count);
    }

    [Fact]
    public void No_technician_vessel_or_asset_is_booked_twice() => Assert.All(Seeds, seed =>
    {
        var life = new LoggedLife(farms.Draw(seed));
        (LogisticsStudy file, LogisticsPolicy policy) = (life.File, life.Policy);
        TaskSection TaskOf(PlainVisit visit) => file.Tasks.Single(task => task.Name == visit.Task);
        int Crew(PlainVisit visit) => file.Vessels[visit.Vessel].Seats is null ? 0 : TaskOf(visit).Technicians.Value;
        void FollowOneAnother(IEnumerable<PlainVisit> visits, int gap) => Assert.All(
            visits.Zip(visits.Skip(1)), pair => Assert.True(pair.Second.FromMinute >= pair.First.ToMinute + gap, $"{pair}"));

        Assert.All(life.Visits.GroupBy(visit => (TaskOf(visit).Asset, visit.Asset)), visits => FollowOneAnother(visits, gap: 0));
        foreach (IGrouping<int, PlainVisit> day in life.Visits.GroupBy(visit => (visit.FromMinute - (60 * file.Shift.StartHour)) / 1440))
        {
            bool inSeason = policy.SeasonMonths.Contains(new DateOnly(2001, 1, 1).AddDays(day.Key % 365).Month);
            var teams = day.GroupBy(visit => (visit.Vessel, visit.Team)).ToList();
            Assert.Distinct(day.Select(visit => (TaskOf(visit).Asset, visit.Asset)));
            Assert.All(teams, team => FollowOneAnother(team, 2 * file.Vessels[team.Key.Vessel].TransferMinutes));
            Assert.InRange(teams.Sum(team => team.Max(Crew)), 0, policy.Technicians + (inSeason ? policy.SeasonTechnicians : 0));
            foreach (var aboard in teams.GroupBy(team => team.Key.Vessel))
            {
                (VesselSection vessel, HireSection hire) = (file.Vessels[aboard.Key], policy.HireOf(aboard.Key));
                int count = hire.IsChartered ? 1 : hire.Count + (inSeason ? hire.SeasonCount : 0);
                Assert.InRange(aboard.Count(), 1, count * (vessel.MaxTeams ?? vessel.Seats ?? 1));
                Assert.InRange(aboard.Sum(team => team.Max(Crew)), 0, count * (vessel.Seats ?? 0));
            }
        }
    });

    [Fact]
    public void Every_breakdown_sums_to_its_total() => Assert.All(Seeds, seed =>
    {
        var life = new LoggedLife(farms.Draw(seed).With("fixed_cost_per_year=1000"));
        void Sums(string metric, Dictionary<string, double> parts, double factor = 1)
        {
            Assert.All(parts.Values, part => Assert.True(part > -1e-9, $"a part of {metric} is {part}"));
            Assert.Equal(life.Metric(metric), factor * parts.Values.Sum(), 1e-9 * (1 + life.Metric(metric)));
        }

        Sums("cost_per_year", life.Costs());
        Sums("cost_per_year", life.Breakdown("cost_by_year"), 1.0 / life.File.Farm.LifeYears);
        Sums("present_cost", life.Breakdown("cost_by_year"));
        Sums("material_cost_per_year", life.Breakdown("material_by_task"));
        Sums("downtime_days_per_year", life.Breakdown("downtime_by_reason"));
        Sums("downtime_days_per_year", life.Breakdown("downtime_by_task"));
        Sums("lost_mwh_per_year", life.Breakdown("lost_mwh_by_month"));
        Sums("availability", life.Breakdown("availability_by_month").Index()
            .ToDictionary(month => month.Item.Key, month => month.Item.Value * DateTime.DaysInMonth(2001, month.Index + 1) / 365));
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
        Assert.All(
            Seeds.Take(24).Select(farms.Draw),
            study => Assert.Equal(TestLives.Of(study, "p", 5).Tallies, TestLives.Of(study, "p", 5, backend).Tallies));
    }

    [Fact]
    public void Every_width_of_lanes_gives_the_same_tallies() => Assert.All(Seeds.Take(24).Select(farms.Draw), study =>
    {
        long[] expected = new LoggedLife(study).Tallies;
        Assert.All([4, 8, 16], lanes =>
        {
            using var backend = new CpuBackend(lanes, threads: 1);
            Assert.Equal(expected, TestLives.Of(study, "p", 1, backend).Tallies[0]);
        });
    });
}
