using OffshoreOM.Binding;
using OffshoreOM.Site;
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

    /// <summary>It is in WOMBAT's format, which fixes the units.</summary>
    public bool IsOwnWeather { get; init; }

    public int Years => LastYear - FirstYear + 1;

    public static WombatPeriod Read(Project project, string? otherWeather)
    {
        (WombatMapping config, ImportReport account) = (project.Config, project.Account);
        string own = config.RequiredText("weather"), advice = $"give a file, or {string.Join(" or ", Climates)}";
        string? file = otherWeather is null
            ? project.PathOf("weather", own, message =>
                config.Fault("weather", $"{message}; to use other weather, {advice} with --weather"))
            : File.Exists(otherWeather) ? Path.GetFullPath(otherWeather)
            : Climates.Contains(otherWeather) ? null
            : throw new InputException($"there is no file '{otherWeather}'; {advice}", "--weather");
        WeatherRecord? record = file is null ? null : WeatherReader.Read(file, new WeatherOptions());

        // WOMBAT runs those of the named years that its weather has.
        WeatherRecord? limit = otherWeather is null ? record : null;
        int first = Math.Max(config.Whole("start_year", record?.First.Year), limit?.First.Year ?? 0);
        int last = Math.Min(config.Whole("end_year", record?.Last.Year), limit?.Last.Year ?? int.MaxValue);
        if (last < first)
        {
            throw config.Fault("end_year", "leaves no year from start_year on"
                + (limit is null ? "" : Invariant($" in the weather of {limit.First.Year} to {limit.Last.Year}")));
        }

        account.Approximated.Add(limit is null
            ? $"The weather is {Path.GetFileName(otherWeather)}, in place of the project's {own}"
            : Invariant(
                $"WOMBAT runs the weather of {first} to {last} once. Here each lifetime starts in a random year of the whole record, ")
                + Invariant($"{limit.First.Year} to {limit.Last.Year}"));
        NoteSeasons(config, account, "all vessels");
        (int start, int end) = (config.Whole("workday_start", most: 23), config.Whole("workday_end", most: 24));
        return end > start
            ? new WombatPeriod(first, last, start, end, file, file is null ? otherWeather : null, record is not { Wave: null })
            { IsOwnWeather = otherWeather is null }
            : throw config.Fault("workday_end", "the working day must end after it starts");
    }

    /// <summary>A configuration and a vessel have the same keys for these.</summary>
    public static void NoteSeasons(WombatMapping entry, ImportReport account, string subject)
    {
        entry.Pass("non_operational_end", "reduced_speed_end", "reduced_speed");
        account.LeftOut.AddIf(entry["non_operational_start"] is not null,
            "The season in which vessels may not work, so availability is higher here", subject);
        account.LeftOut.AddIf(entry["reduced_speed_start"] is not null, "The season of reduced speed", subject);
    }
}
