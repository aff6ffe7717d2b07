using OffshoreOM.Analyses.Search;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Draws;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Analyses;

/// <summary>Runs the analysis that a checkpoint's header describes, so that a new run and a resumed one take the same path.</summary>
internal static class StoredAnalysis
{
    /// <summary>Finds what would be refused, before a folder is made or overwritten.</summary>
    public static void Check(Study study, CheckpointHeader request, CancellationToken cancellation)
    {
        switch (request.Command)
        {
            case "optimize" when request.EachCase == true:
                EachCaseSearch.Check(study, cancellation);
                break;
            case "optimize":
                PolicySearch.EarlierTrials(new SearchPlan(study, cancellation), AgainstOf(request));
                break;
            case "sensitivity":
                SensitivityPlan.Of(study, cancellation);
                break;
            default:
                Simulation.Check(study, With(new RunOptions(), request));
                _ = request.Command == "simulate" ? DrawPlan.ForSimulation(study, cancellation) : null;
                break;
        }
    }

    public static RunResult Run(Study study, IReadOnlyList<Backend> backends, RunOptions options, CancellationToken cancellation)
    {
        CheckpointHeader request = options.Folder!.Header;
        options = With(options, request);
        return request.Command switch
        {
            "simulate" => Runner.Simulate(study, backends[0], options, cancellation),
            "optimize" when request.EachCase == true => Runner.OptimizeEachCase(study, backends[0], options, cancellation),
            "optimize" => Runner.Optimize(study, backends[0], options, AgainstOf(request), cancellation),
            "sensitivity" => Runner.Sensitivity(study, backends[0], options, cancellation),
            "compare" => Runner.Compare(study, backends, options, cancellation),
            "plan" when request.Plan is { } wanted =>
                new RunSession("plan", study, backends[0], options, cancellation).Run(session => Planning.Run(session, wanted)),
            _ => throw new InputException(
                $"'{request.Command}' keeps nothing to resume from; run it again with --force", options.Folder!.Path),
        };
    }

    private static RunOptions With(RunOptions options, CheckpointHeader request) => options with
    {
        SamplesFile = request.SamplesFile,
        SamplesByYear = request.SamplesByYear,
        Shard = request.Shard is null ? null : Shard.Parse(request.Shard),
    };

    private static RunResult? AgainstOf(CheckpointHeader request) =>
        request.AgainstFile is null ? null : ResultJson.Read(request.AgainstFile);
}
