using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Binding;

/// <summary>Collects the faults of one case while it is read and checked.</summary>
internal sealed class StudyContext(Node root, StudyInputs inputs)
{
    private readonly List<Fault> faults = [];
    private readonly List<string> unsoundPaths = [];

    public StudyInputs Inputs { get; } = inputs;

    public IReadOnlyList<Fault> Faults => faults;

    /// <summary>The values whose keys take only whole numbers, whether or not they were whole.</summary>
    public HashSet<Node> WholeNumbers => field ??= [];

    /// <summary>Grows whenever a value proves unusable, even where an earlier fault already tells why.</summary>
    public int FaultCount => unsoundPaths.Count;

    /// <summary>Reports a fault at a dotted path, on the line of the nearest key that was given.</summary>
    public void Fault(string path, string message) => Fault(DottedPath.Find(root, path).Nearest, path, message);

    public void Fault(Origin origin, string path, string message) => Add(new Fault(message, origin.Source, origin.Line, path));

    /// <summary>Reports an input that could be run, but would mislead. For a run that has already begun, it is only a warning.</summary>
    public void Objection(string path, string message, Origin? origin = null)
    {
        if (Inputs.IsStored)
        {
            Inputs.Warn($"{path}: {message}.");
        }
        else
        {
            Fault(origin ?? DottedPath.Find(root, path).Nearest, path, message);
        }
    }

    /// <summary>Takes over a fault found elsewhere, such as in a data file.</summary>
    public void Add(Fault fault)
    {
        faults.Add(fault);
        MarkUnsound(fault.Key ?? "");
    }

    public void MarkUnsound(string path) => unsoundPaths.Add(path);

    /// <summary>True if nothing at or below these paths has a fault, so that their sections may be used.</summary>
    public bool IsSound(params ReadOnlySpan<string> paths)
    {
        foreach (string unsound in unsoundPaths)
        {
            foreach (string path in paths)
            {
                if (unsound == path || unsound.StartsWith($"{path}.", StringComparison.Ordinal))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Reports a fault after which nothing more can be checked, and returns all faults to be thrown.</summary>
    public InputException Refusal(string path, string message)
    {
        Fault(path, message);
        return new InputException(faults);
    }

    public void ThrowIfFaulty()
    {
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }
    }
}
