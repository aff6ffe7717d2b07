using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Dates;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Site.Prices;

/// <summary>The prices of one or more files, joined by time, as a value for each hour of UTC. Nothing is filled in.</summary>
internal sealed class PriceRecord
{
    private const int Day = Stamp.MinutesPerDay;

    private readonly double[] perMwh;

    public PriceRecord(IReadOnlyList<string> paths, PriceOptions options)
    {
        List<string> warnings = [];
        Path = paths.Count == 1 ? paths[0] : $"{paths[0]} and {Numbers.Count(paths.Count - 1)} more";
        List<PriceTable> tables =
            TableFinder.FindAll(paths, Query(options), warnings).ConvertAll(table => new PriceTable(table, options, warnings));
        First = tables[0].Reading;
        string[] currencies = [.. tables.Select(table => table.Reading.Unit.Currency).OfType<string>().Distinct()];
        Currency = currencies.Length < 2 ? currencies.FirstOrDefault()
            : throw new InputException($"The files are in {Prose.List(currencies)}. All must be in one currency.", Path);
        PricedPeriod[] periods = Joined(tables);
        StepMinutes = DeliveryTimes.UsualStep(periods.Select(period => period.Start));
        if (StepMinutes > Day + 60)
        {
            throw new InputException(
                "The prices are more than a day apart. A market needs daily or finer prices; "
                    + "give yearly ones as a schedule of electricity_price_per_mwh.", Path);
        }

        FirstHour = periods[0].Start / 60;
        perMwh = ToHours(periods);
        if (IsDaily)
        {
            warnings.Add("These are daily means, which hide how prices fall in the windy hours of a day.");
        }

        if (perMwh.Count(double.IsNaN) is > 0 and int missing)
        {
            warnings.Add($"{Numbers.Count(missing, "hour has", "hours have")} no price, "
                + $"the first at {Show(FirstHour + Array.FindIndex(perMwh, double.IsNaN))} UTC.");
        }

        Warnings = [.. warnings.Distinct()];
    }

    /// <summary>For faults of the record as a whole.</summary>
    public string Path { get; }

    /// <summary>How the first file was read, which stands for all.</summary>
    public PriceReading First { get; }

    /// <summary>Null if no file states one.</summary>
    public string? Currency { get; }

    /// <summary>The usual length of a period in the files.</summary>
    public int StepMinutes { get; }

    /// <summary>Counted from the start of the year 1, in UTC.</summary>
    public int FirstHour { get; }

    public int LastHour => FirstHour + perMwh.Length - 1;

    /// <summary>The prices of the hours that have one.</summary>
    public IEnumerable<double> Prices => perMwh.Where(double.IsFinite);

    public IReadOnlyList<string> Warnings { get; }

    private bool IsDaily => StepMinutes >= Day - 60;

    /// <summary>The price for each MWh in an hour, in the files' currency; NaN where there is none.</summary>
    public double this[int hour] => hour >= FirstHour && hour <= LastHour ? perMwh[hour - FirstHour] : double.NaN;

    public static string Show(int hour) => WeatherRecord.Show(Stamp.ToDateTime(60 * hour));

    /// <summary>Tells a file of prices from weather, where no study says which it is.</summary>
    public static bool IsOne(string path, PriceOptions options)
    {
        try
        {
            FileTable table = TableFinder.Find(DataSource.In(path)[0], Query(options));
            bool namesPrices = table.Columns.Any(column => PriceColumns.IsPrice(column.Label))
                || table.Preamble.Any(line => PriceColumns.IsPrice(line) && line.Contains("MWh", StringComparison.OrdinalIgnoreCase));
            return (namesPrices || options.TimeZone is not null)
                && !table.Columns.Any(column => ColumnNames.WindSpeed(column.Name) > NameMatch.None || ColumnNames.IsWave(column.Name));
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static TableQuery Query(PriceOptions options) =>
        new(names => names.Count(name => DeliveryColumns.IsTimeName(name) || PriceColumns.IsPrice(name) || name == options.PriceColumn))
        {
            HoldsRecords = true,
            Sheet = options.Sheet,
            SheetSetting = PriceOptions.SheetSetting.ToString(),
        };

    /// <summary>Downloads may overlap, but must then agree.</summary>
    private static PricedPeriod[] Joined(List<PriceTable> tables)
    {
        Dictionary<int, PricedPeriod> byStart = [];
        foreach (PricedPeriod period in tables.SelectMany(table => table.Periods))
        {
            if (!byStart.TryAdd(period.Start, period) && byStart[period.Start] is var other && other.PerMwh != period.PerMwh)
            {
                throw period.Row.Fault(
                    $"The period from {WeatherRecord.Show(Stamp.ToDateTime(period.Start))} UTC has another price at "
                        + $"{TableRow.FilesAndLines([other.Row])}. "
                        + $"If the file holds several series, pick one with {PriceOptions.WhereSetting}. "
                        + $"If its clock repeats an hour in autumn, name it with {PriceOptions.ZoneSetting}.");
            }
        }

        PricedPeriod[] periods = [.. byStart.Values];
        Array.Sort([.. byStart.Keys], periods);
        return periods;
    }

    /// <summary>Shorter periods are averaged, and a longer one gives its price to each of its hours.</summary>
    private double[] ToHours(PricedPeriod[] periods)
    {
        int LastHourOf(int index)
        {
            // A day has 23 or 25 hours when the clock changes.
            int start = periods[index].Start, untilNext = index + 1 < periods.Length ? periods[index + 1].Start - start : Day;
            int minutes = !IsDaily ? StepMinutes : untilNext <= Day + 60 ? untilNext : Day;
            return minutes <= 60 ? start / 60 : (start + minutes - 1) / 60;
        }

        var sums = new (double Sum, int Count)[LastHourOf(periods.Length - 1) - FirstHour + 1];
        for (int index = 0; index < periods.Length; index++)
        {
            for (int hour = (periods[index].Start / 60) - FirstHour; hour <= LastHourOf(index) - FirstHour; hour++)
            {
                sums[hour] = (sums[hour].Sum + periods[index].PerMwh, sums[hour].Count + 1);
            }
        }

        return Array.ConvertAll(sums, hour => hour.Sum / hour.Count);
    }
}
