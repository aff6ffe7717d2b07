using OffshoreOM.Backends;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>The rate of every device that this machine has, beside plain stepping.</summary>
internal static class SpeedTable
{
    public static int Run()
    {
        Study[] studies = [Study.Load("north-sea"), Study.Load("north-sea-uncertain")];
        double[] plain = Array.ConvertAll(studies, Rates.OfPlainStepping);
        void Row(string backend, string? device, double[] rates) =>
            Console.WriteLine(
                $"| {backend} | {device} | "
                    + $"{string.Join(" | ", rates.Select((rate, study) => $"{rate:N0} | {rate / plain[study]:N1}×"))} |");

        Console.WriteLine(
            "| Backend | Device | north-sea, lifetimes/s | × plain | north-sea-uncertain | × plain |\n|---|---|--:|--:|--:|--:|");
        Row("plain stepping", "one thread, doubles", plain);
        Row("cpu", "one thread", Array.ConvertAll(studies, study => Rates.Of(study, "cpu", threads: 1)));
        foreach (BackendStatus status in Backend.List().Where(status => status.IsAvailable))
        {
            Row(status.Name, status.Device, Array.ConvertAll(studies, study => Rates.Of(study, status.Name)));
        }

        return 0;
    }
}
