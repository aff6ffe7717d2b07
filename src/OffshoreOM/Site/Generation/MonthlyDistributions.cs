using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace OffshoreOM.Site.Generation;

/// <summary>
/// The seasons of wind or waves. Each calendar month's mean and spread are taken out of the record for fitting.
/// Generated normal scores go back through that month's whole distribution, and so get its skew as well.
/// </summary>
internal sealed class MonthlyDistributions
{
    private readonly ScoreTable[] valueByMonth = new ScoreTable[12];

    /// <param name="record">Hourly values over whole years.</param>
    /// <param name="scores">Receives each hour's distance from its month's mean, in standard deviations.</param>
    public MonthlyDistributions(float[] record, float[] scores)
    {
        for (int month = 1; month <= 12; month++)
        {
            (int first, int count) = HourlyWeather.HoursOfMonth(month);
            int[] hours = [.. Enumerable.Range(0, record.Length / HourlyWeather.HoursPerYear)
                .SelectMany(year => Enumerable.Range((year * HourlyWeather.HoursPerYear) + first, count))];
            double[] values = Array.ConvertAll(hours, hour => (double)record[hour]);

            (double mean, double deviation) = ArrayStatistics.MeanStandardDeviation(values);
            foreach (int hour in hours)
            {
                scores[hour] = deviation > 0 ? (float)((record[hour] - mean) / deviation) : 0;
            }

            Array.Sort(values);
            valueByMonth[month - 1] =
                new ScoreTable(score => SortedArrayStatistics.QuantileCustom(values, Normal.CDF(0, 1, score), QuantileDefinition.Hazen));
        }
    }

    /// <summary>Replaces hourly scores over whole years by the values they stand for.</summary>
    public void ToValues(float[] scores)
    {
        for (int newYear = 0; newYear < scores.Length; newYear += HourlyWeather.HoursPerYear)
        {
            for (int month = 1; month <= 12; month++)
            {
                (int first, int count) = HourlyWeather.HoursOfMonth(month);
                ScoreTable valueOf = valueByMonth[month - 1];
                foreach (ref float score in scores.AsSpan(newYear + first, count))
                {
                    score = valueOf[score];
                }
            }
        }
    }
}
