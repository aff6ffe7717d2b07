using System.Runtime.InteropServices;
using OffshoreOM.Backends;
using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Packing;

/// <summary>Packs a study and a policy into the kernel's parameters.</summary>
internal sealed class LogisticsPacker
{
    private readonly LogisticsStudy study;
    private readonly JobAccounts accounts;
    private readonly IReadOnlyList<Vessel> vessels;
    private readonly TallyLayout tallies;
    private readonly Damages damages;
    private readonly AssetPlan assets;
    private readonly LifePacker lives;
    private readonly JobTypePacker jobTypes;

    public LogisticsPacker(
        LogisticsStudy study, JobAccounts accounts, IReadOnlyList<Vessel> vessels, Feasibility feasibility, TallyLayout tallies,
        Damages damages)
    {
        (this.study, this.accounts, this.vessels, this.tallies, this.damages) = (study, accounts, vessels, tallies, damages);
        assets = new AssetPlan(study);
        lives = new LifePacker(study, accounts, assets);
        jobTypes = new JobTypePacker(study, accounts, assets, feasibility, lives);
    }

    public static LogisticsParameters ParametersOf(KernelJob job) =>
        MemoryMarshal.Read<LogisticsParameters>(MemoryMarshal.AsBytes<int>(job.Parameters));

    public KernelJob Pack(LogisticsPolicy policy, WeatherLayout weather, SharedTable table, long seed)
    {
        var writer = new ParameterWriter();
        writer.Append(default(LogisticsParameters));
        int typesOffset = writer.Append<JobType>(new JobType[accounts.JobTypes]);
        var state = new StatePlan(assets.Count, accounts.JobTypes, vessels.Count);
        int nightVessels = ParameterLists.SetOf(vessels.Where(vessel => vessel.WorksNights(policy)));
        RoundPlan[] rounds = RoundsOf(policy, hasNights: nightVessels != 0);
        JobType[] types = jobTypes.Pack(policy, state, writer);
        bool hasSimpleDispatch = rounds.Length == 1 && policy.VesselOrder != VesselOrder.LongestWindow;
        foreach (ref JobType type in types.AsSpan())
        {
            type.Traits |= hasSimpleDispatch && !type.Has(JobTraits.MayCall) ? JobTraits.IsDispatchedSimply : JobTraits.None;
            writer.Replace(typesOffset + (type.Index * Words.Of<JobType>()), type);
        }

        VesselType[] vesselTypes = [.. vessels.Select(vessel => Describe(vessel, policy, types, rounds.Length, state, writer))];
        int[] towed = [.. types.Where(type => type.Has(JobTraits.IsTowed)).Select(type => type.Index)];
        LayoutSection farm = study.Farm;
        var parameters = new LogisticsParameters
        {
            Turbines = farm.Turbines,
            Substations = assets.Substations,
            Assets = assets.Count,
            FirstGap = assets.FirstGap,
            Years = farm.SimulatedYears,
            AgeMinutes = (farm.StartYear - 1) * Calendar.MinutesPerYear,
            MorningMinute = study.Shift.StartHour * Calendar.MinutesPerHour,
            Rounds = writer.AppendList<RoundPlan>(rounds),
            JobTypes = types.Length,
            FailureTypes = accounts.FailureTypes,
            FirstDerating = JobTypePacker.FirstDerating(types, from: 0),
            VesselTypes = vessels.Count,
            VesselTypesOffset = writer.Append<VesselType>(vesselTypes),
            NightVessels = nightVessels,
            LongShiftVessels = ParameterLists.SetOf(vessels.Where(vessel => vessel.HasLongShift)),
            Connections = writer.AppendList<Connection>(assets.Connections()),
            Staff = StaffOf(policy),
            SeasonMonths = ParameterLists.SetOfMonths(policy.SeasonMonths),
            FinishesBegunFirst = policy.FinishStartedFirst ? 1 : 0,
            TriesLongestWindowFirst = policy.VesselOrder == VesselOrder.LongestWindow ? 1 : 0,
            WarningShare = (float)(policy.ReplaceAbove?.Value ?? 1),
            WarningSd = (float)study.PredictionErrorSd,
            WarningsEndMinute = ((policy.ReplaceUntilYear ?? farm.LifeYears) - farm.StartYear + 1) * Calendar.MinutesPerYear,
            Berths = towed.Length > 0 ? study.Port.Berths : 0,
            Tugs = ParameterLists.SetOf(vessels.Where(vessel => vessel.IsTug)),
            TowedTypes = writer.AppendList<int>(towed),
            KnownAges = writer.AppendList<KnownAge>(lives.KnownAges(writer)),
            RateChanges = writer.AppendList<RateChange>(lives.RateChanges()),
            ExtraCosts = writer.AppendList<ExtraCost>([.. farm.Years.Select(year => ExtraCostOf(policy.ExtraCostPerYear.In(year)))]),
            TallyPlaces = writer.AppendList<TallyPlace>(tallies.Places),
            TalliesPerYear = tallies.PerYear,
            Warranty = damages.Pack(writer),
            Weather = weather,
            State = Finish(state, types, hasTows: towed.Length > 0),
        };
        writer.Replace(0, parameters);
        return new KernelJob(LogisticsModel.Kernel, seed, writer.ToArray(), table, state.Length, tallies.Count);
    }

    /// <summary>The same job without its rows of tallies by year, and so without damages.</summary>
    public KernelJob WithoutYears(KernelJob job)
    {
        int[] words = [.. job.Parameters];
        MemoryMarshal.Write(MemoryMarshal.AsBytes<int>(words.AsSpan()), ParametersOf(job) with { TalliesPerYear = 0, Warranty = default });
        return job with { Parameters = words, TallyCount = tallies.OfWholeLife };
    }

    private static StaffPlan StaffOf(LogisticsPolicy policy) => new()
    {
        Technicians = policy.Technicians,
        SeasonTechnicians = policy.SeasonTechnicians,
        NightTechnicians = policy.NightTechnicians,
        OffDutyMillionths = (int)Math.Round((policy.PeoplePerPosition - 1) * StaffPlan.Millionths),
    };

    private static ExtraCost ExtraCostOf(double amount) => new()
    {
        Whole = new SplitInt64((long)amount),
        FractionBillionths = (int)Math.Round((amount - Math.Floor(amount)) * ExtraCost.Billionths),
    };

    private RoundPlan[] RoundsOf(LogisticsPolicy policy, bool hasNights)
    {
        int shiftHours = study.Shift.Hours, every = policy.DispatchEveryHours ?? shiftHours;
        int[] byDay = [.. Enumerable.Range(0, shiftHours).Where(hour => hour % every == 0)];
        int[] hours = [.. byDay, .. hasNights ? byDay.Select(hour => shiftHours + hour) : []];
        return
        [
            .. hours.Select((hour, index) => new RoundPlan
            {
                Kind = hour == 0 ? RoundKind.Morning : hour == shiftHours ? RoundKind.Evening : RoundKind.MidShift,
                HoursToNext = (index + 1 < hours.Length ? hours[index + 1] : Calendar.HoursPerDay) - hour,
                Next = (index + 1) % hours.Length,
            }),
        ];
    }

    private StateLayout Finish(StatePlan state, JobType[] types, bool hasTows)
    {
        StateLayout layout = state.Layout;
        layout.Tows = state.Records<Tow>(hasTows ? study.Farm.Turbines : 0);
        layout.SpareOrders = state.Records<SpareOrder>(types.Where(type => type.Stock > 0).Sum(type => type.EndAsset - type.FirstAsset));
        layout.MarketValues = state.Run(study.Market is null ? 0 : MarketValue<HostMemory>.StateWords);

        // Lanes may read a block beyond the last run.
        state.Run(Words.MostLanes);
        layout.LivesAhead = state.Run(Words.MostLanes * LifePacker.BlocksAhead(types));
        return layout;
    }

    private VesselType Describe(Vessel vessel, LogisticsPolicy policy, JobType[] types, int rounds, StatePlan state, ParameterWriter writer)
    {
        (VesselSection facts, HireSection hire) = (vessel.Section, policy.HireOf(vessel.Name));
        int mostVessels = hire.IsChartered ? 1 : hire.Count + hire.SeasonCount;
        int mostTeams = facts.Seats is { } seats ? Math.Min(seats, facts.MaxTeams ?? seats) : 1;

        // A round forms at most one team for each asset, and on a vessel with seats each team has a technician.
        int capacity = vessel.IsTug ? mostVessels
            : Math.Min(Math.Min(mostVessels * mostTeams, rounds * assets.Count),
                facts.Seats is null ? int.MaxValue : vessel.MostTechnicians(policy));
        return new VesselType
        {
            TravelMinutes = vessel.TravelMinutes,
            TransferMinutes = facts.TransferMinutes,
            LastWorkMinute = vessel.TravelMinutes + facts.TransferMinutes + vessel.WorkMinutes,
            Seats = facts.Seats ?? 0,
            MostTeams = mostTeams,
            TeamsMoveOn = policy.TeamsMoveOn || facts.Seats is null ? 1 : 0,
            TeamsOffset = state.Run(VesselType.WordsPerTeam * capacity),
            TeamCapacity = capacity,
            ClosedMonths = ParameterLists.SetOfMonths(facts.ClosedMonths),
            PortCallEveryDays = facts.PortCallEveryDays ?? 0,
            Mother = vessels.FirstOrDefault(other => other.Name == facts.Mother)?.Index ?? VesselType.None,
            EmptyTripMinutes = vessel.EmptyTripMinutes,
            Count = hire.Count,
            SeasonCount = hire.SeasonCount,
            CharterDays = hire.CharterDays,
            ExtendDays = hire.ExtendDays,
            LeadDays = facts.LeadDays,
            CallAtFailures = hire.FailuresThatCall ?? 0,
            CallAtWorn = hire.CallAtWorn?.Value ?? 0,
            CallAfterMinutes = (hire.CallAfterDays?.Value ?? 0) * Calendar.MinutesPerDay,
            CallMonths = ParameterLists.SetOfMonths(hire.CallMonths ?? Enumerable.Range(1, Calendar.MonthsPerYear)),
            CampaignMonths = ParameterLists.SetOfMonths(hire.CampaignMonths),
            Served = writer.AppendList<int>([.. types.Where(type => BitSet.Has(type.Vessels, vessel.Index)).Select(type => type.Index)]),
        };
    }
}
