using System.CommandLine;
using System.Text.Json.Nodes;
using OffshoreOM.Basics;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Results;
using OffshoreOM.Site;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Prices;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Cli.Commands;

internal sealed class InspectCommand : ToolCommand
{
    private readonly Argument<string[]> files;
    private readonly Option<string> windColumn, waveColumn, timeColumn, powerColumn, priceColumn, timeZone;
    private readonly Option<string> windUnit, waveUnit, powerUnit, height, hubHeight, dateFormat, sheet;
    private readonly Option<string> latitude, longitude, name, ratedPower, airDensity;
    private readonly Option<string[]> where;
    private readonly Option[] settings;
    private readonly OutputOptions output;

    public InspectCommand()
        : base("inspect", "Shows how a weather record, a power curve or a file of prices is read.", "metocean.csv --hub-height-m 120")
    {
        Option<string> Text(string name, string value, string description) =>
            Added(new Option<string>(name) { HelpName = value, Description = description });
        files = Added(new Argument<string[]>("FILE")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "Weather in NetCDF, text, a workbook or Parquet, where several files are joined by time; market prices; "
                + "or one power curve.",
        });
        latitude =
            Text(FileSetting.Latitude.Option, "DEGREES", "North. With --longitude, it picks the nearest cell of a grid that has data.");
        longitude = Text(FileSetting.Longitude.Option, "DEGREES", "East. West is negative.");
        where = Added(new Option<string[]>(FileSetting.Where.Option)
        {
            HelpName = "COLUMN=VALUE",
            Description = "Picks one station, curve or price area of several. It may be repeated.",
        });
        windColumn = Text(FileSetting.WindColumn.Option, "COLUMN", "The wind speed, by name or number, or two components as in u10,v10.");
        waveColumn = Text(FileSetting.WaveColumn.Option, "COLUMN", "The significant wave height, by name or number, or none.");
        timeColumn = Text(FileSetting.TimeColumn.Option, "COLUMN", "The dates, by name or number, or several columns as in date,hour.");
        powerColumn = Text(FileSetting.PowerColumn.Option, "COLUMN", "A curve's power, by name or number.");
        windUnit = Text(FileSetting.WindUnit.Option, "UNIT", $"One of {Units.Speed.Choices}.");
        waveUnit = Text(FileSetting.WaveUnit.Option, "UNIT", $"One of {Units.Length.Choices}.");
        powerUnit = Text(FileSetting.PowerUnit.Option, "UNIT", $"One of {Units.Power.Choices}.");
        height = Text(FileSetting.Height.Option, "METRES", "The height at which the wind was measured.");
        hubHeight = Text(
            "--hub-height-m", "METRES", $"Of several heights, the nearest to this is read. {WeatherOptions.UsualHubHeightM} by default.");
        dateFormat = Text(FileSetting.DateFormat.Option, "FORMAT", "day-first, month-first, year-first, or a pattern such as dd.MM.yyyy.");
        sheet = Text(FileSetting.WeatherSheet.Option, "NAME", "A workbook's sheet.");
        name = Text(FileSetting.TurbineName.Option, "TURBINE", "The turbine to take from a library of curves.");
        ratedPower = Text(FileSetting.RatedPower.Option, "MW", "Scales a normalised curve, and caps one of power coefficients.");
        airDensity =
            Text(FileSetting.AirDensity.Option, "DENSITY", "Of a table's densities, the nearest to this is read. 1.225 by default.");
        priceColumn = Text(PriceOptions.ColumnSetting.Option, "COLUMN", "The market price, by name or number.");
        timeZone = Text(PriceOptions.ZoneSetting.Option, "ZONE", "The clock of a file of prices, such as Europe/Berlin, UTC or UTC+01:00.");
        settings = [.. Options];
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        bool printsJson = output.Read(parsed).PrintsJson;
        IReadOnlyList<string> paths = DataSource.Expand(parsed.GetRequiredValue(files));
        var curveOptions = new CurveOptions(
            parsed.GetValue(windColumn),
            parsed.GetValue(windUnit),
            parsed.GetValue(powerColumn),
            parsed.GetValue(powerUnit),
            parsed.GetValue(sheet),
            parsed.GetValue(name))
        {
            RatedPowerMw = Number(parsed, ratedPower, "a power", 0.001, CurveReader.MaxPowerMw, "MW"),
            AirDensityKgPerM3 = Number(parsed, airDensity, "a density", 0.5, 2, "kg/m3") ?? PowerCurve.StandardAirDensityKgPerM3,
            Where = [.. (parsed.GetValue(where) ?? []).Select(ConditionOf)],
        };
        var weatherOptions = new WeatherOptions
        {
            WindColumn = curveOptions.WindColumn,
            WaveColumn = parsed.GetValue(waveColumn),
            TimeColumn = parsed.GetValue(timeColumn),
            WindUnit = curveOptions.WindUnit,
            WaveUnit = parsed.GetValue(waveUnit),
            HeightM = Metres(parsed, height),
            HubHeightM = Metres(parsed, hubHeight),
            DateFormat = parsed.GetValue(dateFormat),
            Sheet = curveOptions.Sheet,
            Site = SiteOf(parsed),
            Where = curveOptions.Where,
        };

        var priceOptions = new PriceOptions
        {
            PriceColumn = parsed.GetValue(priceColumn),
            Where = curveOptions.Where,
            TimeZone = parsed.GetValue(timeZone),
            DateFormat = weatherOptions.DateFormat,
            Sheet = curveOptions.Sheet,
        };

        if (FileKind.IsPrices(paths[0], priceOptions, weatherOptions, curveOptions))
        {
            var record = new PriceRecord(paths, priceOptions);
            Option[] read = [priceColumn, where, timeZone, dateFormat, sheet];
            string[] warnings = [.. record.Warnings, .. WithoutEffect(parsed, [.. settings.Except(read)], "prices")];
            Show(printsJson ? PriceInspection.Json(record, warnings) : null, PriceInspection.Lines(record), warnings);
        }
        else if (paths is [var path] && FileKind.IsPowerCurve(path, weatherOptions, curveOptions))
        {
            TabulatedCurve curve = PowerCurve.FromFile(path, curveOptions);
            Option[] idle = [waveColumn, timeColumn, waveUnit, height, hubHeight, dateFormat, latitude, longitude, timeZone];
            idle = curve.Source.UsesAirDensity ? idle : [.. idle, airDensity];
            string[] warnings = [.. curve.Source.Warnings, .. WithoutEffect(parsed, idle, "this power curve")];
            Show(printsJson ? InspectionJson.Of(curve, warnings) : null, InspectionText.Of(curve), warnings);
        }
        else
        {
            var summary = new WeatherSummary(new WeatherFiles(paths, weatherOptions).Read(weatherOptions.HubHeightM));
            Option[] idle = [powerColumn, powerUnit, name, ratedPower, airDensity, timeZone];
            string[] warnings = [.. summary.Warnings, .. WithoutEffect(parsed, idle, "weather")];
            Show(printsJson ? InspectionJson.Of(summary, warnings) : null, InspectionText.Of(summary), warnings);
        }

        return ExitCode.Done;
    }

    private static IEnumerable<string> WithoutEffect(ParseResult parsed, Option[] options, string kind) =>
        options.Where(option => parsed.GetResult(option) is not null).Select(option => $"{option.Name} has no effect on {kind}.");

    private static double? Metres(ParseResult parsed, Option<string> option) => Number(parsed, option, "a height", 1, 1000, "m");

    private static double? Number(ParseResult parsed, Option<string> option, string kind, double least, double most, string unit) =>
        parsed.GetValue(option) is not { } text ? null
        : NumberText.TryParse(text, out double number) && number >= least && number <= most ? number
        : throw new InputException(FormattableString.Invariant($"'{text}' is not {kind} from {least} to {most} {unit}."), option.Name);

    private Position? SiteOf(ParseResult parsed) =>
        (Number(parsed, latitude, "a latitude", -90, 90, "degrees"), Number(parsed, longitude, "a longitude", -180, 360, "degrees")) switch
        {
            (double north, double east) => new Position(north, east),
            (null, null) => null,
            _ => throw new InputException($"A site needs both {latitude.Name} and {longitude.Name}."),
        };

    private Condition ConditionOf(string text) =>
        text.Split(['=', ':'], 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } column, { Length: > 0 } value]
        ? new Condition(column, value)
        : throw new InputException($"expected COLUMN=VALUE, such as station_id=B1, not '{text}'", where.Name);

    /// <summary>The warnings are part of what is shown, so they go to standard output with the rest.</summary>
    private static void Show(JsonObject? json, IEnumerable<string> lines, string[] warnings)
    {
        if (json is not null)
        {
            json.Insert(0, "format", RunResult.CurrentFormat);
            Output.Json(writer => json.WriteTo(writer));
            return;
        }

        Output.Text(text =>
        {
            foreach (string line in warnings.Length == 0 ? lines : [.. lines, "", .. warnings.Select(warning => $"Warning: {warning}")])
            {
                text.WriteLine(SafeText.ForTerminal(line));
            }
        });
    }
}
