using System.Text.Json.Nodes;
using OffshoreOM.Binding;
using OffshoreOM.Models;

namespace OffshoreOM.Studies;

/// <summary>The JSON Schema of study files, for all models.</summary>
internal static class SchemaDocument
{
    /// <summary>
    /// No key is required here, since any may come through <c>extends</c>; descriptions say which the loader needs.
    /// A file that names its model is held to that model's keys, and any other to those of some model.
    /// </summary>
    public static JsonObject Create()
    {
        var definitions = new JsonObject();
        foreach (IModel model in ModelCatalog.All)
        {
            JsonObject study = StudySchema.Section(model.StudyType);
            study["properties"]!["model"]!["const"] = model.Name;
            study["patternProperties"] = new JsonObject { [AnchorHolders.Pattern] = new JsonObject() };
            definitions[model.Name] = study;
        }

        return new JsonObject
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "OffshoreOM study, format 1",
            ["type"] = "object",
            ["anyOf"] = new JsonArray([.. ModelCatalog.All.Select(model => new JsonObject { ["$ref"] = $"#/definitions/{model.Name}" })]),
            ["definitions"] = definitions,
        };
    }
}
