using System.Text.Json.Nodes;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.LifeDistributions;
using OffshoreOM.Syntax;

namespace OffshoreOM.Models.Logistics.Sections;

internal enum AssetKind
{
    Turbine,
    ArrayCable,
    Substation,
    ExportCable,
}

/// <summary>A kind of failure or a service, on every asset of one kind.</summary>
internal sealed class TaskSection : ICheckedSection
{
    [Key("The name of the task in results and in dotted paths.")]
    public required string Name { get; init; }

    [Key("What reports call it, such as main bearing.")]
    public string? Label { get; init; }

    [Key("The kind of asset that it applies to.")]
    public AssetKind Asset { get; init; }

    [Key(
        "A failure's rate on each asset, while that runs. It may be a schedule by year.",
        Unit = "/year",
        Min = 0,
        Max = Calendar.DaysPerYear / LogisticsLimits.ShortestMeanLifeDays,
        NeedsValue = true)]
    public Schedule? PerYear { get; init; }

    [Key("A failure's time of running, in place of per_year.")]
    public LifeSection? Life { get; init; }

    [Key("Makes it a service, which falls due at this interval.", Unit = "months", Min = 1, Max = 1200)]
    public int? EveryMonths { get; init; }

    [Key("The year of operation in which a service first opens.", Min = 1, Max = LogisticsLimits.Years)]
    public int FirstYear { get; init; } = 1;

    [Key("The month in which a service first opens, in place of the policy's service_month.", Min = 1, Max = 12, IsMonth = true)]
    public int? Month { get; init; }

    [Key(
        "The work that it takes at sea. It is required, unless the task can only be towed.",
        Unit = "hours",
        Min = LogisticsLimits.ShortestHours,
        Max = LogisticsLimits.Hours)]
    public double? Hours { get; init; }

    [Key("The shortest visit that is worth making for this task, in place of shift.min_work_hours.", Unit = "hours", Min = 0, Max = 24)]
    public double? MinWorkHours { get; init; }

    [Key(
        "The vessel, or several in order of preference. A failure without one is towed if it has a tow, and else reset remotely.",
        MinCount = 1)]
    public VesselChoice? Vessel { get; init; }

    [Key("The size of its team. It is required if one of its vessels has seats.", Min = 0, Max = 1000)]
    public int? Technicians { get; init; }

    [Key("Paid on completion.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double MaterialCost { get; init; }

    [Key("The time until a failure's spare is at hand.", Unit = "days", Min = 0, Max = LogisticsLimits.Days)]
    public double LeadDays { get; init; }

    [Key("The share of the asset's output that a failure takes until it is repaired.", Min = 0, Max = 1)]
    public double OutputLoss { get; init; } = 1;

    [Key("Whether work stops the asset: true by default, false, or until_done to keep it stopped between visits.")]
    public WorkStop? StopsForWork { get; init; }

    [Key("Lets a policy replace the part before it fails.")]
    public PreventiveSection? Preventive { get; init; }

    [Key("Lets a turbine be towed to port for this failure. A policy chooses that with its own key tow.")]
    public TowSection? Tow { get; init; }

    public bool IsService => EveryMonths is not null;

    public IReadOnlyList<string> VesselNames => Vessel?.Names ?? [];

    public bool IsRemote => Vessel is null && Tow is null;

    public bool IsAlwaysTowed => Vessel is null && Tow is not null;

    /// <summary>False for a failure whose rate is zero in every year.</summary>
    public bool CanHappen => PerYear is not { Most: 0 };

    public void Check(Place place)
    {
        if (new object?[] { PerYear, Life, EveryMonths }.Count(kind => kind is not null) != 1)
        {
            place.Fault("expected exactly one of per_year and life, for a failure, and every_months, for a service");
            return;
        }

        if (Life?.MeanLifeDays < LogisticsLimits.ShortestMeanLifeDays)
        {
            place.Fault("life", $"has a mean under {NumberText.Brief(LogisticsLimits.ShortestMeanLifeDays)} days, which is the limit");
        }

        if (VesselNames.Distinct().Count() < VesselNames.Count)
        {
            place.Fault("vessel", "names a vessel twice");
        }

        if (Hours is null && !IsAlwaysTowed)
        {
            place.Fault("hours", "is required. The work that it takes.");
        }

        if (Preventive is { Hours: null } && !IsAlwaysTowed)
        {
            place.Fault("preventive.hours", "is required. The work of a replacement.");
        }

        if (PerYear is { IsConstant: false } && Preventive is not null)
        {
            place.Fault("preventive", "cannot go with a per_year that changes by year; give the part a life instead");
        }

        if (Tow is not null && !IsService && Asset != AssetKind.Turbine)
        {
            place.Fault("tow", "applies only to a turbine");
        }

        CheckKeysOfKind(place);
    }

    private void CheckKeysOfKind(Place place)
    {
        void Refuse(string cause, params (string Key, bool IsGiven)[] keys)
        {
            foreach ((string key, _) in keys.Where(key => key.IsGiven))
            {
                place.Fault(key, cause);
            }
        }

        (string, bool)[] ofRepairs = [("lead_days", LeadDays > 0), ("output_loss", OutputLoss < 1), ("preventive", Preventive is not null)];
        if (IsService)
        {
            Refuse("is required for a service", ("vessel", Vessel is null));
            Refuse("applies only to a failure", Vessel is null ? [] : [.. ofRepairs, ("tow", Tow is not null)]);
            return;
        }

        Refuse("applies only to a service", ("first_year", FirstYear > 1), ("month", Month is not null));
        Refuse(
            "needs a vessel: without one, the asset is reset remotely",
            IsRemote ? [.. ofRepairs, ("technicians", Technicians > 0), ("min_work_hours", MinWorkHours is not null)] : []);
    }
}

internal sealed class PreventiveSection
{
    [Key(
        "The work of a replacement at sea. It is required, unless the task can only be towed.",
        Unit = "hours",
        Min = LogisticsLimits.ShortestHours,
        Max = LogisticsLimits.Hours)]
    public double? Hours { get; init; }

    [Key("Paid on completion.", Unit = "currency", Min = 0, Max = StudyLimits.Money)]
    public double MaterialCost { get; init; }

    [Key("The chance that a part gives a warning.", Min = 0, Max = 1)]
    public double Detectable { get; init; } = 1;

    [Key(
        "The running time from a warning to the failure, under a policy that monitors the part.",
        Unit = "days", Min = 0.001, Max = 36_500)]
    public double? WarningDays { get; init; }
}

/// <summary>One name, or a list of them.</summary>
internal sealed record VesselChoice(IReadOnlyList<string> Names) : IStudyValue<VesselChoice>
{
    public static VesselChoice? Read(Place place) => place.Node is ListNode
        ? place.TryRead(out IReadOnlyList<string> names) ? new VesselChoice(names) : null
        : place.TryRead(out string name) ? new VesselChoice([name]) : null;

    public static JsonObject Schema(KeyAttribute key) =>
        StudySchema.AnyOf(StudySchema.Of<string>(key), StudySchema.Of<IReadOnlyList<string>>(key));
}

internal sealed record WorkStop(bool Stops, bool IsUntilDone) : IStudyValue<WorkStop>
{
    public static WorkStop? Read(Place place)
    {
        string text = (place.Node as ScalarNode)?.Text ?? "";
        if (bool.TryParse(text, out bool stops))
        {
            return new WorkStop(stops, IsUntilDone: false);
        }

        if (text.Replace('-', '_').Equals("until_done", StringComparison.OrdinalIgnoreCase))
        {
            return new WorkStop(Stops: true, IsUntilDone: true);
        }

        place.Fault(Spelling.Unknown("value", text, ["true", "false", "until_done"]));
        return null;
    }

    public static JsonObject Schema(KeyAttribute key) => StudySchema.AnyOf(StudySchema.Of<bool>(key), StudySchema.Words("until_done"));
}
