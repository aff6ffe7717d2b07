using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Commands;

public class InspectPricesTests : ToolTest
{
    [Fact]
    [Trait("Flags", "inspect --price-column --time-zone")]
    public void The_flags_pick_the_series_and_its_clock()
    {
        File.WriteAllText(PathOf("prices.csv"), """
            time,area,buy price,sell price
            2023-07-01 00:00,A,1,2
            2023-07-01 00:00,B,3,-4
            2023-07-01 01:00,A,1,2
            2023-07-01 01:00,B,3,10
            """);
        JsonNode price =
            Run("inspect prices.csv --price-column \"sell price\" --where area=B --time-zone Europe/Berlin --json").Json["price"];

        Assert.Equal(
            (2, 3, 1, "2023-06-30T22:00"),
            ((int)price["hours"], (double)price["mean"], (int)price["negative_hours"], (string)price["first_hour_utc"]));
        Assert.Contains("Choose one with market.price_column (inspect: --price-column)", Run("inspect prices.csv", 2).Errors);
    }
}
