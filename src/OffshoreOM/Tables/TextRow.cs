using System.Text.RegularExpressions;

namespace OffshoreOM.Tables;

/// <summary>One of a file's first rows, before it is known whether it is a title, a header or data.</summary>
/// <param name="IsMarked">Whether it starts with a mark of comments.</param>
internal sealed partial record TextRow(int Line, string[] Cells, bool IsMarked)
{
    /// <summary>See <see cref="RowReader.HasRowName"/>.</summary>
    public bool HasRowName { get; init; }

    /// <summary>How many cells are numbers, dates or times.</summary>
    public int Values { get; } = Cells.Count(CellText.IsValue);

    /// <summary>A row of data may hold some words, such as a station's name. A name beside one number is metadata.</summary>
    public bool IsData => !IsLevels && (Values >= 2 ? Words <= 5 * Values : Values == 1 && Words == 0);

    /// <summary>A row such as "height, 10, 80", which gives each column a height or an air density.</summary>
    public bool IsLevels { get; } =
        Cells.Length > 1 && (IsTitledNumbers(Cells) || (Cells.Length > 2 && IsTitledNumbers([.. Enumerable.Reverse(Cells)])));

    /// <summary>Such as "m/s" under the wind. A lone M or W is more likely a name.</summary>
    public bool HasUnits => Cells.Select(cell => cell.Trim('#', ' ', '(', ')', '[', ']')).Any(cell =>
        cell is "m" || (cell.Length > 1 && (Units.Speed.Named(cell) ?? Units.Power.Named(cell) ?? Units.Length.Named(cell)) is not null
            && !cell.Equals("mm", StringComparison.OrdinalIgnoreCase)));

    /// <summary>Whether it may be a line of units under a header of records, such as "(days)" or "EUR/MWh".</summary>
    public bool IsUnits => Values == 0 && !IsComment && Cells.Any(cell => RecordUnit().IsMatch(cell));

    /// <summary>See <see cref="RowReader.IsComment"/>.</summary>
    public bool IsComment { get; init; }

    /// <summary>How unlike a header the row starts: 0 for plain, 1 for a mark, and 2 for a lead-in such as "Contents: ".</summary>
    public int RemarkLevel =>
        (LeadIn().IsMatch(string.Join(' ', Cells.Take(2))) && Cells[0].Contains(':'))
            || Cells.Any(cell => cell is ['#', ' ', ..] && LeadIn().IsMatch(cell)) ? 2
        : IsMarked ? 1
        : 0;

    public string[] Names =>
        [.. Cells.Select(cell => string.Join(' ', cell.TrimStart('#').Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)))];

    private int Words { get; } = Cells.Count(cell => !CellText.IsBlank(cell) && !CellText.IsValue(cell));

    /// <summary>Whether it has a word or nothing where the next row has its time or speed, and numbers after that.</summary>
    public bool IsHeaderOfNumbers(TextRow next) =>
        (Cells[0] is [] || !CellText.HasDigit(Cells[0].AsSpan(0, 1))) && !CellText.IsValue(Cells[0]) && CellText.IsValue(next.Cells[0])
            && HasOnlyNumbersAfterFirst(Cells);

    /// <summary>A remark may end the row.</summary>
    private static bool IsTitledNumbers(string[] cells) => LevelsTitle().IsMatch(cells[0])
        && (HasOnlyNumbersAfterFirst(cells)
            || (cells.Length > 3 && !CellText.HasDigit(cells[^1]) && HasOnlyNumbersAfterFirst(cells[..^1])));

    private static bool HasOnlyNumbersAfterFirst(string[] cells) => cells.Skip(1).Any(cell => CellText.TryNumber(cell, out _))
        && cells.Skip(1).All(cell => CellText.IsBlank(cell) || CellText.TryNumber(cell, out _));

    [GeneratedRegex(
        @"^\W*((hub|sensor|measur\w+|air)[ _]?)?(heights?|levels?|z|hoogte|(mess)?h(ö|oe)he|hauteur"
            + @"|density|rho|(luft)?dichte)(?![\p{L}0-9])",
        RegexOptions.IgnoreCase)]
    private static partial Regex LevelsTitle();

    [GeneratedRegex(@"^[(\[]|/ ?[km]wh|^(hours?|hrs?|h|days?|d|weeks?|months?|years?|miles|km|cycles|m|m/s|[km]w|[€£$%]|k?(eur|gbp|usd))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex RecordUnit();

    [GeneratedRegex(@"^\W*\p{L}[\p{L} ]*: ")]
    private static partial Regex LeadIn();
}
