using OffshoreOM.Reports;
using OffshoreOM.Results;

namespace OffshoreOM.App.Tests.Screens;

public class BrowserTests : ToolTest
{
    // A chart is visible if it has a size, lies within the page, shows data in colour, and cuts off none of its text.
    private const string FaultsOfCharts = """
        [...document.querySelectorAll('svg')].flatMap(chart => {
          chart.scrollIntoView();
          const box = chart.getBoundingClientRect();
          const isInside = part => {
            const own = part.getBoundingClientRect();
            return own.left >= box.left - 1 && own.right <= box.right + 1 && own.top >= box.top - 1 && own.bottom <= box.bottom + 1;
          };
          const isColour = paint => { const [red, green, blue] = paint.match(/\d+/g) ?? [0, 0, 0]; return Math.abs(red - blue) > 30; };
          const data = [...chart.querySelectorAll('ellipse, polygon, polyline, rect')].filter(part => isColour(getComputedStyle(part).fill) || isColour(getComputedStyle(part).stroke));
          return [
            box.width < 300 || box.height < 80 ? 'is too small' : '',
            box.right > document.documentElement.clientWidth ? 'leaves the page' : '',
            chart.contains(document.elementFromPoint(box.left + 5, Math.max(box.top, 0) + 5)) ? '' : 'is hidden',
            data.length > 0 && data.every(isInside) ? '' : 'does not show its data',
            ...[...chart.querySelectorAll('text')].filter(text => !isInside(text)).map(text => `cuts off "${text.textContent}"`),
          ].filter(fault => fault).map(fault => `${chart.ariaLabel} ${fault}`);
        })
        """;

    [SkippableFact]
    public async Task Every_report_opens_without_a_request_shows_every_chart_and_prints()
    {
        using var browser = new Browser();
        string[] shapes = [.. MadeResults.Shapes.Keys.Except(["equal points"])];
        List<RunResult[]> reports =
        [
            .. shapes.Select(shape => new[] { MadeResults.WithNames(shape, " with a rather long name <img src=x.png>") }),
            [MadeResults.Front(30), MadeResults.Front(9)],
        ];
        foreach (RunResult[] runs in reports)
        {
            var files = HtmlReport.Render(runs, ["name: North Sea"]);

            Assert.Empty(await browser.OpenAsync(Write(files[0].Content)));
            Assert.Equal(files.Count - 1, await browser.EvaluateAsync<int>("document.querySelectorAll('svg').length"));
            Assert.All(await browser.EvaluateAsync<string[]>(FaultsOfCharts), Assert.Fail);
        }

        byte[] printed = Convert.FromBase64String((string)(await browser.CallAsync("Page.printToPDF"))["data"]);
        Assert.Equal("%PDF"u8, printed.AsSpan(0, 4));
    }

    [SkippableFact]
    public async Task The_checks_notice_a_request_and_a_hidden_chart()
    {
        using var browser = new Browser();
        string page = HtmlReport.Render([MadeResults.Plan()], [])[0].Content.Replace(
            "</body>", "<img src=\"logo.png\"><style>svg { visibility: hidden }</style></body>");

        Assert.EndsWith("/logo.png", Assert.Single(await browser.OpenAsync(Write(page))));
        Assert.Contains("Replacements is hidden", await browser.EvaluateAsync<string[]>(FaultsOfCharts));
    }

    private string Write(string page)
    {
        string file = PathOf($"{Guid.NewGuid()}.html");
        File.WriteAllText(file, page);
        return file;
    }
}
