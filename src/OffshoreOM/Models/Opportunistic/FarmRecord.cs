using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Opportunistic;
using OffshoreOM.Models.Opportunistic.Sections;
using OffshoreOM.Site;
using OffshoreOM.Studies;
using static System.FormattableString;
using static OffshoreOM.Kernels.Opportunistic.RecordParameters;

namespace OffshoreOM.Models.Opportunistic;

/// <param name="LongestSpellTicks">The longest run of shift time in which some vessel cannot work.</param>
internal sealed record RecordTables(SharedTable Table, RecordParameters Parameters, VesselParameters[] Vessels, int LongestSpellTicks);

/// <summary>Prepares hourly weather for the farm kernel: the energy of any span, and the delays of each vessel.</summary>
internal sealed class FarmRecord(OpportunisticStudy study, SiteClimate climate, StudyInputs inputs)
{
    /// <summary>All lifetimes draw on one generated series, so it is several times longer than any of them.</summary>
    public const int GeneratedYears = 100;
    private const int MostDecisionPoints = 5_000_000;

    private readonly IReadOnlyList<FarmVessel> vessels = study.UsedVessels;
    private (long Seed, WeakReference<RecordTables> Tables)? latest;

    public bool CanEverWork(FarmVesselSection vessel) => Calendar(vessel, WeatherFor(study.Run.Seed)).CanEverWork();

    /// <summary>Cases that differ in nothing that the tables depend on share them.</summary>
    public RecordTables Tables(long seed)
    {
        if (latest?.Seed == seed && latest.Value.Tables.TryGetTarget(out RecordTables? known))
        {
            return known;
        }

        IEnumerable<string> fleet = vessels.Select(vessel =>
            Invariant($"{vessel.Actions} {vessel.Section.LeadDays} {vessel.Section.MaxWaveM} {vessel.Section.MaxWindMps}"));
        string key = Invariant(
            $"{WeatherKey(seed)} {study.Farm.Steps} {study.Farm.LifeYears} {study.Maintenance.HoursPerShift} {string.Join(';', fleet)}");
        RecordTables tables =
            inputs.Cached("farm tables", () => new RecentCache<string, RecordTables>(8)).Get(key, () => Build(WeatherFor(seed)));
        RuleOutOverflow(tables);
        latest = (seed, new WeakReference<RecordTables>(tables));
        return tables;
    }

    private string WeatherKey(long seed) => Invariant($"{climate.Identity} {(climate.IsGenerated ? seed : 0)}");

    private HourlyWeather WeatherFor(long seed) =>
        inputs
            .Cached("farm weather", () => new RecentCache<string, HourlyWeather>(4))
            .Get(WeatherKey(seed), () => climate.Record(GeneratedYears, (ulong)seed));

    private ShiftCalendar Calendar(FarmVesselSection vessel, HourlyWeather weather) =>
        new(weather, climate.HubWindFactor, vessel, study.Maintenance.HoursPerShift);

    private RecordTables Build(HourlyWeather weather)
    {
        int startYears = climate.RandomStartYear ? weather.Years : 1, steps = study.Farm.Steps;
        if ((long)weather.WindMps.Length * TicksPerHour > int.MaxValue || (long)startYears * steps > MostDecisionPoints)
        {
            throw new InputException(
                $"the farm model takes at most 239 years of weather, and years × steps up to {MostDecisionPoints}", key: "weather");
        }

        int recordTicks = weather.WindMps.Length * TicksPerHour;
        double stepHours = study.Farm.StepDays * 24;
        double[] fullPowerHours = CumulativeOutput(weather);
        double[] decisionHours = new double[startYears * steps];
        for (int row = 0; row < decisionHours.Length; row++)
        {
            decisionHours[row] = ((double)(row / steps) * HourlyWeather.HoursPerYear) + (((row % steps) + 1) * stepHours);
        }

        int TickAt(double hours) => (int)((long)Math.Round(hours * TicksPerHour) % recordTicks);

        var writer = new ParameterWriter();
        writer.Append<int>(Array.ConvertAll(fullPowerHours, hours => (int)Math.Round(hours * TicksPerHour)));
        var parameters = new RecordParameters
        {
            StartYears = startYears,
            Ticks = recordTicks,
            TicksPerStep = (int)Math.Round(stepHours * TicksPerHour),
            ClockPerShift = (int)Math.Round(24 / study.Maintenance.HoursPerShift * (1 << 16)),
            DecisionPointsOffset = writer.Append<DecisionPoint>(Array.ConvertAll(decisionHours, hours => new DecisionPoint
            {
                Tick = TickAt(hours),
                OutputShare = (int)Math.Round(
                    (OutputBefore(fullPowerHours, hours + stepHours) - OutputBefore(fullPowerHours, hours)) / stepHours
                        * FarmTally.FixedOne),
            })),
        };
        var packed = new VesselParameters[vessels.Count];
        int longestSpellTicks = 0;
        for (int index = 0; index < packed.Length; index++)
        {
            FarmVesselSection vessel = vessels[index].Section;
            if (vessel.HasLimits)
            {
                packed[index] = Calendar(vessel, weather)
                    .Pack(Array.ConvertAll(decisionHours, hours => TickAt(hours + (24 * vessel.LeadDays))), writer, out int spellTicks);
                longestSpellTicks = Math.Max(longestSpellTicks, spellTicks);
            }

            packed[index] = packed[index] with { Actions = vessels[index].Actions, LeadTicks = vessels[index].LeadTicks };
        }

        return new RecordTables(new SharedTable(writer.ToArray()), parameters, packed, longestSpellTicks);
    }

    /// <summary>The output before each hour, and after the last, in hours at full power.</summary>
    private double[] CumulativeOutput(HourlyWeather weather)
    {
        double[] cumulative = new double[weather.WindMps.Length + 1];
        if (climate.Curve is { MaxPowerMw: > 0 and double maxPowerMw } curve)
        {
            for (int hour = 0; hour < weather.WindMps.Length; hour++)
            {
                cumulative[hour + 1] = cumulative[hour] + (curve.PowerMw(weather.WindMps[hour] * climate.HubWindFactor) / maxPowerMw);
            }
        }

        return cumulative;
    }

    private static double OutputBefore(double[] cumulative, double hours)
    {
        (long laps, long hour) = Math.DivRem((long)hours, cumulative.Length - 1);
        return (laps * cumulative[^1]) + Interpolation.Between(cumulative[hour], cumulative[hour + 1], hours % 1);
    }

    // Refuses a study whose tallies could overflow. At worst, every part takes its longest action at every step, and each hour of that work
    // waits for the longest spell of bad weather.
    private void RuleOutOverflow(RecordTables tables)
    {
        IReadOnlyList<FarmAction> actions = study.Actions;
        double turbineHours = study.Components.Sum(component => actions.Max(action => action.Hours(component)));
        double workTicks = turbineHours * TicksPerHour, clockPerShift = 24 / study.Maintenance.HoursPerShift;
        double delayTicks = tables.Vessels.Where(vessel => vessel.WorkableTicks > 0)
            .Select(vessel =>
                Math.Min(
                    ((4 * turbineHours) + 2) * tables.LongestSpellTicks, ((workTicks / vessel.WorkableTicks) + 1) * vessel.BlockedTicks))
            .DefaultIfEmpty().Max();
        double turbineTicks = workTicks + (delayTicks * clockPerShift) + tables.Parameters.TicksPerStep
            + tables.Vessels.Sum(vessel => (double)vessel.LeadTicks);
        if (turbineTicks * study.Farm.Turbines * study.Farm.Steps > KernelJob.TallyLimit
            || Math.Max(workTicks * study.Farm.Turbines, delayTicks * clockPerShift) > 1L << 42)
        {
            throw new InputException(
                "with so many turbines, steps and hours of work, the delays in this weather could overflow; use fewer of any",
                key: "weather");
        }
    }
}
