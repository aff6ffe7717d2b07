using OffshoreOM.Analyses;
using OffshoreOM.Analyses.Search;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running.Draws;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

/// <summary>
/// The analyses of a study. Each throws <see cref="InputException"/> before it simulates if the study does not suit
/// it, and <see cref="OperationCanceledException"/> when it is cancelled.
/// </summary>
public static partial class Runner
{
    public static string Version => RunSession.ToolVersion;

    /// <summary>Evaluates every case with every policy.</summary>
    public static RunResult Simulate(Study study, Backend backend, RunOptions? options = null, CancellationToken cancellation = default) =>
        new RunSession("simulate", study, backend, options ?? new(), cancellation).Run(Simulation.Run);

    /// <summary>Searches the variables of the study's <c>optimize</c> section.</summary>
    /// <param name="against">An earlier optimisation, whose front is evaluated under this study and held against the new one.</param>
    public static RunResult Optimize(
        Study study, Backend backend, RunOptions? options = null, RunResult? against = null, CancellationToken cancellation = default) =>
        new RunSession("optimize", study, backend, options ?? new(), cancellation).Run(session => PolicySearch.Run(session, against));

    /// <summary>Searches every case as <see cref="Optimize"/> would search it alone. See <see cref="RunResult.Cases"/>.</summary>
    public static RunResult OptimizeEachCase(
        Study study, Backend backend, RunOptions? options = null, CancellationToken cancellation = default) =>
        new RunSession("optimize", study, backend, options ?? new(), cancellation).Run(EachCaseSearch.Run);

    /// <summary>Tells one replication of <see cref="Simulate"/> event by event.</summary>
    /// <param name="backend">Ranks the replications, and gives the tallies that the events are held against.</param>
    public static LifetimeTrace Trace(
        Study study, Backend backend, TraceRequest? request = null, IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default) =>
        Tracing.Run(new RunSession("trace", study, backend, new RunOptions { Progress = progress }, cancellation), request ?? new());

    /// <summary>Ranks the inputs of the study's <c>sensitivity</c> section.</summary>
    public static RunResult Sensitivity(
        Study study, Backend backend, RunOptions? options = null, CancellationToken cancellation = default) =>
        new RunSession("sensitivity", study, backend, options ?? new(), cancellation).Run(SensitivityAnalysis.Run);

    /// <summary>Simulates the study on each backend, and holds the others against the first.</summary>
    public static RunResult Compare(
        Study study, IReadOnlyList<Backend> backends, RunOptions? options = null, CancellationToken cancellation = default) =>
        backends.Count < 2
            ? throw new InputException("expected two or more backends, such as cpu,cuda", "--backends")
            : new RunSession("compare", study, backends[0], options ?? new(), cancellation)
                .Run(session => new Comparison(session, backends).Run());

    /// <summary>Says what to replace when, in each case. The answers are in <see cref="RunResult.Plans"/>.</summary>
    public static RunResult Plan(Study study, PlanRequest? request = null, CancellationToken cancellation = default)
    {
        using Backend host = Backend.Open("cpu", threads: 1);
        return new RunSession("plan", study, host, new(), cancellation).Run(session => Planning.Run(session, request ?? new()));
    }

    /// <summary>The programme that <see cref="Plan"/> solves, as the lines of an LP file.</summary>
    public static IEnumerable<string> LinearProgramme(Study study, PlanRequest? request = null) =>
        Planning.Programme(study, request ?? new());

    /// <summary>The same lines, with a token that is checked as each is asked for.</summary>
    public static IEnumerable<string> LinearProgramme(Study study, PlanRequest? request, CancellationToken cancellation) =>
        LinearProgramme(study, request).Select(line =>
        {
            cancellation.ThrowIfCancellationRequested();
            return line;
        });

    /// <summary>
    /// Checks the sections that loading leaves to the analyses: <c>uncertain_inputs</c>, <c>optimize</c> and <c>sensitivity</c>.
    /// </summary>
    public static void Check(Study study, CancellationToken cancellation = default)
    {
        List<Fault> faults = [];
        void CheckIfGiven(object? section, Action check)
        {
            try
            {
                if (section is not null)
                {
                    check();
                }
            }
            catch (InputException error)
            {
                faults.AddRange(error.ToolFaults);
            }
        }

        CheckIfGiven(study.File.UncertainInputs, () => DrawPlan.ForSimulation(study, cancellation));
        CheckIfGiven(study.File.Optimize, () => _ = new SearchPlan(study, cancellation));
        CheckIfGiven(study.File.Sensitivity, () => SensitivityPlan.Of(study, cancellation));
        if (faults.Count > 0)
        {
            throw new InputException([.. faults.Distinct()]);
        }
    }
}
