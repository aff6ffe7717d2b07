using System.Text.Json;
using System.Text.Json.Serialization;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Results;

namespace OffshoreOM.Fitting;

/// <summary>The lives fitted to a file of failure records: the content of its result.json.</summary>
public sealed class FitResult
{
    internal const string CommandName = "fit";

    internal static readonly JsonSerializerOptions JsonOptions = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
    };

    public int Format { get; init; } = RunResult.CurrentFormat;

    public string Command { get; init; } = CommandName;

    /// <summary>The unit of every age, scale and mean: days for an event log, else the life table's own, or "unknown".</summary>
    public required string Unit { get; init; }

    public required IReadOnlyList<ComponentFit> Components { get; init; }

    /// <summary>What was assumed or left out, as whole sentences.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>The file of records. Any further files are the first of <see cref="Options"/>.</summary>
    public required string Log { get; init; }

    /// <summary>Its format and columns, and for an event log the fleet and the window.</summary>
    public required string ReadAs { get; init; }

    /// <summary>What the command needs besides the file to give this result again.</summary>
    public required IReadOnlyList<string> Options { get; init; }

    /// <summary>SHA-256 of each file that was read.</summary>
    public required IReadOnlyDictionary<string, string> InputHashes { get; init; }

    /// <summary>The parts in place when an event log ends; null for a life table, and for a result that was read back.</summary>
    internal FleetAges? Ages { get; init; }

    public void WriteJson(Stream output)
    {
        using var writer = new Utf8JsonWriter(output, ResultJson.WriterOptions);
        JsonSerializer.Serialize(writer, this, JsonOptions);
    }
}

/// <summary>What the interval of the Weibull shape says of the failure rate.</summary>
[JsonConverter(typeof(SnakeCaseEnumConverter<WearOut>))]
public enum WearOut
{
    /// <summary>There are under three failures, or the shape has no finite estimate.</summary>
    CannotTell,

    /// <summary>The interval includes 1.</summary>
    NoEvidence,

    /// <summary>The interval lies above 1: the rate rises with age.</summary>
    Evident,

    /// <summary>The interval lies below 1: the rate falls with age.</summary>
    EarlyFailures,
}

public sealed record ComponentFit
{
    public required string Name { get; init; }

    public required long Failures { get; init; }

    /// <summary>Parts that still worked when they were last seen.</summary>
    public required long Survivors { get; init; }

    /// <summary>Parts that already had an age when they were first seen.</summary>
    public required long LateEntries { get; init; }

    /// <summary>The time for which all parts together were observed.</summary>
    public required double Exposure { get; init; }

    public required double OldestAge { get; init; }

    /// <summary>The distribution of lowest AIC; null if none could be fitted.</summary>
    public string? Best { get; init; }

    public WearOut WearOut { get; init; }

    /// <summary>There are under ten failures.</summary>
    public bool Weak { get; init; }

    /// <summary>By "weibull", "exponential" and "lognormal". One that has no finite estimate is absent.</summary>
    public required IReadOnlyDictionary<string, LifeFit> Fits { get; init; }

    /// <summary>For a component without failures: the shortest life that its records allow.</summary>
    public LifeLimit? Limit { get; init; }

    /// <summary>The conclusions, as whole sentences.</summary>
    public IReadOnlyList<string> Findings { get; init; } = [];

    /// <summary>The first step is the age from which survival is counted. A long curve is thinned.</summary>
    public required IReadOnlyList<SurvivalStep> KaplanMeier { get; init; }

    /// <summary>The distribution to put in a study: the Weibull if its shape was fixed, else the best.</summary>
    [JsonIgnore]
    public string? Chosen => Fits.GetValueOrDefault(LifeFit.Weibull)?.ShapeIsFixed == true ? LifeFit.Weibull : Best;

    /// <summary>The fit of <see cref="Chosen"/>; null where there is none that a study takes.</summary>
    [JsonIgnore]
    public LifeFit? ForStudy => Chosen is { } chosen && Fits[chosen] is { Life: not null } fit ? fit : null;

    /// <summary>The lives that were fitted; null for a result that was read back.</summary>
    internal LifeSample? Sample { get; init; }
}

/// <summary>The shortest life under which there would still have been a 5 % chance of seeing no failure.</summary>
public sealed record LifeLimit
{
    /// <summary>The Weibull shape that was fixed; null for a constant failure rate.</summary>
    public double? Shape { get; init; }

    /// <summary>The lower 95 % limit of the Weibull scale, or of the mean life at a constant rate.</summary>
    public required double ScaleLow { get; init; }

    /// <summary>
    /// The upper 95 % limit of a constant rate, in failures for each part and year. Null with a fixed shape or no unit of time.
    /// </summary>
    public double? PerYearHigh { get; init; }

    /// <summary>
    /// The limit as the value of a study's <c>life</c> key. Null if the unit is not one of time, or no study takes the values.
    /// </summary>
    public string? Life { get; init; }
}

/// <summary>One distribution at its maximum likelihood, with 95 % profile-likelihood intervals. An open end is null.</summary>
public sealed record LifeFit
{
    public const string Weibull = "weibull", Exponential = "exponential", Lognormal = "lognormal";

    /// <summary>The shape, if this is a Weibull.</summary>
    public double? Shape { get; init; }

    public double? ShapeLow { get; init; }

    public double? ShapeHigh { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool ShapeIsFixed { get; init; }

    /// <summary>The standard deviation of the life's logarithm, if this is a lognormal.</summary>
    public double? Sigma { get; init; }

    public double? SigmaLow { get; init; }

    public double? SigmaHigh { get; init; }

    /// <summary>The Weibull's scale, the exponential's mean, or the lognormal's median.</summary>
    public required double Scale { get; init; }

    public double? ScaleLow { get; init; }

    public double? ScaleHigh { get; init; }

    /// <summary>Null where it is too large for a number.</summary>
    public double? Mean { get; init; }

    public required double LogLikelihood { get; init; }

    public double Aic => (2 * (ShapeIsFixed || (Shape ?? Sigma) is null ? 1 : 2)) - (2 * LogLikelihood);

    /// <summary>
    /// The value of a study's <c>life</c> key, in days. Null if the unit is not one of time, or no study takes the values.
    /// </summary>
    public string? Life { get; init; }

    /// <summary>The name of the file of <see cref="DrawsCsv"/> in the results folder.</summary>
    public string? Draws { get; init; }

    /// <summary>Equally likely values of the keys of <see cref="Life"/>, for the chosen distribution and the Weibull.</summary>
    [JsonIgnore]
    public string? DrawsCsv { get; init; }

    /// <summary>The logarithm of the share of parts that outlive an age.</summary>
    public double LogSurvival(double age) => Sigma is { } sigma
        ? NormalTail.At(Math.Log(age / Scale) / sigma).LogSurvival
        : -Math.Pow(age / Scale, Shape ?? 1);
}

/// <summary>The share of parts that outlive an age, with its 95 % interval.</summary>
public readonly record struct SurvivalStep(double Age, double Survival, double Low, double High);
