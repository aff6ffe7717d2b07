using System.Text.RegularExpressions;
using OffshoreOM.Basics;

namespace OffshoreOM.Fitting.Records;

/// <summary>What a column of failure records holds, and the headers by which it is known.</summary>
/// <param name="Name">As <c>--column</c> takes it.</param>
/// <param name="Whole">Headers that leave no doubt, as a pattern over <see cref="Key"/>. What stands in brackets is ignored.</param>
/// <param name="Word">Words that suggest the role, where no header is whole.</param>
internal sealed partial record ColumnRole(string Name, string Whole, string Word)
{
    private const string Id = "( ?(id|no|nr|number|name|code|tag))?";
    private const string Units = "(hours?|hrs?|h|days?|d|weeks?|months?|years?|yrs?|miles|km|k?cycles|revolutions)";

    public static readonly ColumnRole Turbine = new(
        "turbine", $"((wind )?turbine|wtg|wt|wea|anlage|windturbine|mølle|[eé]olienne){Id}", "turbine|wtg|wea|asset|unit|machine|position");

    public static readonly ColumnRole Component = new(
        "component",
        $"(failed )?(component|part|sub ?assembly|sub ?system|komponente?|bauteil|onderdeel|composant){Id}",
        "component|sub ?assembly|assembly|sub ?system|system|equipment");

    public static readonly ColumnRole Date = new(
        "date",
        "((failure|event|fault|replacement) )?(date( ?time)?|time ?stamp)|date of failure|failed (on|at)|datum|dato|zeitpunkt",
        @"date|datetime|timestamp|\w*datum|time|when|day|occurred");

    public static readonly ColumnRole Entry = new(
        "entry", $"(entry|entered|start|truncation)( (age|time))?( (in )?{Units})?|age at (entry|start).*", "entry|truncat\\w+");

    public static readonly ColumnRole Age = new(
        "age",
        $"((exit|end|failure) )?(age|time|life|lifetime|duration|ttf|time to failure|stop|exit)( (in )?{Units})?"
            + $"|((operating|running|service) )?{Units}|age at (exit|end|failure).*|alter",
        "age|lifetime|life|hours|days|months|years|miles|cycles");

    public static readonly ColumnRole Outcome = new(
        "outcome",
        "(is )?(outcome|event|status|state|failed|failure|observed|censored|censor|censoring|suspended|survived)|f s|f or s",
        "outcome|status|failed|censored|censoring|event");

    public static readonly ColumnRole Count =
        new("count", "count|n|quantity|qty|frequency|freq|weight|anzahl|number (of \\w+|in state)", "count");

    public static readonly ColumnRole Commissioned = new(
        "commissioned", "(commissioned|commissioning|installed|installation|in service)( (date|on))?|cod|inbetriebnahme",
        "commission\\w*|cod");

    public static readonly ColumnRole From = new("from", "((log|logged|observed|observation) )?(from|start|opens)( date)?", "from");

    public static readonly ColumnRole Until = new(
        "until", "((log|logged|observed|observation) )?(until|to|end|closes)( date)?|decommission(ed|ing)( date)?", "until");

    public static IReadOnlyList<ColumnRole> OfRecords { get; } = [Turbine, Component, Date, Entry, Age, Outcome, Count];

    public static IReadOnlyList<ColumnRole> OfFleet { get; } = [Turbine, Commissioned, From, Until];

    private Regex WholeName => field ??= new Regex($"^({Whole})$");

    private Regex SomeWord => field ??= new Regex($@"\b({Word})\b");

    /// <summary>A name without what people type in several ways: case, forms of a letter, blanks, hyphens and a last full stop.</summary>
    public static string Key(string name) =>
        Separators().Replace(TextNormalization.Composed(SafeText.ForTerminal(name)).ToLowerInvariant(), " ").TrimEnd('.', ' ').Trim();

    /// <summary>2 for a whole name, 1 for a word, and 0 for neither.</summary>
    public int Match(string header) => header.Length > 80 ? 0
        : Marks().Replace(Key(Humps().Replace(Brackets().Replace(header, " "), " ")), " ").Trim() is var key && WholeName.IsMatch(key) ? 2
        : SomeWord.IsMatch(key) ? 1
        : 0;

    [GeneratedRegex(@"[\s_\-]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"\W+")]
    private static partial Regex Marks();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Humps();

    [GeneratedRegex(@"[(\[].*?[)\]]")]
    private static partial Regex Brackets();
}
