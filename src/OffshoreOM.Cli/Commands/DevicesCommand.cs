using System.CommandLine;
using OffshoreOM.Backends;

namespace OffshoreOM.Cli;

internal sealed class DevicesCommand : ToolCommand
{
    private readonly Option<bool> json;

    public DevicesCommand()
        : base("devices", "Lists the backends, and why any is unavailable.", "") =>
        json = Added(new Option<bool>("--json") { Description = "Prints the list as JSON." });

    protected override int Execute(ParseResult parsed)
    {
        IReadOnlyList<BackendStatus> backends = Backend.List();
        if (parsed.GetValue(json))
        {
            Output.JsonList("backends", backends, (writer, backend) =>
            {
                writer.WriteString("name", backend.Name);
                writer.WriteBoolean("available", backend.IsAvailable);
                writer.WriteBoolean("gpu", backend.IsGpu);
                writer.WriteString("device", backend.Device);
                writer.WriteString("driver", backend.Driver);
                writer.WriteString("problem", backend.Problem);
            });
            return ExitCode.Done;
        }

        string automatic = backends.FirstOrDefault(backend => backend is { IsGpu: true, IsAvailable: true })?.Name ?? "cpu";
        Output.Listing(
            backends,
            new("Backend", backend => backend.Name),
            new("Status", backend => !backend.IsAvailable ? "unavailable" : backend.Name == automatic ? "available (auto)" : "available"),
            new(
                "Device and driver",
                backend => string.Join("; ", new[] { backend.Device, backend.Driver, backend.Problem }.OfType<string>())));
        return ExitCode.Done;
    }
}
