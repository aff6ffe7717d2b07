using System.Collections.ObjectModel;
using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models.Logistics.Sections;

internal sealed class LogisticsPolicy : PolicySection
{
    public static IReadOnlyList<int> UsualSeason { get; } = [5, 6, 7, 8, 9];

    [Key("Technicians on shift every day of the year.", Min = 0, Max = LogisticsLimits.Technicians)]
    public int Technicians { get; init; }

    [Key("More technicians, in the season.", Min = 0, Max = LogisticsLimits.Technicians)]
    public int SeasonTechnicians { get; init; }

    [Key("A second pool of technicians, for the night shift of the vessels that work nights.", Min = 0, Max = LogisticsLimits.Technicians)]
    public int NightTechnicians { get; init; }

    [Key(
        "The people who are employed for each position on shift, which multiplies the cost of technicians.",
        Above = 0,
        Max = LogisticsLimits.PeoplePerPosition)]
    public double PeoplePerPosition { get; init; } = 1;

    [Key("The months of the season. May to September by default.", Min = 1, Max = 12, IsMonth = true, MinCount = 1)]
    public IReadOnlyList<int> SeasonMonths { get; init; } = UsualSeason;

    [Key("The month in which the first services fall due.", Min = 1, Max = 12, IsMonth = true)]
    public int ServiceMonth { get; init; } = 1;

    [Key("The share of its life at which a part warns, and its replacement is ordered. Never by default.", Above = 0, Max = 1)]
    public OrNever<double>? ReplaceAbove { get; init; }

    [Key("The tasks whose parts are monitored, and warn preventive.warning_days before they fail.", TakesNewEntries = true)]
    public IReadOnlyDictionary<string, bool> Monitor { get; init; } = ReadOnlyDictionary<string, bool>.Empty;

    [Key("Warnings after this year of operation open no job.", Min = 1, Max = LogisticsLimits.Years)]
    public int? ReplaceUntilYear { get; init; }

    [Key("The spares that are kept in stock, by task.", Min = 0, Max = LogisticsLimits.Stock, TakesNewEntries = true)]
    public IReadOnlyDictionary<string, int> Stock { get; init; } = ReadOnlyDictionary<string, int>.Empty;

    [Key("The tasks for which a turbine is towed to port, and not repaired at sea.", TakesNewEntries = true)]
    public IReadOnlyDictionary<string, bool> Tow { get; init; } = ReadOnlyDictionary<string, bool>.Empty;

    [Key(
        "What the policy costs besides, such as a monitoring system. It may be a schedule by year.",
        Unit = "currency/year",
        Min = 0,
        Max = LogisticsLimits.ExtraCostPerYear,
        NeedsValue = true)]
    public Schedule ExtraCostPerYear { get; init; } = Schedule.Zero;

    [Key(
        "Gives jobs out again at this interval during each shift. By default that happens only at its start.",
        Unit = "hours", Min = 1, Max = 24)]
    public int? DispatchEveryHours { get; init; }

    [Key("The order in which a task's vessels are tried: as listed, or by the length of this shift's windows.")]
    public VesselOrder VesselOrder { get; init; }

    [Key("Gives teams to all begun jobs before any new one.")]
    public bool FinishStartedFirst { get; init; }

    [Key("Lets a team go on to another job in the same shift.")]
    public bool TeamsMoveOn { get; init; } = true;

    [Key("How each vessel is hired. One that is not named is not there.", TakesNewEntries = true)]
    public IReadOnlyDictionary<string, HireSection> Fleet { get; init; } = new Dictionary<string, HireSection>();

    public int MostTechnicians => Technicians + SeasonTechnicians;

    public HireSection HireOf(string vessel) => Fleet.GetValueOrDefault(vessel) ?? HireSection.None;

    public bool Tows(TaskSection task) => task.IsAlwaysTowed || (task.Tow is not null && Tow.GetValueOrDefault(task.Name));

    public bool Monitors(TaskSection task) => Monitor.GetValueOrDefault(task.Name);

    /// <summary>Whether the task's parts can give a warning.</summary>
    public bool ReplacesEarly(TaskSection task) => task.Preventive is not null && (ReplaceAbove?.Value is not null || Monitors(task));

    /// <summary>The vessels that the task may use, best first, whether or not they are hired.</summary>
    public IReadOnlyList<string> VesselsFor(TaskSection task) => Tows(task) ? [task.Tow!.Vessel] : task.VesselNames;
}

internal enum VesselOrder
{
    Listed,
    LongestWindow,
}
