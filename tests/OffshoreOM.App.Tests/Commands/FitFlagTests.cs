using System.Text.Json.Nodes;
using SpreadCheetah;

namespace OffshoreOM.App.Tests.Commands;

/// <summary>Each flag of <c>fit</c> changes a figure that can be worked by hand.</summary>
public class FitFlagTests : ToolTest
{
    [Fact]
    [Trait("Flags", "fit --column --failed --decimal-mark --unit --shape --json")]
    public void The_flags_of_a_life_table_choose_its_columns_and_say_how_to_read_them()
    {
        File.WriteAllText(PathOf("lives.csv"), "age;ran;flag\n1;1.200;a\n2;3.600;b\n");
        JsonNode result =
            Run("fit lives.csv --column age=ran --column outcome=flag --failed a --decimal-mark comma --unit hours --shape 2 --json").Json;
        JsonNode fits = result["components"][0]["fits"];

        Assert.Equal("{ distribution: exponential, mean_days: 200 }", (string)fits["exponential"]["life"]);
        Assert.Equal(Math.Sqrt((1200 * 1200) + (3600 * 3600)), (double)fits["weibull"]["scale"], 1e-6);
    }

    [Fact]
    [Trait("Flags", "fit --turbines --commissioned --from --until --date-format --where --component")]
    public void The_flags_of_a_log_give_its_fleet_window_rows_and_components()
    {
        File.WriteAllText(PathOf("a.csv"), "date,code,status\n01/02/2021,17,stop\n01/03/2021,17,warning\n");
        File.WriteAllText(PathOf("b.csv"), "date,code,status\n01/03/2021,18,stop\n");
        JsonNode gearbox = Assert.Single(Run(
            "fit a.csv b.csv --turbines 3 --commissioned 2021-01-01 --from 2021-01-11 --until 2021-04-11 --date-format day-first "
                + "--where status=stop --column component=code --component gearbox=17|18 --json").Json["components"].AsArray());

        Assert.Equal(("gearbox", 2, 3, 270),
            ((string)gearbox["name"], (int)gearbox["failures"], (int)gearbox["late_entries"], (int)gearbox["exposure"]));
        Assert.Equal([0, 31, 59], gearbox["kaplan_meier"].AsArray().Select(step => (int)step["age"]));
    }

    [Fact]
    [Trait("Flags", "fit --sheet --fleet")]
    public async Task A_sheet_is_chosen_and_a_fleet_gives_each_turbine_its_start()
    {
        await using (FileStream file = File.Create(PathOf("logs.xlsx")))
        await using (Spreadsheet workbook = await Spreadsheet.CreateNewAsync(file))
        {
            foreach ((string sheet, string date) in new[] { ("Old", "2021-02-01"), ("New", "2021-03-02") })
            {
                await workbook.StartWorksheetAsync(sheet);
                await workbook.AddRowAsync([new DataCell("date"), new DataCell("turbine")]);
                await workbook.AddRowAsync([new DataCell(date), new DataCell("T1")]);
            }

            await workbook.FinishAsync();
        }

        File.WriteAllText(PathOf("fleet.csv"), "turbine,commissioned\nT1,2021-01-01\nT2,2021-04-01\n");
        JsonNode all = Run("fit logs.xlsx --sheet New --fleet fleet.csv --from 2021-01-01 --until 2021-04-11 --json").Json["components"][0];

        Assert.Equal((110, 60), ((int)all["exposure"], (int)all["kaplan_meier"][1]["age"]));
    }
}
