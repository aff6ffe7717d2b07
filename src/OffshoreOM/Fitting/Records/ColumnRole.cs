using System.Text.RegularExpressions;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting.Records;

/// <summary>How well a header fits a role.</summary>
internal enum RoleMatch
{
    None,
    Word,
    WholeName,
}

/// <summary>What a column of failure records holds, and the headers by which it is known.</summary>
/// <param name="name">As <c>--column</c> takes it.</param>
/// <param name="wholeName">Headers that leave no doubt, as a pattern over <see cref="WordsOf"/>.</param>
/// <param name="word">Words that suggest the role, where no header is whole.</param>
/// <param name="canHold">Whether a cell suits the role. By default any does.</param>
internal sealed partial class ColumnRole(string name, string wholeName, string word, Func<string, bool>? canHold = null)
{
    private const string Id = "( ?(id|identifier|no|nr|number|name|code|tag))?";
    private const string Units = "(hours?|hrs?|h|days?|d|weeks?|months?|years?|yrs?|miles|km|k?cycles|revolutions)";

    /// <summary>A pattern that matches nothing, for a role that only the user gives to a column.</summary>
    private const string Never = "(?!)";

    public static readonly ColumnRole Turbine = new(
        "turbine",
        $"((wind )?turbine|wtg|wt|wea|wec|anlage|windturbine|mølle|[eé]olienne|aerogenerador){Id}",
        "turbine|wtg|wea|asset|unit|machine|position|(station|device)( ?(nr|no|id|name))?$");

    public static readonly ColumnRole Farm =
        new("farm", $"((wind ?)?(farm|park|plant)|site|project|standort|vindpark|parc){Id}", "(wind ?)?farm|wind ?park");

    public static readonly ColumnRole Component = new(
        "component",
        $"(failed )?(component|part|sub ?assembly|sub ?system|komponente?|bauteil|onderdeel|composant){Id}",
        "component|sub ?assembly|assembly|sub ?system|system|equipment");

    public static readonly ColumnRole Date = new(
        "date",
        "((failure|event|fault|replacement) )?(date( ?time)?|time ?stamp)|date of failure|failed (on|at)|datum|dato|zeitpunkt",
        @"date|datetime|timestamp|\w*datum|time(on|off)?|when|day|occurred",
        IsDate);

    public static readonly ColumnRole End = new("end", Never, Never, IsDate);

    public static readonly ColumnRole Entry = new(
        "entry", $"(entry|entered|start|truncation)( (age|time))?( (in )?{Units})?|age at (entry|start).*", "entry|truncat\\w+", IsNumber);

    public static readonly ColumnRole Age = new(
        "age",
        $"((exit|end|failure) )?(age|time|life|lifetime|duration|ttf|time to failure|stop|exit)( (in )?{Units})?"
            + $"|((operating|running|service) )?{Units}( to failure)?|age at (exit|end|failure).*|alter",
        "age|lifetime|life|hours|days|months|years|miles|cycles",
        IsNumber);

    public static readonly ColumnRole Outcome = new(
        "outcome",
        "(is )?(outcome|event|status|state|failed|failure|observed|censored|censor|censoring|cens|suspended|survived)|f s|f or s",
        "outcome|status|failed|censored|censoring|censor|event");

    public static readonly ColumnRole Count =
        new("count", "count|n|quantity|qty|frequency|freq|weight|anzahl|number (of \\w+|in state)", "count", IsNumber);

    public static readonly ColumnRole Commissioned = new(
        "commissioned",
        "(commissioned|commissioning|installed|installation|in service|commercial operations?)( (date|on))?|cod|inbetriebnahme",
        "commission\\w*|cod");

    public static readonly ColumnRole From = new("from", "((log|logged|observed|observation) )?(from|start|opens)( date)?", "from");

    public static readonly ColumnRole Until = new(
        "until", "((log|logged|observed|observation) )?(until|to|end|closes)( date)?|decommission(ed|ing)( date)?", "until");

    public static IReadOnlyList<ColumnRole> OfEventLog { get; } = [Turbine, Farm, Date, End];

    public static IReadOnlyList<ColumnRole> OfLifeTable { get; } = [Entry, Age, Outcome, Count];

    public static IReadOnlyList<ColumnRole> OfRecords { get; } = [.. OfEventLog, Component, .. OfLifeTable];

    public static IReadOnlyList<ColumnRole> OfFleet { get; } = [Turbine, Farm, Commissioned, From, Until];

    public string Name => name;

    private Regex WholeName => field ??= new Regex($"^({wholeName})$");

    private Regex SomeWord => field ??= new Regex($@"\b({word})\b");

    /// <summary>A header as lower-case words, without what stands in brackets. TimeOn gives "time on".</summary>
    public static string WordsOf(string header) =>
        Marks().Replace(CellText.Key(CamelCaseBreaks().Replace(Brackets().Replace(header, " "), " ")), " ").Trim();

    public RoleMatch Match(string header) => header.Length > 80 ? RoleMatch.None
        : WordsOf(header) is var words && WholeName.IsMatch(words) ? RoleMatch.WholeName
        : SomeWord.IsMatch(words) ? RoleMatch.Word
        : RoleMatch.None;

    /// <summary>Whether half or more of a column's cells suit the role. A duration of 30:00:00 is no age, and 12 is no date.</summary>
    public bool Suits(RecordColumn column) =>
        canHold is null || (column.Sample.Count > 0 && 2 * column.Sample.Count(canHold) >= column.Sample.Count);

    private static bool IsDate(string cell) => LogDates.Parse(cell) is not null;

    private static bool IsNumber(string cell) => CellText.TryNumber(cell, out _);

    [GeneratedRegex(@"\W+")]
    private static partial Regex Marks();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelCaseBreaks();

    [GeneratedRegex(@"[(\[].*?[)\]]")]
    private static partial Regex Brackets();
}
