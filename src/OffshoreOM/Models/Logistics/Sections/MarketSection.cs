using OffshoreOM.Binding;
using OffshoreOM.Site;
using OffshoreOM.Site.Prices;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;

namespace OffshoreOM.Models.Logistics.Sections;

/// <summary>The market's price in every hour of a case, in the study's currency.</summary>
/// <param name="Identity">Equal for two cases whose <paramref name="Series"/> is the same.</param>
internal sealed record MarketPrices(PriceYears Series, double ExchangeRate, string Identity)
{
    /// <summary>The price for each MWh in an hour of <see cref="Series"/>. It may be negative.</summary>
    public double this[int hour] => ExchangeRate * Series.PerMwh[hour];
}

/// <summary>A record of hourly market prices, and how to read it.</summary>
internal sealed class MarketSection
{
    private const string Path = "market";

    [Key("A record of prices, as it was downloaded. The files of a list or a pattern are joined by time.")]
    public required FileSet File { get; init; }

    [Key(
        "The share of the market's price that an MWh earns, beside any fixed price. It may be a schedule, and is 1 without a fixed price.",
        Min = 0,
        Max = 10,
        NeedsValue = true)]
    public Schedule? Share { get; init; }

    [Key("The file's column of prices, by name or number, where it has several areas or currencies.")]
    public string? PriceColumn { get; init; }

    [Key("Picks one series of several, by the value of a column, as in { PriceArea: DK1 }.", MaxCount = 20)]
    public IReadOnlyDictionary<string, string>? Where { get; init; }

    [Key("The clock of the file's times, such as Europe/Berlin, UTC or UTC+01:00. By default the file tells it.")]
    public string? TimeZone { get; init; }

    [Key("The order of the file's dates: day-first, month-first or year-first. By default the whole column decides.")]
    public string? DateFormat { get; init; }

    [Key("The workbook's sheet, where several hold prices.")]
    public string? Sheet { get; init; }

    [Key(
        "What one unit of the file's currency is worth in the study's. It is required where they differ.",
        Unit = "currency",
        Min = 1e-6,
        Max = 1e6)]
    public double? ExchangeRate { get; init; }

    /// <summary>
    /// Reads the files once for all cases, and warns of what was assumed. Null after a fault, which the context then holds.
    /// </summary>
    /// <param name="currency">The study's.</param>
    /// <param name="weather">Any series of the case's weather. Only its dates matter, and generated weather has none.</param>
    public MarketPrices? Resolve(StudyContext context, string currency, HourlyWeather? weather)
    {
        StudyInputs inputs = context.Inputs;
        var options = new PriceOptions
        {
            PriceColumn = PriceColumn,
            Where = [.. Where?.Select(entry => new Condition(entry.Key, entry.Value)) ?? []],
            TimeZone = TimeZone,
            DateFormat = DateFormat,
            Sheet = Sheet,
            Currency = currency,
        };
        string reading = $"prices {string.Concat(File.FullPaths.Select(file => inputs.Hashes[file]))} {options.Identity()}";
        RecordClock? clock = weather?.Clock;
        string identity = $"{reading} {clock?.FirstHour} {clock?.Hours} {clock?.StatedOffsetMinutes} {clock?.Zone}";
        try
        {
            PriceRecord record = inputs.Cached(reading, () => new PriceRecord(File.FullPaths, options));
            if (!HasCurrency(record, context, currency))
            {
                return null;
            }

            PriceYears series = inputs.Cached(identity, () => PriceYears.Of(record, clock));
            foreach (string note in record.Warnings.Select(warning => $"{System.IO.Path.GetFileName(record.Path)}: {warning}")
                .Concat(series.Notes))
            {
                inputs.Warn(note);
            }

            return new MarketPrices(series, ExchangeRate ?? 1, identity);
        }
        catch (InputException error)
        {
            foreach (Fault fault in error.ToolFaults)
            {
                context.Add(fault with { Key = $"{Path}.file" });
            }

            return null;
        }
    }

    private bool HasCurrency(PriceRecord record, StudyContext context, string currency)
    {
        bool? isSame = record.Currency is { } own ? PriceUnit.AreSame(own, currency) : null;
        if (isSame is false && ExchangeRate is null)
        {
            context.Fault(
                $"{Path}.exchange_rate",
                $"is required, since the prices are in {record.Currency} and the study is in {currency}; "
                    + $"give the {currency} that one {record.Currency} buys");
            return false;
        }

        if (isSame is null && ExchangeRate is null)
        {
            context.Inputs.Warn($"The market's file states no currency, so its prices are taken to be in {currency} per MWh.");
        }
        else if (isSame is true && ExchangeRate is not (null or 1))
        {
            context.Inputs.Warn($"{Path}.exchange_rate scales the market's prices, although they are in {currency} already.");
        }

        return true;
    }
}
