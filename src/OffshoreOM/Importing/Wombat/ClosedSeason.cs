namespace OffshoreOM.Importing.Wombat;

/// <summary>The dates between which a vessel may not work. A configuration, a port and a vessel may each give some.</summary>
internal static class ClosedSeason
{
    private const int PlainYear = 2001;

    /// <summary>
    /// The months of which half or more is closed, as a list in the study's syntax; null if there are none. Like WOMBAT, it takes the
    /// earliest start and the latest end that the sources give.
    /// </summary>
    public static string? Months(IReadOnlyList<WombatMapping> sources, ImportReport report, string vessel)
    {
        int? Day(WombatMapping source, string key) => WombatDates.Of(source, key) is { } date
            ? new DateTime(PlainYear, date.Month, Math.Min(date.Day, DateTime.DaysInMonth(PlainYear, date.Month))).DayOfYear
            : null;
        foreach (WombatMapping source in sources)
        {
            source.Pass("reduced_speed_end", "reduced_speed");
            report.LeftOut.AddIf(source["reduced_speed_start"] is not null, "The season of reduced speed", vessel);
        }

        if ((sources.Min(source => Day(source, "non_operational_start")), sources.Max(source => Day(source, "non_operational_end")))
            is not (int first, int last))
        {
            return null;
        }

        bool IsClosed(int day) => first <= last ? day >= first && day <= last : day >= first || day <= last;
        double[] closedShares = [.. Enumerable.Range(1, 12).Select(month =>
            Enumerable.Range(new DateTime(PlainYear, month, 1).DayOfYear, DateTime.DaysInMonth(PlainYear, month))
                .Average(day => IsClosed(day) ? 1.0 : 0))];
        report.Approximated.AddIf(closedShares.Any(share => share is > 0 and < 1), "A closed season is rounded to whole months", vessel);
        int[] months = [.. Enumerable.Range(1, 12).Where(month => closedShares[month - 1] >= 0.5)];
        return months.Length > 0 ? StudyText.List(months) : null;
    }
}
