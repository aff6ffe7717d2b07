using OffshoreOM.Binding;
using OffshoreOM.Site;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using static System.FormattableString;

namespace OffshoreOM.Importing.Wombat;

/// <summary>A project's years, its working day and its weather.</summary>
/// <param name="WeatherFile">Null beside a built-in <paramref name="Climate"/>.</param>
internal sealed record WombatPeriod(
    int FirstYear, int LastYear, int StartHour, int EndHour, string? WeatherFile, string? Climate, bool HasWaves)
{
    private static readonly string[] Climates =
        [.. Enum.GetNames<SyntheticClimate>().Select(name => SectionType.SnakeCase(name).Replace('_', '-'))];

    /// <summary>The weather is the project's own, and so is in m/s and m.</summary>
    public bool IsOwnWeather { get; init; }

    /// <summary>How the file is to be read.</summary>
    public WeatherOptions Columns { get; init; } = new();

    public int Years => LastYear - FirstYear + 1;

    public static WombatPeriod Read(Project project, string? otherWeather)
    {
        (WombatMapping config, ImportReport report) = (project.Config, project.Account);
        string own = config.RequiredText("weather"), advice = $"give a file, or {string.Join(" or ", Climates)}";
        string? file = otherWeather is null
            ? project.PathOf("weather", own, message =>
                config.Fault("weather", $"{message}; to use other weather, {advice} with --weather"))
            : File.Exists(otherWeather) ? Path.GetFullPath(otherWeather)
            : Climates.Contains(otherWeather) ? null
            : throw new InputException($"there is no file '{otherWeather}'; {advice}", "--weather");
        WeatherOptions columns = otherWeather is null ? OwnColumns(file!, report) : new WeatherOptions();
        WeatherRecord? record = file is null ? null : WeatherReader.Read(file, columns);

        // WOMBAT runs those of the named years that its weather has.
        WeatherRecord? limit = otherWeather is null ? record : null;
        int first = Math.Max(config.Whole("start_year", record?.First.Year), limit?.First.Year ?? 0);
        int last = Math.Min(config.Whole("end_year", record?.Last.Year), limit?.Last.Year ?? int.MaxValue);
        if (last < first)
        {
            throw config.Fault("end_year", "leaves no year from start_year on"
                + (limit is null ? "" : Invariant($" in the weather of {limit.First.Year} to {limit.Last.Year}")));
        }

        report.Warnings.AddIf(
            limit is not null && (config.Whole("start_year", first) < first || config.Whole("end_year", last) > last),
            Invariant($"The project names years that its weather lacks. WOMBAT runs only {first} to {last}, and so life_years is ")
                + Invariant($"{last - first + 1}. A study may have a longer life, in which the weather repeats"));
        report.Approximated.AddIf(
            limit?.Wind?.Missing + (limit?.Wave?.Missing ?? 0) > 0,
            "Missing values of the weather are filled from their neighbours or from other years, where WOMBAT takes them for calm");
        report.Approximated.Add(limit is null
            ? $"The weather is {Path.GetFileName(otherWeather)}, in place of the project's {own}"
            : Invariant(
                $"WOMBAT runs the weather of {first} to {last} once. Here each lifetime starts in a random year of the whole record, ")
                + Invariant($"{limit.First.Year} to {limit.Last.Year}"));
        (int start, int end) = (config.Whole("workday_start", most: 23), config.Whole("workday_end", most: 24));
        return end > start
            ? new WombatPeriod(first, last, start, end, file, file is null ? otherWeather : null, record is not { Wave: null })
            { IsOwnWeather = otherWeather is null, Columns = columns }
            : throw config.Fault("workday_end", "the working day must end after it starts");
    }

    /// <summary>A vessel's or a port's working hours, each of which it may leave to the project.</summary>
    public static (int Start, int End) Workday(WombatMapping mapping, (int Start, int End) usual)
    {
        int Hour(string key, int otherwise) => mapping.Whole(key, -1, least: -1, most: 24) is >= 0 and int own ? own : otherwise;
        (int start, int end) = (Hour("workday_start", usual.Start), Hour("workday_end", usual.End));
        return end > start ? (start, end) : throw mapping.Fault("workday_end", "the working day must end after it starts");
    }

    /// <summary>
    /// WOMBAT reads the columns datetime, windspeed and waveheight and no others, and takes one that is missing for zeros.
    /// </summary>
    private static WeatherOptions OwnColumns(string file, ImportReport report)
    {
        string[] names = [.. new WeatherFiles([file], new WeatherOptions()).ColumnNamesSeen];
        string? Named(string name) => names.Contains(name, StringComparer.OrdinalIgnoreCase) ? name : null;
        report.Warnings.AddIf(
            Named("windspeed") is null,
            "The weather has no column windspeed, so WOMBAT runs without wind. Here the wind is found by another name");
        foreach (string other in Named("waveheight") is null ? names.Where(ColumnNames.IsWave) : [])
        {
            report.Warnings.Add(
                "The weather has no column waveheight, so WOMBAT runs without waves, and so does this study. To use another column, "
                    + "set weather.wave_column and each vessel's max_wave_m",
                other);
        }

        return new WeatherOptions
        {
            TimeColumn = Named("datetime"),
            WindColumn = Named("windspeed"),
            WaveColumn = Named("waveheight") ?? WeatherOptions.NoColumn,
        };
    }
}
