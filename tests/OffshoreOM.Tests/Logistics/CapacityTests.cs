using OffshoreOM.Backends;
using OffshoreOM.Kernels.Lanes;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Kernels.Random;
using OffshoreOM.Models.Logistics.Packing;
using OffshoreOM.Models.Logistics.Sections;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Logistics;

/// <summary>Every field that the kernel packs into a word holds what the limits of a study allow.</summary>
public class CapacityTests(GeneratedFarms farms) : IClassFixture<GeneratedFarms>
{
    private const long LifeMinutes = (long)LogisticsLimits.Years * Calendar.MinutesPerYear;
    private const long MostStaff = 2 * LogisticsLimits.Technicians, MostVessels = 2 * LogisticsLimits.Vessels;

    [Fact]
    public void Events_sort_by_minute_and_then_by_kind()
    {
        int[] events = [.. new[] { 0, 1, Event.LastMinute }.SelectMany(
            minute => Enum.GetValues<EventKind>().Select(kind => Event.At(minute, kind)).Append(Event.After(minute) - 1))];

        Assert.Equal(events.Order(), events);
        Assert.Distinct(events);
        Assert.All(Enum.GetValues<EventKind>(), kind => Assert.Equal(
            (Event.LastMinute, kind), (Event.MinuteOf(Event.At(Event.LastMinute, kind)), Event.KindOf(Event.At(Event.LastMinute, kind)))));

        // The latest event is a part that never fails on an asset that has stood all its life, or the end of the longest leg.
        Assert.InRange(DueKey.NeverAge + LifeMinutes, 0, Event.LastMinute);
        Assert.InRange(LifeMinutes + (60 * (LogisticsLimits.Hours + 24 + (10_000 / 0.5))), 0, Event.LastMinute);
    }

    [Fact]
    public void A_due_key_holds_every_age_and_task()
    {
        Assert.True(DueKey.NeverAge > LifeMinutes);
        Assert.All([0, 1, (int)LifeMinutes, DueKey.NeverAge], age => Assert.All([0, LogisticsLimits.Tasks - 1], type =>
            Assert.Equal((age, type), (DueKey.AgeOf(DueKey.Of(age, type)), DueKey.TypeOf(DueKey.Of(age, type))))));
        Assert.Equal(DueKey.Of(0, 0), DueKey.Earlier(DueKey.Never, DueKey.Of(0, 0)));
    }

    [Fact]
    public void A_random_counter_holds_every_asset_life_and_kind_of_draw()
    {
        Assert.InRange(LogisticsLimits.Turbines, 1, 1 << LifeCounter.AssetBits);
        Assert.InRange(
            2 * LogisticsLimits.Years * Calendar.DaysPerYear / LogisticsLimits.ShortestMeanLifeDays, 1, 1 << LifeCounter.LifeBits);
        Assert.InRange(Enum.GetValues<LifeDraw>().Length, 1, 1 << LifeCounter.DrawBits);
    }

    [Fact]
    public void Each_purpose_of_each_task_has_a_stream_of_its_own()
    {
        var key = new ReplicationKey(seed: 1, replication: 7);
        int[] purposes = [.. Enum.GetValues<StreamPurpose>().Select(purpose => (int)purpose),
            .. Enumerable.Range((int)StreamPurpose.RateOfYear + 1, LogisticsLimits.Years)];

        Assert.Distinct(
            Enumerable.Range(0, 200).SelectMany(task => purposes.Select(purpose => key.Stream(task, purpose)).Append(key.Stream(task))));
    }

    [Fact]
    public void Teams_windows_and_vessels_fit_their_words()
    {
        const int LatestFreeMinute = Calendar.MinutesPerDay + (2 * 720);
        var widest = new Window(Calendar.MinutesPerDay - 1, Calendar.MinutesPerDay);

        Assert.Equal((Calendar.MinutesPerDay - 1, Calendar.MinutesPerDay), (widest.StartMinute, widest.Minutes));
        Assert.InRange(MostStaff, 1, 1 << Teams<Ints1, HostMemory>.NumberBits);
        Assert.InRange((long)LatestFreeMinute << Teams<Ints1, HostMemory>.NumberBits, 1, int.MaxValue);
        Assert.InRange(LogisticsLimits.VesselTypes, 1, Math.Min(31, 1 << Dispatch<Ints1, HostMemory>.ChoiceBits));
        Assert.All(Enumerable.Range(1, (int)MostVessels),
            divisor => Assert.Equal(MostStaff / divisor, Words.Quotient((int)MostStaff, Words.Inverse(divisor))));
    }

    [Fact]
    public void The_sums_of_a_month_a_year_and_a_life_fit_their_integers()
    {
        long monthOutput = (long)Calendar.MostHoursPerMonth * Calendar.MinutesPerHour << WeatherLayout.PowerBits;

        Assert.InRange(monthOutput, 1, int.MaxValue);
        Assert.InRange((long)LogisticsLimits.Turbines * Loss.Whole, 1, int.MaxValue);
        Assert.InRange((long)LogisticsLimits.Turbines * Calendar.MinutesPerYear, 1, int.MaxValue);
        Assert.InRange((long)(LogisticsLimits.KnownAges + LogisticsLimits.Turbines) * Calendar.HoursPerYear, 1, int.MaxValue);
        Assert.InRange(MostStaff * LifeMinutes / Calendar.MinutesPerDay * (LogisticsLimits.PeoplePerPosition - 1) * StaffPlan.Millionths, 1,
            KernelJob.TallyLimit);
        Assert.InRange(LogisticsLimits.ExtraCostPerYear * LogisticsLimits.Years, 1, KernelJob.TallyLimit);

        // Energy and market value each have twelve months of 31 bits, and a shortfall has 31 bits.
        double weighted =
            Math.ScaleB((12.0 * int.MaxValue) + ((long)Calendar.MinutesPerYear << WeatherLayout.PowerBits), WarrantyTerms.WeightBits);
        double product = Math.ScaleB(weighted, 31 - WarrantyTerms.OutputShift);
        Assert.InRange(Math.Max(weighted, product), 1, long.MaxValue);
        Assert.InRange(Math.ScaleB(product, -WarrantyTerms.DamagesShift) * LogisticsLimits.Years, 1, KernelJob.TallyLimit);
    }

    [Fact]
    public void The_records_at_fixed_offsets_do_not_overlap()
    {
        Assert.InRange(StateLayout.Site + Words.Of<SiteState>(), 0, StateLayout.Shift);
        Assert.InRange(StateLayout.Shift + Words.Of<Shift>(), 0, StateLayout.Round);
        Assert.InRange(StateLayout.Round + Words.Of<Round>(), 0, StateLayout.HoursWithoutSpare);
        Assert.Equal(8, Words.Of<Part>());
    }

    [Fact]
    public void Tallies_lie_where_the_checkpoints_of_version_one_hold_them()
    {
        TallyLayout tallies = new LoggedLife(Study.Load("reference-farm", "farm={turbines: 1, life_years: 1}")).Scenario.Pricing.Tallies;

        Assert.All(Enum.GetValues<LogisticsTally>().TakeWhile(tally => tally <= LogisticsTally.LostInMonth),
            tally => Assert.Equal((int)tally, tallies.IndexOf(tally)));
        Assert.Equal(
            [25, 39, 50, 51, 58, 59, 60, 63],
            new[]
            {
                (LogisticsTally.UptimeInMonth, 0), (LogisticsTally.Downtime, 0), (LogisticsTally.JobsDone, 5),
                (LogisticsTally.HiredDays, 0),
                (LogisticsTally.SailedShifts, 2), (LogisticsTally.Arrivals, 2), (LogisticsTally.FormatOneCost, 0),
                (LogisticsTally.LostInYear, 1),
            }.Select(entry => tallies.IndexOf(entry.Item1, entry.Item2)));
    }

    [Fact]
    public void The_price_of_one_thing_does_not_change_the_cost_of_another()
    {
        Study study = farms.Basis.With("vessels={boat: {}}", "policy.fleet.boat.count=1", "tasks.reset={per_year: 9, material_cost: 0.37}");

        Assert.Equal(new LoggedLife(study).Metric("material_cost_per_year"),
            new LoggedLife(study.With("vessels.boat.day_rate=1e15")).Metric("material_cost_per_year"));
    }
}
