using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace OffshoreOM.Site.Generation;

/// <summary>
/// Carries wind or waves to standard normal scores and back, through the record's own distribution for each
/// calendar month. That takes out the seasons and the skew, and generated values get both back.
/// </summary>
internal sealed class MonthlyDistributions
{
    private readonly ScoreTable[] valueByMonth = new ScoreTable[12];

    /// <param name="record">Hourly values over whole years.</param>
    /// <param name="scores">Receives the normal score of each hour within its month.</param>
    public MonthlyDistributions(float[] record, float[] scores)
    {
        for (int month = 1; month <= 12; month++)
        {
            (int first, int count) = HourlyWeather.HoursOfMonth(month);
            int[] hours = [.. Enumerable.Range(0, record.Length / HourlyWeather.HoursPerYear)
                .SelectMany(year => Enumerable.Range((year * HourlyWeather.HoursPerYear) + first, count))];
            double[] values = Array.ConvertAll(hours, hour => (double)record[hour]);

            double[] ranks = values.Ranks(RankDefinition.Average);
            for (int i = 0; i < hours.Length; i++)
                scores[hours[i]] = (float)Normal.InvCDF(0, 1, (ranks[i] - 0.5) / hours.Length);

            Array.Sort(values);
            valueByMonth[month - 1] = new ScoreTable(score => SortedArrayStatistics.QuantileCustom(values, Normal.CDF(0, 1, score), QuantileDefinition.Hazen));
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
                    score = valueOf[score];
            }
        }
    }
}
