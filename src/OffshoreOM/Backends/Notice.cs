namespace OffshoreOM.Backends;

/// <summary>Something that befell a backend, such as a worker joining. A warning is also kept in the result's notes.</summary>
internal sealed record Notice(string Text, bool IsWarning = false);
