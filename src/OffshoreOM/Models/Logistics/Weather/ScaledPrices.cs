using OffshoreOM.Binding;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Weather;

/// <summary>Hourly prices in the whole numbers with which the kernel works.</summary>
internal sealed record ScaledPrices
{
    /// <summary>With 15 bits of power, a month's products then sum within 56 bits.</summary>
    private const int PriceBits = 30;

    private readonly int unitBits;

    private ScaledPrices(MarketPrices prices)
    {
        double[] perMwh = [.. prices.Series.PerMwh];
        double highest = perMwh.Max();
        unitBits = highest > 0 ? PriceBits - 1 - Math.ILogB(highest) : 0;
        Words = [.. perMwh.Select(price => (int)Math.Round(Math.ScaleB(Math.Max(0, price), unitBits)))];
        Identity = prices.Identity;

        long dearestMonth = 1;
        for (int day = 0, days; day < Words.Length / Calendar.HoursPerDay; day += days)
        {
            Calendar.MonthOf(day, out days);
            dearestMonth = Math.Max(dearestMonth,
                new ArraySegment<int>(Words, day * Calendar.HoursPerDay, days * Calendar.HoursPerDay).Sum(price => (long)price));
        }

        int monthBits = WeatherLayout.PowerBits + (int)long.Log2(dearestMonth * Calendar.MinutesPerHour) + 1;
        Layout = new MarketLayout
        {
            Years = Words.Length / Calendar.HoursPerYear,
            FollowsWeather = prices.Series.FollowsWind ? 1 : 0,
            ValueShift = Math.Max(0, monthBits - 31),
        };
    }

    public int[] Words { get; }

    public string Identity { get; }

    /// <summary>Without its place in the table.</summary>
    public MarketLayout Layout { get; }

    /// <summary>A unit of the tallies of value is worth a unit of the tallies of energy at this price.</summary>
    public double UnitPricePerMwh => Math.ScaleB(ExchangeRate, Layout.ValueShift - unitBits);

    private double ExchangeRate { get; init; }

    /// <summary>Cases that differ only in the exchange rate share the words.</summary>
    public static ScaledPrices Of(MarketPrices prices, StudyInputs inputs) =>
        inputs.Cached($"scaled {prices.Identity}", () => new ScaledPrices(prices)) with { ExchangeRate = prices.ExchangeRate };
}
