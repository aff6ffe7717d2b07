using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Reference.Validation;

/// <summary>A study that is simulated on the processor when one of its figures is first asked for.</summary>
internal sealed class Simulated(Func<Study> study)
{
    private readonly Lazy<RunResult> result = new(() => Run(study()));

    public Simulated(string example, params string[] overrides)
        : this(() => Study.Load(example, overrides))
    {
    }

    public ResultRow this[string policy] => result.Value.Results!.Single(row => row.Policy == policy);

    public static RunResult Run(Study study)
    {
        using Backend backend = Backend.Open("cpu");
        return Runner.Simulate(study, backend);
    }

    public static RunResult Optimize(Study study, RunResult? against = null)
    {
        using Backend backend = Backend.Open("cpu");
        return Runner.Optimize(study, backend, against: against);
    }

    public double Mean(string policy, string metric) => this[policy].Metrics[metric].Mean;
}
