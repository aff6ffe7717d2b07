using System.CommandLine;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class CertificatesCommand : ToolCommand
{
    private const int MostDays = 3650;

    private readonly Argument<string> directory;
    private readonly Option<int> days;

    public CertificatesCommand()
        : base("certificates", "Makes the files for mutual TLS between a coordinator and its workers.", "certificates --days 90")
    {
        directory = Added(new Argument<string>("DIR") { Description = "The folder to make them in." });
        days =
            Added(new Option<int>("--days") { Description = "How long they are valid.", HelpName = "N", DefaultValueFactory = _ => 365 });
    }

    protected override int Execute(ParseResult parsed)
    {
        if (parsed.GetValue(days) is < 1 or > MostDays)
        {
            throw new InputException($"expected a whole number from 1 to {MostDays}", days.Name);
        }

        string folder = parsed.GetRequiredValue(directory);
        DateTimeOffset now = DateTimeOffset.UtcNow, until = now.AddDays(parsed.GetValue(days));
        CertificateMaker.Write(folder, now, until);
        Output.Text(output => output.WriteLine(
            $"Wrote certificates to {folder}, valid until {until:yyyy-MM-dd}. "
                + $"Pass --tls {folder} to the coordinator and every worker, and keep it private: whoever has a copy can join."));
        return ExitCode.Done;
    }
}
