using OffshoreOM.Results;

namespace OffshoreOM.Tui.Exploring;

/// <summary>One value in the form.</summary>
/// <param name="Path">Tells it from all others.</param>
/// <param name="Name">The path without "policy.".</param>
/// <param name="Value">As it was typed, even if it is not allowed.</param>
/// <param name="Start">Its value at the starting point.</param>
internal sealed record FormField(string Path, string Name, string Value, string Start, string Unit, string Help)
{
    /// <summary>Why the value is not allowed.</summary>
    public string? Problem { get; init; }
}

/// <summary>A variant that is kept beside the present one.</summary>
/// <param name="Changes">Its differences from the starting point, in words.</param>
internal sealed record PinnedVariant(string Name, string Changes);

/// <summary>The latest figures of an exploration.</summary>
/// <param name="Result">Its cases are the starting point, <see cref="NowName"/>, the pins and the points of the sweep.</param>
/// <param name="Goals">What the study searches for or limits, which is shown with the headline metrics.</param>
internal sealed record ExploredResult(RunResult Result, IReadOnlyList<Objective> Goals)
{
    public const string NowName = "now";

    /// <summary>The field that is swept, if any is.</summary>
    public string? SweptName { get; init; }

    /// <summary>By the name of its case, the value of each point of the sweep.</summary>
    public IReadOnlyDictionary<string, double> Swept { get; init; } = new Dictionary<string, double>();
}

/// <summary>
/// What the explore screen shows and does. Every member returns at once, since the simulation has a thread of its own and starts
/// afresh after each change.
/// </summary>
internal interface IExploration : IDisposable
{
    /// <summary>The study and the starting point.</summary>
    string Title { get; }

    string Device { get; }

    /// <summary>Grows whenever anything that is shown changes.</summary>
    long Version { get; }

    IReadOnlyList<FormField> Fields { get; }

    /// <summary>All that can be added to the form.</summary>
    IEnumerable<FormField> Others { get; }

    IReadOnlyList<PinnedVariant> Pins { get; }

    /// <summary>Null until the first answer.</summary>
    ExploredResult? Latest { get; }

    /// <summary>Whether <see cref="Latest"/> answers the form as it stands.</summary>
    bool IsCurrent { get; }

    /// <summary>What is going on or has gone wrong besides the simulation, such as a local search.</summary>
    string? Message { get; }

    /// <summary>A file name that is not taken.</summary>
    string FreeFileName { get; }

    /// <param name="amends">The change belongs to the one before it, as the digits of a number do, and is undone with it.</param>
    void Set(string path, string value, bool amends = false);

    /// <param name="direction">1 or -1.</param>
    void Step(string path, int direction);

    void Add(string path);

    void Undo();

    /// <summary>Pins the present variant, or takes its pin away if it has one.</summary>
    void TogglePin();

    /// <summary>Goes back to a pinned variant, or to the starting point if no pin has that name.</summary>
    void Recall(string name);

    /// <summary>Sweeps a number, or ends the sweep if it is of that one.</summary>
    void ToggleSweep(string path);

    /// <summary>Runs the local search from the present variant, and moves to what it finds. Any change stops it.</summary>
    void Improve();

    /// <summary>Returns why the variant was not saved; null if it was.</summary>
    string? Save(string file);
}
