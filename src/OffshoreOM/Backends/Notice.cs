namespace OffshoreOM.Backends;

/// <summary>Something that befell a backend, such as a worker joining. A warning is also kept in the result's notes.</summary>
internal sealed record Notice(string Text, bool IsWarning = false)
{
    /// <summary>It only says how far a long batch has come, in words that can follow the name of a stage.</summary>
    public bool IsProgress { get; init; }
}
