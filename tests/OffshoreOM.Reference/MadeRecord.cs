using OffshoreOM.Studies;

namespace OffshoreOM.Reference;

/// <summary>The condition-based example under a weather record that is made from a formula.</summary>
internal static class MadeRecord
{
    /// <param name="weatherAt">By the hour, counted in years of 365 days.</param>
    public static Study Example(int years, Func<int, (double WaveM, double WindMps)> weatherAt, params string[] overrides)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("offshore-om-");
        try
        {
            File.WriteAllLines(
                Path.Combine(folder.FullName, "record.csv"), Rows(years, weatherAt).Prepend("time,wave height (m),wind speed (m/s)"));
            return Study
                .Parse("{ extends: condition-based, weather: { file: record.csv, start: first } }", folder.FullName)
                .With(overrides);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<string> Rows(int years, Func<int, (double WaveM, double WindMps)> weatherAt)
    {
        int hour = 0;
        for (var time = new DateTime(2001, 1, 1); time.Year < 2001 + years; time = time.AddHours(1))
        {
            // The reader drops leap days.
            var (wave, wind) = weatherAt(time is { Month: 2, Day: 29 } ? hour : hour++);
            yield return FormattableString.Invariant($"{time:s},{wave:F9},{wind:F9}");
        }
    }
}
