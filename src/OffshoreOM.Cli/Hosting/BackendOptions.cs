using System.CommandLine;
using OffshoreOM.Backends;

namespace OffshoreOM.Cli;

/// <summary>Where a command runs its lifetimes.</summary>
internal sealed class BackendOptions
{
    private readonly Option<string> backend = new("--backend")
    {
        Description = "auto (the default), cpu, cpu-scalar, ilgpu-cpu, cuda[:N] or opencl[:N].",
        HelpName = "NAME",
    };

    private readonly Option<int?> threads = new("--threads") { Description = "Threads on the processor. All cores by default.", HelpName = "N" };

    /// <param name="choosesBackend">False for a command that names its backends in another way.</param>
    public BackendOptions(Command command, bool choosesBackend = true)
    {
        backend.Hidden = !choosesBackend;
        command.Add(backend);
        command.Add(threads);
    }

    public string? NameGiven(ParseResult parsed) => parsed.GetValue(backend);

    public Backend Open(string name, ParseResult parsed) => Backend.Open(name, parsed.GetValue(threads));
}
