using static System.FormattableString;

namespace OffshoreOM.App.Tests;

/// <summary>
/// An event log of 36 turbines from 2011 to 2024. Gearboxes wear out, generators fail at random, and inspections renew nothing.
/// </summary>
internal static class MadeLog
{
    public const string Window = "--turbines 36 --commissioned 2008-06-01 --from 2011-01-01 --until 2024-12-31 --where action=replaced";

    public static void Write(string path)
    {
        var random = new Random(1);
        var start = new DateTime(2008, 6, 1);
        List<string> rows = ["date,turbine,component,action", "2015-05-05,T01,Gearbox,inspected"];
        foreach ((string component, double shape, double scaleDays) in new[] { ("Gearbox", 3.0, 4000.0), ("Generator", 1, 9000) })
        {
            for (int turbine = 1; turbine <= 36; turbine++)
            {
                double Life() => Math.Ceiling(scaleDays * Math.Pow(-Math.Log(1 - random.NextDouble()), 1 / shape));
                for (DateTime date = start.AddDays(Life()); date.Year < 2025; date = date.AddDays(Life()))
                {
                    rows.AddRange(date.Year < 2011 ? [] : [Invariant($"{date:yyyy-MM-dd},T{turbine:00},{component},replaced")]);
                }
            }
        }

        File.WriteAllLines(path, rows);
    }
}
