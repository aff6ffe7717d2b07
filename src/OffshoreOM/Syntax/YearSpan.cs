using System.Globalization;

namespace OffshoreOM.Syntax;

/// <summary>A key of a schedule: "3-20" for those years, or "3" for that year and all until the next key.</summary>
internal readonly record struct YearSpan(int First, int? Last)
{
    /// <summary>Null if the text is neither form.</summary>
    public static YearSpan? Parse(string text) => text.Split(['-', '–'], StringSplitOptions.TrimEntries) switch
    {
        [string first] when Year(first) is { } year => new(year, null),
        [string first, string last] when Year(first) is { } from && Year(last) is { } to => new(from, to),
        _ => null,
    };

    private static int? Year(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int year) ? year : null;
}
