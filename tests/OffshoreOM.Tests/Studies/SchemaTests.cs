using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Tests.Studies;

public class SchemaTests
{
    private static readonly JsonObject Document = SchemaDocument.Create();
    private static readonly JsonSchema Schema = JsonSchema.FromText(Document.ToJsonString());

    [Theory]
    [MemberData(nameof(LoadingTests.AllExamples), MemberType = typeof(LoadingTests))]
    public void An_example_passes_both_as_it_is_typed_and_resolved(string name)
    {
        Assert.True(Passes(YamlReader.ReadFile(Examples.TextOf(name), new Origin(name))));
        Assert.True(Passes(StudySource.ReadExample(name)));
    }

    [Theory]
    [InlineData("farm.turbines=10000", true)]
    [InlineData("farm.turbines=10001", false)]
    [InlineData("farm.turbines=1.5", false)]
    [InlineData("farm.turbine=5", false)]
    [InlineData("policy.dispatch_at_aged=never", true)]
    [InlineData("policy.dispatch_at_aged=2 %", true)]
    [InlineData("policy.dispatch_at_aged=often", false)]
    [InlineData("policy.replace_above=1", false)]
    [InlineData("policy.planned_months=[13]", false)]
    [InlineData("maintenance.major.life_after=blended", true)]
    [InlineData("maintenance.major.life_after=mixed", false)]
    [InlineData("maintenance.basic=null", true)]
    [InlineData("uncertainty.life={distribution: weibull, shape: [2, 3]}", true)]
    [InlineData("uncertainty.life={distribution: weibull, shape: [2, 3, 4]}", false)]
    public void The_schema_and_the_loader_agree(string change, bool isValid)
    {
        Assert.Equal(isValid, Passes(StudySource.Override(StudySource.ReadExample("north-sea"), new Assignment(change))));
        Assert.Equal(isValid, Record.Exception(() => Study.Load("north-sea", change)) is null);
    }

    [Fact]
    public void Every_key_has_a_description_every_number_a_range_and_every_dimension_a_unit()
    {
        static IEnumerable<KeyValuePair<string, JsonNode>> KeysIn(JsonNode node) => node switch
        {
            JsonObject map => (map["properties"]?.AsObject().AsEnumerable() ?? []).Concat(map.SelectMany(entry => KeysIn(entry.Value))),
            JsonArray list => list.SelectMany(KeysIn),
            _ => [],
        };
        string[] dimensions = ["_days", "_hours", "_months", "_years", "_m", "_mps", "_mw", "_cost", "_rate"];

        Assert.All(KeysIn(Document), key =>
        {
            string description = (string)key.Value["description"];
            bool isNumber = key.Value["pattern"] is not null;
            Assert.True(description.Length > 10, key.Key);
            Assert.True(!isNumber || description.Contains("Range:"), key.Key);
            Assert.True(!isNumber || !dimensions.Any(key.Key.EndsWith) || description.Contains("Unit:"), key.Key);
        });
    }

    private static bool Passes(Node study) => Schema.Evaluate(JsonSerializer.SerializeToElement(NodeJson.ToJson(study))).IsValid;
}
