using OffshoreOM.Backends;
using OffshoreOM.Binding;
using OffshoreOM.Sections;

namespace OffshoreOM.Models;

/// <summary>
/// A maintenance model. This and <see cref="Scenario"/> are all that commands, optimiser, console and report know of one.
/// </summary>
internal interface IModel
{
    /// <summary>The value of a study's <c>model</c> key.</summary>
    string Name { get; }

    /// <summary>The model's subclass of <see cref="StudyFile"/>.</summary>
    Type StudyType { get; }

    /// <summary>Every kernel that its jobs may name, so that a worker in another process can find it.</summary>
    IReadOnlyList<Kernel> Kernels { get; }

    /// <summary>The <c>plan</c> command applies to its studies.</summary>
    bool MakesPlans => false;

    /// <summary>
    /// Prepares one case whose keys are all sound. A sensitivity study builds thousands, so put off costly work
    /// until a job is packed. Null after reporting a fault to <paramref name="context"/>.
    /// </summary>
    Scenario? Build(StudyFile study, StudyContext context);
}
