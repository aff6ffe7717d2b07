using OffshoreOM.Site.Weather;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Prices;

/// <summary>What the user has said about a file of prices. Whatever is left out is read from the file.</summary>
internal sealed record PriceOptions
{
    public static readonly FileSetting ColumnSetting = new("market", "price_column");
    public static readonly FileSetting WhereSetting = new("market", "where");
    public static readonly FileSetting ZoneSetting = new("market", "time_zone");
    public static readonly FileSetting DateFormatSetting = new("market", "date_format");
    public static readonly FileSetting SheetSetting = new("market", "sheet");

    public string? PriceColumn { get; init; }

    public IReadOnlyList<Condition> Where { get; init; } = [];

    public string? TimeZone { get; init; }

    public string? DateFormat { get; init; }

    public string? Sheet { get; init; }

    /// <summary>Where a file gives one price in several currencies, this one is read.</summary>
    public string Currency { get; init; } = "EUR";

    /// <summary>Equal for equal options.</summary>
    public string Identity() => $"{this} {string.Join(' ', Where)}";
}
