using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Reference.Logistics;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Logistics;

/// <summary>Rules that every life must keep, checked on the kernel's own visits, legs and claims.</summary>
public class DoubleBookingTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    [Fact]
    public void No_technician_vessel_or_asset_is_booked_twice() => Assert.All(GeneratedFarms.Seeds, seed =>
    {
        var life = new LoggedLife(farms.Draw(seed));
        (LogisticsStudy file, LogisticsPolicy policy) = (life.File, life.Policy);
        TaskSection TaskOf(PlainVisit visit) => file.Tasks.Single(task => task.Name == visit.Task);
        int Crew(PlainVisit visit) => file.Vessels[visit.Vessel].Seats is null ? 0 : TaskOf(visit).Technicians.Value;
        void FollowOneAnother(IEnumerable<PlainVisit> visits, int gap) => Assert.All(
            visits.Zip(visits.Skip(1)), pair => Assert.True(pair.Second.FromMinute >= pair.First.ToMinute + gap, $"{pair}"));
        (int Day, bool IsNight) ShiftOf(PlainVisit visit) =>
            Math.DivRem(visit.FromMinute - (60 * file.Shift.StartHour), 1440) is var (day, minute)
            ? (day, minute >= 60 * file.Shift.Hours && policy.HireOf(visit.Vessel).Nights)
            : default;

        Assert.All(life.Visits.GroupBy(visit => (TaskOf(visit).Asset, visit.Asset)), visits => FollowOneAnother(visits, gap: 0));
        foreach (var shift in life.Visits.GroupBy(ShiftOf))
        {
            bool inSeason = policy.SeasonMonths.Contains(PlainSea.DateOf(shift.Key.Day).Month);
            int staff = shift.Key.IsNight ? policy.NightTechnicians : policy.Technicians + (inSeason ? policy.SeasonTechnicians : 0);
            var teams = shift.GroupBy(visit => (visit.Vessel, visit.Team)).ToList();
            Assert.All(teams, team => FollowOneAnother(team, 2 * file.Vessels[team.Key.Vessel].TransferMinutes));
            Assert.InRange(teams.Sum(team => team.Max(Crew)), 0, staff);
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
    public void No_berth_or_tug_is_booked_twice_and_no_leg_meets_weather_beyond_its_limits()
    {
        int legsSeen = 0;
        Assert.All(GeneratedFarms.Seeds, seed =>
        {
            Study study = farms.Draw(seed);
            (var life, var sea) = (new LoggedLife(study), new PlainSea(study));
            string TugOf(PlainLeg leg) => life.File.Tasks.Single(task => task.Name == leg.Task).Tow.Vessel;
            int berthsHeld = 0;
            foreach (PlainLeg leg in life.Legs)
            {
                int underWay = life.Legs.Count(
                    other => TugOf(other) == TugOf(leg) && other.FromMinute <= leg.FromMinute && leg.FromMinute < other.ToMinute);
                Assert.InRange(berthsHeld += leg.IsReturn ? -1 : 1, 0, life.File.Port.Berths);
                Assert.InRange(underWay, 1, Math.Max(1, life.Policy.HireOf(TugOf(leg)).Count));
                Assert.True(sea.IsWorkable(life.File.Vessels[TugOf(leg)], leg.FromMinute, leg.ToMinute), $"{leg}");
                legsSeen++;
            }

            // Each turbine leaves and returns in turn, and no team visits it in between.
            foreach (PlainLeg[] trip in life.Legs.GroupBy(leg => leg.Turbine).SelectMany(legs => legs.Chunk(2)))
            {
                int backMinute = trip is [_, PlainLeg back] ? back.ToMinute : int.MaxValue;
                Assert.True(trip is [{ IsReturn: false }] or [{ IsReturn: false }, { IsReturn: true }]);
                Assert.DoesNotContain(life.Visits, visit => visit.Asset == trip[0].Turbine && visit.ToMinute > trip[0].FromMinute
                    && visit.FromMinute < backMinute && life.File.Tasks.Single(task => task.Name == visit.Task).Asset == AssetKind.Turbine);
            }
        });

        Assert.True(legsSeen > 1000, $"only {legsSeen} legs");
    }

    [Fact]
    public void Each_spare_goes_to_one_job_and_in_the_order_of_the_jobs()
    {
        int claimsSeen = 0;
        Assert.All(GeneratedFarms.Seeds, seed =>
        {
            var life = new LoggedLife(farms.Draw(seed));
            foreach (var claims in life.Claims.GroupBy(claim => life.File.Tasks.Single(task => task.Name == claim.Task)))
            {
                int[] ordered = [.. claims.Select(claim => claim.Minute)];
                int[] atHand = [.. new int[life.Policy.Stock[claims.Key.Name]],
                    .. ordered.Select(minute => minute + (int)(1440 * claims.Key.LeadDays))];
                Assert.Equal(ordered.Order(), ordered);
                Assert.Equal(atHand[..ordered.Length], claims.Select(claim => claim.AtHandMinute));
                claimsSeen += ordered.Length;
            }
        });

        Assert.True(claimsSeen > 1000, $"only {claimsSeen} claims");
    }
}
