using System.CommandLine;
using System.Text.Json.Nodes;
using OffshoreOM.Results;
using OffshoreOM.Site;
using OffshoreOM.Site.Columns;
using OffshoreOM.Site.Inspection;
using OffshoreOM.Site.Power;
using OffshoreOM.Site.Tables;
using OffshoreOM.Site.Weather;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli;

internal sealed class InspectCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> windColumn, waveColumn, timeColumn, powerColumn;
    private readonly Option<string> windUnit, waveUnit, powerUnit, height, hubHeight, dateFormat, sheet;
    private readonly OutputOptions output;

    public InspectCommand()
        : base("inspect", "Shows how a weather record or a power curve is read.", "metocean.csv --hub-height-m 120")
    {
        Option<string> Text(string name, string value, string description) =>
            Added(new Option<string>(name) { HelpName = value, Description = description });
        file = Added(new Argument<string>("FILE") { Description = "Text, .xlsx, Parquet or WAsP .wtg." });
        windColumn = Text(FileSetting.WindColumn.Option, "COLUMN", "The wind speed, by name or number, or two components as in u10,v10.");
        waveColumn = Text(FileSetting.WaveColumn.Option, "COLUMN", "The significant wave height, by name or number, or none.");
        timeColumn = Text(FileSetting.TimeColumn.Option, "COLUMN", "The dates, by name or number.");
        powerColumn = Text(FileSetting.PowerColumn.Option, "COLUMN", "A curve's power, by name or number.");
        windUnit = Text(FileSetting.WindUnit.Option, "UNIT", $"One of {Units.Speed.Choices}.");
        waveUnit = Text(FileSetting.WaveUnit.Option, "UNIT", $"One of {Units.Length.Choices}.");
        powerUnit = Text(FileSetting.PowerUnit.Option, "UNIT", $"One of {Units.Power.Choices}.");
        height = Text(FileSetting.Height.Option, "METRES", "The height at which the wind was measured.");
        hubHeight = Text(
            "--hub-height-m", "METRES", $"Of several heights, the nearest to this is read. {WeatherOptions.UsualHubHeightM} by default.");
        dateFormat = Text(FileSetting.DateFormat.Option, "FORMAT", "day-first, month-first, year-first, or a pattern such as dd.MM.yyyy.");
        sheet = Text(FileSetting.WeatherSheet.Option, "NAME", "A workbook's sheet.");
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        bool printsJson = output.Read(parsed).PrintsJson;
        string path = parsed.GetRequiredValue(file);
        var curveOptions = new CurveOptions(
            parsed.GetValue(windColumn),
            parsed.GetValue(windUnit),
            parsed.GetValue(powerColumn),
            parsed.GetValue(powerUnit),
            parsed.GetValue(sheet));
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
        };

        if (FileKind.IsPowerCurve(path, weatherOptions, curveOptions))
        {
            TabulatedCurve curve = PowerCurve.FromFile(path, curveOptions);
            Show(printsJson ? InspectionJson.Of(curve) : null, InspectionText.Of(curve), curve.Source.Warnings);
        }
        else
        {
            var summary = new WeatherSummary(WeatherReader.Read(path, weatherOptions));
            Show(printsJson ? InspectionJson.Of(summary) : null, InspectionText.Of(summary), summary.Warnings);
        }

        return ExitCode.Done;
    }

    private static double? Metres(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } text ? null
        : NumberText.TryParse(text, out double metres) && metres is >= 1 and <= 1000 ? metres
        : throw new InputException($"'{text}' is not a height from 1 to 1000 m.", option.Name);

    /// <summary>The warnings are part of what is shown, so they go to standard output with the rest.</summary>
    private static void Show(JsonObject? json, IEnumerable<string> lines, IReadOnlyList<string> warnings)
    {
        if (json is not null)
        {
            json.Insert(0, "format", RunResult.CurrentFormat);
            Output.Json(writer => json.WriteTo(writer));
            return;
        }

        Output.Text(text =>
        {
            foreach (string line in warnings.Count == 0 ? lines : [.. lines, "", .. warnings.Select(warning => $"Warning: {warning}")])
            {
                text.WriteLine(SafeText.ForTerminal(line));
            }
        });
    }
}
