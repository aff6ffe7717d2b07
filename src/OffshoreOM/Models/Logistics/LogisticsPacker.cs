using OffshoreOM.Backends;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Packs a study and a policy into the kernel's parameters.</summary>
internal sealed class LogisticsPacker(
    LogisticsStudy study, IReadOnlyList<Work> work, IReadOnlyList<Vessel> vessels, Feasibility feasibility, Money money)
{
    private readonly AssetPlan assets = new(study);

    public KernelJob Pack(LogisticsPolicy policy, WeatherLayout weather, SharedTable table, long seed)
    {
        var writer = new ParameterWriter();
        writer.Append(default(LogisticsParameters));
        int typesOffset = writer.Append<JobType>(new JobType[work.Count]);
        int failureTypes = work.Count(item => item.Kind == WorkKind.Repair);
        var state = new StatePlan(assets.Count, work.Count, vessels.Count);
        JobType[] types = JobTypePacker.Pack(work, assets, money, state, writer);
        foreach (Work item in work)
        {
            ApplyPolicy(item, policy, ref types[item.Index], writer);
            writer.Replace(typesOffset + (item.Index * Words.Of<JobType>()), types[item.Index]);
        }

        VesselType[] vesselTypes = [.. vessels.Select(vessel => Describe(vessel, policy, types, state, writer))];

        // Lanes may read a block beyond the last run.
        state.Run(Words.MostLanes);
        int livesAhead = state.Run(Words.MostLanes * JobTypePacker.BlocksAhead(types));
        var tallies = new LogisticsTally(work.Count, vessels.Count);
        var parameters = new LogisticsParameters
        {
            Turbines = study.Farm.Turbines,
            Substations = assets.Substations,
            Assets = assets.Count,
            Years = study.Farm.LifeYears,
            MorningMinute = study.Shift.StartHour * Calendar.MinutesPerHour,
            MinWorkMinutes = study.Shift.MinWorkMinutes,
            JobTypes = work.Count,
            FailureTypes = failureTypes,
            FirstDerating = JobTypePacker.FirstDerating(types, from: 0),
            VesselTypes = vessels.Count,
            VesselTypesOffset = writer.Append<VesselType>(vesselTypes),
            ConnectionsOffset = writer.Append<Connection>(assets.Connections()),
            Technicians = policy.Technicians,
            SeasonTechnicians = policy.SeasonTechnicians,
            SeasonMonths = BitsOf(policy.SeasonMonths),
            ServiceMonth = policy.ServiceMonth - 1,
            FinishesBegunFirst = policy.FinishStartedFirst ? 1 : 0,
            WarningShare = (float)(policy.ReplaceAbove?.Value ?? 1),
            WarningSd = (float)study.PredictionErrorSd,
            Weather = weather,
            State = state.Layout with { LivesAhead = livesAhead },
            Tallies = tallies,
        };
        writer.Replace(0, parameters);
        return new KernelJob(LogisticsModel.Kernel, seed, writer.ToArray(), table, state.Length, tallies.Count(study.Farm.LifeYears));
    }

    private static int BitsOf(IEnumerable<int> months) => months.Aggregate(0, (bits, month) => bits | (1 << (month - 1)));

    private void ApplyPolicy(Work item, LogisticsPolicy policy, ref JobType type, ParameterWriter writer)
    {
        Vessel[] options = [.. feasibility.Options(item.Task, policy)];
        type.Options = options.Length;
        type.OptionsOffset = writer.Append<VesselOption>(
            Array.ConvertAll(options, vessel => VesselOption.Of(vessel.Index, vessel.TeamFor(item.Task))));
        type.Vessels = options.Sum(vessel => 1 << vessel.Index);
        if (options.Any(vessel => policy.HireOf(vessel.Name).IsChartered))
        {
            type.Traits |= JobTraits.MayCall;
        }

        if (item is { Kind: WorkKind.Repair, Task.Preventive: not null } && policy.ReplaceAbove?.Value is not null)
        {
            type.Traits |= JobTraits.Warns;
        }
    }

    private VesselType Describe(Vessel vessel, LogisticsPolicy policy, JobType[] types, StatePlan state, ParameterWriter writer)
    {
        (VesselSection facts, HireSection hire) = (vessel.Section, policy.HireOf(vessel.Name));
        int[] served = [.. types.Where(type => ((type.Vessels >> vessel.Index) & 1) != 0).Select(type => type.Index)];
        int mostVessels = hire.IsChartered ? 1 : hire.Count + hire.SeasonCount;
        int mostTeams = facts.Seats is { } seats ? Math.Min(seats, facts.MaxTeams ?? seats) : 1;

        // Each team has an asset to itself, and on a vessel with seats it has a technician too.
        int capacity =
            Math.Min(mostVessels * mostTeams, facts.Seats is null ? assets.Count : Math.Min(assets.Count, policy.MostTechnicians));
        return new VesselType
        {
            TransferMinutes = facts.TransferMinutes,
            Seats = facts.Seats ?? 0,
            MostTeams = mostTeams,
            TeamsMoveOn = policy.TeamsMoveOn || facts.Seats is null ? 1 : 0,
            TeamsOffset = state.Run(VesselType.WordsPerTeam * capacity),
            TeamCapacity = capacity,
            Count = hire.Count,
            SeasonCount = hire.SeasonCount,
            CharterDays = hire.CharterDays,
            LeadDays = facts.LeadDays,
            CallAtFailures = hire.FailuresThatCall ?? 0,
            CallAtWorn = hire.CallAtWorn?.Value ?? 0,
            CallAfterMinutes = (hire.CallAfterDays?.Value ?? 0) * Calendar.MinutesPerDay,
            CampaignMonths = BitsOf(hire.CampaignMonths),
            ServedOffset = writer.Append<int>(served),
            Served = served.Length,
            DayRate = money.Units(facts.DayRate),
            FuelPerDay = money.Units(facts.FuelPerDay),
            Mobilisation = money.Units(facts.Mobilisation),
        };
    }
}
