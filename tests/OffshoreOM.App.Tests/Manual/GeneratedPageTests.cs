using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Manual;

public class GeneratedPageTests
{
    private const string Rewrite = "OFFSHORE_OM_WRITE_MANUAL";

    [Fact]
    public void The_page_of_keys_is_that_of_the_schema() => AssertCurrent("keys.md", KeysPage.Text());

    [Fact]
    public void The_page_of_commands_is_that_of_the_help() => AssertCurrent("commands.md", CommandsPage.Text());

    [Fact]
    public void Every_example_opens_with_a_question_that_fits_the_launcher() =>
        Assert.All(Examples.Names, name => Assert.Matches(@"^\w.{10,48}\?$", Examples.QuestionOf(name)));

    private static void AssertCurrent(string page, string text)
    {
        string path = Repository.PathOf("docs", "reference", page);
        if (Environment.GetEnvironmentVariable(Rewrite) == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.True(File.ReadAllText(path) == text, $"{page} is out of date. Run this test with {Rewrite}=1 to rewrite it.");
    }
}
