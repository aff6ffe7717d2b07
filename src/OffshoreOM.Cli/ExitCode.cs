using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Disagreement = 3;
    public const int Interrupted = 130;

    /// <summary>The outcome that speaks for a batch.</summary>
    public static int Gravest(IReadOnlyCollection<int> codes) => Array.Find([Interrupted, Failed, BadInput, Disagreement], codes.Contains);

    /// <summary>Runs a piece of work, and turns whatever goes wrong into messages and a code.</summary>
    public static int Of(Func<int> work)
    {
        try
        {
            return work();
        }
        catch (Exception error)
        {
            return Report(error);
        }
    }

    private static int Report(Exception error)
    {
        switch (error)
        {
            case AggregateException { InnerException: { } inner }:
                return Report(inner);
            case OperationCanceledException:
                return Interrupted;
            case InputException input:
                foreach (Fault fault in input.ToolFaults)
                {
                    Output.Message($"error: {fault}");
                }

                return BadInput;
            default:
                Output.Message($"failed: {error.Message}");
                if (Environment.GetEnvironmentVariable("OFFSHORE_OM_TRACE") is not null)
                {
                    Output.Status(error + Environment.NewLine);
                }

                return Failed;
        }
    }
}
