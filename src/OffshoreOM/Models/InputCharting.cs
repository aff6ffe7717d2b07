using OffshoreOM.Results;
using OffshoreOM.Site;

namespace OffshoreOM.Models;

/// <summary>Draws what a study assumes, so that a reader can judge it: lives, wind and access.</summary>
internal static class InputCharting
{
    private const int MostLines = 8, Points = 60, FastestMps = 35;

    /// <summary>Each as the chance that a new part still works, over as long as most take to fail.</summary>
    /// <param name="horizon">The farm's life, beyond which little matters.</param>
    public static LineChart Lives(string timeLabel, double horizon, IEnumerable<(string Name, Func<double, double> Survival)> parts)
    {
        List<(string Name, Func<double, double> Survival)> all = [.. parts], drawn = [.. all.Take(MostLines)];
        while (horizon > 1e-6 && drawn.Count > 0 && drawn.TrueForAll(part => part.Survival(horizon / 2) < 0.01))
        {
            horizon /= 2;
        }

        // Closer together at first, where short lives end.
        double[] ages = [.. Enumerable.Range(0, Points + 1).Select(point => horizon * point * point / (Points * Points))];
        return new LineChart(
            "How long parts last",
            timeLabel,
            "Still working, %",
            drawn.ConvertAll(part => ChartLine.Of(part.Name, ages.Select(age => (age, Math.Round(100 * part.Survival(age), 2))))))
        {
            Caption = "From new, without maintenance or impacts."
                + (all.Count > MostLines ? $" These are the first {MostLines} of {all.Count}." : ""),
        };
    }

    /// <summary>The wind, and how often each vessel with limits can work. Nothing without weather.</summary>
    public static IEnumerable<LineChart> OfSite(SiteClimate? climate, IEnumerable<(string Name, WeatherLimits Limits)> vessels)
    {
        if (climate is null)
        {
            yield break;
        }

        HourlyWeather? weather = climate.Sample;
        string source = weather is null ? "From the Weibull climate."
            : $"From {Numbers.Count(weather.Years, climate.IsGenerated ? "generated year" : "recorded year")}.";
        yield return Wind(climate, weather) with { Caption = source };

        List<ChartLine> access =
        [
            .. vessels.Where(vessel => weather is not null && vessel.Limits.HasAny)
                .GroupBy(vessel => vessel.Limits.Identity).Take(MostLines)
                .Select(alike =>
                    Access(string.Join(", ", alike.Select(vessel => vessel.Name)), alike.First().Limits.HoursWithin(weather!, climate))),
        ];
        if (access.Count > 0)
        {
            yield return new LineChart("Access by month", "", "Hours within the limits, %", access)
            {
                XNames = [.. Enumerable.Range(1, 12).Select(MonthNames.Short)],
                Caption = $"{source} Work needs several such hours in a row, so it is possible less often.",
            };
        }
    }

    private static LineChart Wind(SiteClimate climate, HourlyWeather? weather)
    {
        double[] hours = new double[FastestMps], energy = new double[FastestMps];
        const int PerMps = 10;
        double[] fine = new double[FastestMps * PerMps];
        foreach (float windMps in weather?.WindMps ?? [])
        {
            fine[Math.Min((int)(windMps * climate.HubWindFactor * PerMps), fine.Length - 1)]++;
        }

        for (int bin = 0; bin < fine.Length; bin++)
        {
            double share = weather is null
                ? climate.ShareOfWindAbove((double)bin / PerMps) - climate.ShareOfWindAbove((bin + 1.0) / PerMps)
                : fine[bin] / weather.WindMps.Length;
            hours[bin / PerMps] += share;
            energy[bin / PerMps] += share * (climate.Curve?.PowerMw((bin + 0.5) / PerMps) ?? 0);
        }

        ChartLine Line(string name, double[] amounts, double total) =>
            ChartLine.Of(name, amounts.Select((amount, bin) => (bin + 0.5, Math.Round(100 * amount / total, 2))));

        return new LineChart(
            "The wind at the hub",
            "Wind speed, m/s",
            "Share in each m/s, %",
            energy.Sum() > 0
                ? [Line("of the hours", hours, 1), Line("of the energy", energy, energy.Sum())]
                : [Line("of the hours", hours, 1)]);
    }

    private static ChartLine Access(string name, HourSet workable)
    {
        double PercentIn(int month)
        {
            ((int first, int count), int years) = (HourlyWeather.HoursOfMonth(month), workable.Hours / HourlyWeather.HoursPerYear);
            int within = Enumerable.Range(0, years).Sum(year => workable.Count((year * HourlyWeather.HoursPerYear) + first, count));
            return Math.Round(100.0 * within / count / years, 2);
        }

        return ChartLine.Of(name, Enumerable.Range(1, 12).Select(month => (month - 1.0, PercentIn(month))));
    }
}
