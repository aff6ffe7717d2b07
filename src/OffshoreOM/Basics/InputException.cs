using OffshoreOM.Basics;

namespace OffshoreOM.Studies;

/// <summary>One thing wrong with a study, a data file or an option.</summary>
/// <param name="Message">The cause, and what is allowed or what settles it.</param>
/// <param name="File">The file, parameter or property that holds the fault, if there is one.</param>
/// <param name="Line">Counted from 1; 0 where the fault has no line.</param>
/// <param name="Key">The dotted path of the study key, if the fault is in one.</param>
public sealed record Fault(string Message, string? File = null, int Line = 0, string? Key = null)
{
    public override string ToString()
    {
        string? place = Line > 0 ? FormattableString.Invariant($"{File}:{Line}") : File;
        return string.Join(": ", new[] { place, Key, Message }.Where(part => !string.IsNullOrEmpty(part)));
    }
}

/// <summary>Bad input, which the user can put right. The tool exits with code 2.</summary>
public sealed class InputException(IReadOnlyList<Fault> faults)
    : Exception(string.Join(Environment.NewLine, faults.Select(LibraryTerms.Of)))
{
    public InputException(string message, string? file = null, int line = 0, string? key = null)
        : this([new Fault(message, file, line, key)])
    {
    }

    /// <summary>Every cause, in the terms of study keys and of the library's parameters and properties.</summary>
    public IReadOnlyList<Fault> Faults => field ??= [.. ToolFaults.Select(LibraryTerms.Of)];

    /// <summary>The faults as they were written, which name the tool's flags. Code that passes faults on must take these.</summary>
    internal IReadOnlyList<Fault> ToolFaults { get; } = faults;

    internal string ToolMessage => string.Join(Environment.NewLine, ToolFaults);
}
