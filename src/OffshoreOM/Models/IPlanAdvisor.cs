using OffshoreOM.Results;
using OffshoreOM.Running;

namespace OffshoreOM.Models;

/// <summary>A <see cref="Scenario"/> to which the <c>plan</c> command applies.</summary>
internal interface IPlannable
{
    IPlanAdvisor Advisor { get; }
}

/// <summary>What a model gives the <c>plan</c> command.</summary>
internal interface IPlanAdvisor
{
    /// <summary>The names that a request may use.</summary>
    IReadOnlyList<string> Components { get; }

    Advice Advise(string caseName, PlanRequest request, CancellationToken cancellation);

    /// <summary>The programme behind the plan, as the lines of an LP file.</summary>
    IEnumerable<string> Programme(PlanRequest request);
}
