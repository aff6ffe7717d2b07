using System.CommandLine;
using OffshoreOM.Backends;

namespace OffshoreOM.Cli.Commands;

internal sealed class DevicesCommand : ToolCommand
{
    private readonly Option<bool> json;

    public DevicesCommand()
        : base("devices", "Lists the backends, and why any is unavailable.", "") =>
        json = Added(new Option<bool>("--json") { Description = "Prints the list as JSON." });

    protected override int Execute(ParseResult parsed)
    {
        IReadOnlyList<BackendStatus> backends = Backend.List();
        if (CpuBackend.SlownessWarning is { } handicap)
        {
            Output.Notice(new Notice(handicap, IsWarning: true));
        }

        if (parsed.GetValue(json))
        {
            Output.JsonList("backends", backends, (writer, backend) =>
            {
                writer.WriteString("name", backend.Name);
                writer.WriteBoolean("available", backend.IsAvailable);
                writer.WriteBoolean("gpu", backend.IsGpu);
                writer.WriteBoolean("integrated", backend.IsIntegrated);
                writer.WriteString("device", backend.Device);
                writer.WriteString("driver", backend.Driver);
                writer.WriteString("problem", backend.Problem);
            });
            return ExitCode.Done;
        }

        string?[] automatic = ["cpu", backends.FirstOrDefault(backend => backend.IsDiscreteGpu)?.Name];
        string StatusOf(BackendStatus backend) => !backend.IsAvailable ? "unavailable"
            : automatic.Contains(backend.Name) ? "available (auto)"
            : backend.IsIntegrated ? "available (integrated)"
            : "available";

        Output.Listing(
            backends,
            new("Backend", backend => backend.Name),
            new("Status", StatusOf),
            new(
                "Device and driver",
                backend => string.Join("; ", new[] { backend.Device, backend.Driver, backend.Problem }.OfType<string>())));
        return ExitCode.Done;
    }
}
