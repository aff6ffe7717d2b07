using OffshoreOM.Tests.Importing;

namespace OffshoreOM.App.Tests.Commands;

public class ImportCommandTests : ToolTest
{
    [Fact]
    [Trait("Flags", "import --json --force --currency")]
    public void An_import_lists_what_differs_and_replaces_only_an_unedited_import()
    {
        using var project = new SmallProject();
        Array.ForEach(Directory.GetDirectories(project.PathOf(".")), folder => Directory.Move(folder, PathOf(Path.GetFileName(folder))));
        const string Import = $"import wombat {SmallProject.Config} studies/farm.yaml";

        Assert.Contains("flatters availability", (string)Run($"{Import} --json").Json["warnings"][0]);
        Run("check studies/farm.yaml");
        Assert.Contains("--force", Run(Import, 2).Errors);
        Run($"{Import} --force --currency DKK");

        File.AppendAllText(PathOf("studies/farm.yaml"), "electricity_price_per_mwh: 600\n");
        Assert.Contains("not even --force", Run($"{Import} --force", 2).Errors);
        Assert.Contains("currency: DKK", File.ReadAllText(PathOf("studies/farm.yaml")));
    }

    [Fact]
    [Trait("Flags", "import --library --weather")]
    public void The_library_and_the_weather_may_be_named()
    {
        using var project = new SmallProject();
        File.Copy(project.PathOf(SmallProject.Config), PathOf("apart.yaml"));

        Assert.Contains("--library", Run("import wombat apart.yaml farm.yaml", 2).Errors);
        Run($"import wombat apart.yaml farm.yaml --library \"{project.PathOf(".")}\" --weather german-bight");

        Assert.Contains("turbines: 5", File.ReadAllText(PathOf("farm.yaml")));
        Assert.Contains("weather: { synthetic: german-bight }", File.ReadAllText(PathOf("farm.yaml")));
    }
}
