using System.Runtime.CompilerServices;

namespace OffshoreOM.Site.Generation;

/// <summary>exp(logMedian + logAmplitude × season + logSd × score), where the season is a cosine that peaks in mid-January.</summary>
internal readonly struct SeasonalLognormal(double logMedian, double logAmplitude, double logSd)
{
    private const int RoughestHour = 360;

    private readonly float[] medians = Medians(logMedian, logAmplitude);
    private readonly ScoreTable factors = new(score => Math.Exp(logSd * score));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float At(int hourOfYear, float score) => medians[hourOfYear] * factors[score];

    private static float[] Medians(double logMedian, double logAmplitude)
    {
        var medians = new float[HourlyWeather.HoursPerYear];
        for (int hour = 0; hour < medians.Length; hour++)
        {
            medians[hour] = (float)Math.Exp(logMedian + (logAmplitude * Math.Cos(2 * Math.PI * (hour - RoughestHour) / medians.Length)));
        }

        return medians;
    }
}
