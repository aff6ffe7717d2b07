namespace OffshoreOM.Results;

/// <summary>What reports call the things of a study, by their names in it. Only those that have a <c>label</c> are here.</summary>
/// <param name="Things">Vessels and tasks.</param>
public sealed record StudyLabels(IReadOnlyDictionary<string, string> Policies, IReadOnlyDictionary<string, string> Things);
