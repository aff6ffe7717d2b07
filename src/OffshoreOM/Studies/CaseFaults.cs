namespace OffshoreOM.Studies;

/// <summary>Gathers the faults of many cases, so that each is told once, with the cases that have it.</summary>
/// <param name="mostFaults">Reading stops here; more would help nobody.</param>
internal sealed class CaseFaults(int mostFaults)
{
    private readonly OrderedDictionary<Fault, List<CasePlan>> casesByFault = [];
    private int casesRead;

    public bool IsFull => casesByFault.Count >= mostFaults;

    public void Add(CasePlan plan, IEnumerable<Fault> faults)
    {
        casesRead++;
        foreach (Fault fault in faults.Distinct())
        {
            casesByFault.TryAdd(fault, []);
            casesByFault[fault].Add(plan);
        }
    }

    /// <param name="general">Faults that belong to no case.</param>
    public void ThrowIfAny(IEnumerable<Fault> general)
    {
        Fault[] faults = [.. general.Concat(casesByFault.Select(entry => Named(entry.Key, entry.Value)))];
        if (faults.Length > 0)
        {
            throw new InputException([.. faults.OrderBy(fault => fault.File, StringComparer.Ordinal).ThenBy(fault => fault.Line)]);
        }
    }

    private Fault Named(Fault fault, List<CasePlan> cases)
    {
        bool isEverywhere = cases.Count == casesRead && (casesRead > 1 || cases[0] == CasePlan.Base);
        bool isOverridden = cases[0].Overrides.Any(assignment =>
            assignment.Value.Origin.Line == fault.Line && assignment.Value.Origin.Source == fault.File);
        string others = cases.Count > 1 ? $" and {cases.Count - 1} more" : "";
        return isEverywhere && !isOverridden ? fault : fault with { Message = $"in case '{cases[0].Name}'{others}: {fault.Message}" };
    }
}
