namespace OffshoreOM.Site.Dates;

/// <summary>
/// Two-digit years are read as 1950 to 2049, which would put the early years of an older record at its end. The order of the rows shows
/// their true century.
/// </summary>
internal static class Centuries
{
    /// <summary>The times moved by whole centuries so that they are in order; null if they already are, or cannot be.</summary>
    public static List<int>? Correct(List<int> minutes)
    {
        if (IsOrdered(minutes))
        {
            return null;
        }

        int[] years = [.. minutes.Select(time => Stamp.ToDateTime(time).Year)];
        for (int row = 1; row < years.Length; row++)
        {
            years[row] -= 100 * (int)Math.Round((years[row] - years[row - 1]) / 100.0);
        }

        int shift = -100 * (int)Math.Ceiling((years.Max() - Stamp.LastShortYear) / 100.0);
        if (years.Min() + shift < Stamp.FirstYear)
        {
            return null;
        }

        List<int> mended = [.. minutes.Select(Stamp.ToDateTime).Select((time, row) =>
            (int)(time.AddYears(years[row] + shift - time.Year).Ticks / TimeSpan.TicksPerMinute))];
        return IsOrdered(mended) ? mended : null;
    }

    /// <summary>Whether the times run oldest first or newest first. Only a jump of over a year the other way counts as disorder.</summary>
    private static bool IsOrdered(List<int> minutes)
    {
        const int Slack = 366 * Stamp.MinutesPerDay;
        IEnumerable<int> steps = minutes.Zip(minutes.Skip(1), (earlier, later) => later - earlier);
        return steps.Sum(Math.Sign) >= 0 ? steps.All(step => step > -Slack) : steps.All(step => step < Slack);
    }
}
