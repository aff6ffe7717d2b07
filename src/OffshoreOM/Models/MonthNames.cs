using System.Globalization;

namespace OffshoreOM.Models;

/// <summary>Months in words, from 1 for January.</summary>
internal static class MonthNames
{
    public static string Long(int month) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(month);

    public static string Short(int month) => Long(month)[..3];

    /// <summary>Such as "from November to February" or "in April and October".</summary>
    public static string Span(IEnumerable<int> months)
    {
        SortedSet<int> set = [.. months];
        int[] starts = [.. set.Where(month => !set.Contains(((month + 10) % 12) + 1))];
        return starts.Length == 0 ? "all year"
            : starts.Length == 1 && set.Count > 2 ? $"from {Long(starts[0])} to {Long(((starts[0] + set.Count - 2) % 12) + 1)}"
            : set.Count == 1 ? $"in {Long(set.Min)}"
            : $"in {string.Join(", ", set.SkipLast(1).Select(Long))} and {Long(set.Max)}";
    }
}
