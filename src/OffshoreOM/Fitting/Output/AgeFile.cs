using OffshoreOM.Fitting.Records;
using OffshoreOM.Results;

namespace OffshoreOM.Fitting.Output;

/// <summary>The table for a study's <c>farm.ages</c>: how old each part is when an event log ends.</summary>
internal static class AgeFile
{
    public const string Name = "ages.csv";

    /// <summary>A turbine whose log ends sooner than the others' is left out, since its parts' ages are no longer known.</summary>
    /// <param name="tasks">The name of the task that stands for each component to be listed.</param>
    public static string Text(FleetAges ages, IEnumerable<(string Component, string Task)> tasks)
    {
        // A study's years are shorter than the calendar's and start on a whole year, but no part may be older than its farm.
        double farmAgeDays = (ages.StartYear - 1) * StudyLife.DaysPerYear;
        Dictionary<ObservedTurbine, int[]> numbers = ages.TurbineNumbers();
        int until = ages.Until;
        var text = new StringWriter();
        var csv = new CsvWriter(text);
        csv.Row(["turbine", "task", "age_days", "logged_as"]);
        foreach ((string task, InstalledPart part, int turbine) in
            from entry in tasks
            join part in ages.Parts on entry.Component equals part.Component
            where part.Turbine.Window.Until == until
            from number in numbers[part.Turbine]
            orderby number
            select (entry.Task, part, number))
        {
            csv.Number(turbine).Text(task);
            (part.AgeDays is { } days ? csv.Number(Math.Min(Math.Round(days), farmAgeDays)) : csv.Text("failed"))
                .Text(part.Turbine.Name ?? "").EndRow();
        }

        return text.ToString();
    }
}
