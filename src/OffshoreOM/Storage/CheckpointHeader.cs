using System.Text.Json.Serialization;
using OffshoreOM.Binding;
using OffshoreOM.Running;

namespace OffshoreOM.Storage;

/// <summary>What was asked for, and what has been spent on it.</summary>
internal sealed record CheckpointHeader(string Command, string Backend)
{
    public string? Shard { get; init; }

    public string? SamplesFile { get; init; }

    /// <summary>The user has allowed the file that had that name at the start to be replaced.</summary>
    public bool ReplacesSamples { get; init; }

    /// <summary>The samples have a row for each year of each lifetime.</summary>
    public bool SamplesByYear { get; init; }

    /// <summary>The run is going to write a table of its results by year.</summary>
    public bool HasYears { get; init; }

    /// <summary>For a plan. Version 1.0 did not record it.</summary>
    public PlanRequest? Plan { get; init; }

    /// <summary>For a search: it is of every case.</summary>
    public bool? EachCase { get; init; }

    /// <summary>The result.json whose front is to be compared.</summary>
    public string? AgainstFile { get; init; }

    /// <summary>SHA-256 of the study, as "study.yaml", and of every other input by its full path.</summary>
    public IReadOnlyDictionary<string, string>? InputHashes { get; init; }

    /// <summary>The text of the study. Version 1.0 kept it only in study.yaml.</summary>
    public string? Study { get; init; }

    /// <summary>The earliest release that did any of the saved work. Version 1.0 did not record it.</summary>
    public Release? OldestWork { get; init; }

    /// <summary>How the second release said that some of the saved work was done by the first.</summary>
    public bool HoldsWorkOfVersionOne { get; init; }

    /// <summary>By full path, each data file as the user wrote it. A grid names its cases by that.</summary>
    public IReadOnlyDictionary<string, string>? TypedPaths { get; init; }

    /// <summary>Where the results folder was, which tells where <see cref="SamplesFile"/> belongs after a move.</summary>
    public string? Folder { get; init; }

    public string? Device { get; init; }

    public long Lifetimes { get; init; }

    public double SimulationSeconds { get; init; }

    public double ElapsedSeconds { get; init; }
}

/// <summary>Apart from <see cref="HeaderReading"/>, so that a run which only writes sets up no metadata.</summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(CheckpointHeader))]
internal sealed partial class HeaderWriting : JsonSerializerContext;

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(CheckpointHeader))]
internal sealed partial class HeaderReading : JsonSerializerContext;
