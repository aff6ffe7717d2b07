using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Running;

public static partial class Runner
{
    /// <inheritdoc cref="Simulate"/>
    public static Task<RunResult> SimulateAsync(
        Study study, Backend backend, RunOptions? options = null, CancellationToken cancellation = default) =>
        OnOwnThread(() => Simulate(study, backend, options, cancellation), cancellation);

    /// <inheritdoc cref="Optimize"/>
    public static Task<RunResult> OptimizeAsync(
        Study study, Backend backend, RunOptions? options = null, RunResult? against = null, CancellationToken cancellation = default) =>
        OnOwnThread(() => Optimize(study, backend, options, against, cancellation), cancellation);

    /// <inheritdoc cref="OptimizeEachCase"/>
    public static Task<RunResult> OptimizeEachCaseAsync(
        Study study, Backend backend, RunOptions? options = null, CancellationToken cancellation = default) =>
        OnOwnThread(() => OptimizeEachCase(study, backend, options, cancellation), cancellation);

    /// <inheritdoc cref="Trace"/>
    public static Task<LifetimeTrace> TraceAsync(
        Study study, Backend backend, TraceRequest? request = null, IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default) =>
        OnOwnThread(() => Trace(study, backend, request, progress, cancellation), cancellation);

    /// <inheritdoc cref="Sensitivity"/>
    public static Task<RunResult> SensitivityAsync(
        Study study, Backend backend, RunOptions? options = null, CancellationToken cancellation = default) =>
        OnOwnThread(() => Sensitivity(study, backend, options, cancellation), cancellation);

    /// <inheritdoc cref="Compare"/>
    public static Task<RunResult> CompareAsync(
        Study study, IReadOnlyList<Backend> backends, RunOptions? options = null, CancellationToken cancellation = default) =>
        OnOwnThread(() => Compare(study, backends, options, cancellation), cancellation);

    /// <inheritdoc cref="Plan"/>
    public static Task<RunResult> PlanAsync(Study study, PlanRequest? request = null, CancellationToken cancellation = default) =>
        OnOwnThread(() => Plan(study, request, cancellation), cancellation);

    /// <summary>An analysis blocks its thread for minutes, so it takes none from the pool, on which the simulation itself runs.</summary>
    private static Task<T> OnOwnThread<T>(Func<T> analysis, CancellationToken cancellation) =>
        Task.Factory.StartNew(analysis, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
