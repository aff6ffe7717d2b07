using System.Diagnostics;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>The tool itself, in a real terminal.</summary>
[Trait("Category", "Long")]
public sealed class TerminalTests
{
    /// <summary>Quick generations, and more of them than any test waits for.</summary>
    private const string LongRun =
        "offshore-om optimize north-sea --backend cpu --threads 1 --replications 256 --set optimize.generations=10000 "
            + "--set optimize.guided=false --out run";

    private const string Killable = $"sh -c 'echo $$ >pid; exec \"$@\"' sh {LongRun}";
    private const string LiveFront = @"(?s)generation \d+ of.*Hypervolume.*Front of \d+.*q quit";
    private const string Colour = @"\e\[(\d+;)*(3[0-8]|4[0-8]|9[0-7]|10[0-7])[;m]";

    [SkippableFact]
    public void A_live_run_is_drawn_resized_paused_saved_interrupted_and_viewed()
    {
        using var tmux = new Tmux();
        tmux.Start(LongRun);

        Assert.Matches(
            "(?s)North Sea 150 MW · optimize.*cpu.*lifetimes/s.*Lost energy, MWh a year.*[\u2801-\u28FF]", tmux.WaitFor(LiveFront));
        Assert.StartsWith("alternate=1", tmux.Modes);
        Assert.Matches(Colour, tmux.ScreenWithCodes);

        tmux.Resize(200, 50);
        tmux.WaitFor(@"^(.*\n){2}┌.{198}┐\n(.*\n){46}.*q quit");
        tmux.Resize(80, 24);
        tmux.WaitFor(@"^(.*\n){2}┌.{78}┐\n(.*\n){20}.*q quit");

        tmux.Press("p", "Down", "s");
        tmux.WaitFor(@"(?s)Paused.*Saved as north-sea-150-mw-front-\d+\.yaml");
        Assert.StartsWith("front-", Assert.Single(Study.Load(Assert.Single(Directory.GetFiles(tmux.PathOf("."), "*.yaml"))).PolicyNames));

        tmux.Press("C-c");
        tmux.AssertEndsCleanly(130);
        Assert.Contains("offshore-om resume run", tmux.Transcript);

        tmux.Start("offshore-om view run");
        tmux.WaitFor(@"(?s)\d %.*Hypervolume.*Front of \d+");
        tmux.Press("q");
        tmux.AssertEndsCleanly(0);
    }

    [SkippableFact]
    [Trait("Flags", "explore --backend --threads --replications --seed")]
    public void A_study_is_explored_by_key_and_mouse_and_saved()
    {
        using var tmux = new Tmux();
        tmux.Start("NO_COLOR=1 offshore-om explore north-sea --backend cpu-scalar --threads 1 --replications 4 --seed 7");
        tmux.WaitFor("(?s)cpu-scalar.*80 lifetimes ┘");

        tmux.Click("replace_above");
        tmux.WaitFor("2 of");
        tmux.Press("0.7", "Enter");
        tmux.WaitFor(@"(?s)Change.*±.*80 lifetimes ┘.*\* replace_above +0.7");
        Assert.DoesNotMatch(Colour, tmux.ScreenWithCodes);
        tmux.Click("save");
        tmux.WaitFor("Save as a study");
        tmux.Press("Enter");
        tmux.WaitFor("Saved as");
        tmux.Press("Right", "q");

        tmux.AssertEndsCleanly(0);
        Assert.Contains("These changes were not saved: replace_above 0.7", tmux.Transcript);
        Assert.Matches(
            "(?s)^extends: north-sea.*replace_above: 0.7[,}].*seed: 7", File.ReadAllText(tmux.PathOf("north-sea-150-mw-explored.yaml")));
    }

    [SkippableFact]
    public void A_point_of_a_live_front_is_clicked_traced_and_explored()
    {
        using var tmux = new Tmux();
        tmux.Start(LongRun);
        tmux.WaitFor(LiveFront);
        tmux.Press("p");
        tmux.WaitFor("Paused");

        tmux.Click("◆");
        tmux.WaitFor(@"┌ front-\d+ \((cheapest|least-loss)");
        tmux.Press("t");
        tmux.WaitFor("The events add up");
        tmux.Press("q");
        tmux.WaitFor(LiveFront.Replace(@"generation \d+ of", "Paused"));
        tmux.Press("e");
        tmux.WaitFor(@"(?s)explore from front-\d+.*lifetimes");
        tmux.Press("C-c");

        tmux.AssertEndsCleanly(130);
    }

    [SkippableTheory]
    [InlineData("TERM")]
    [InlineData("QUIT")]
    public void NO_COLOR_is_honoured_and_a_signal_restores_the_terminal(string signal)
    {
        using var tmux = new Tmux();
        tmux.Start($"NO_COLOR=1 {Killable}");
        tmux.WaitFor(LiveFront);
        Assert.DoesNotMatch(Colour, tmux.ScreenWithCodes);

        Terminate(tmux, signal);

        tmux.AssertEndsCleanly(130);
    }

    [SkippableFact]
    public void A_run_whose_terminal_hangs_up_ends()
    {
        Process run;
        using (var tmux = new Tmux())
        {
            tmux.Start(Killable);
            tmux.WaitFor(LiveFront);
            run =
                Process.GetProcessById(int.Parse(File.ReadAllText(tmux.PathOf("pid")), System.Globalization.CultureInfo.InvariantCulture));
        }

        bool hasEnded = run.WaitForExit(TimeSpan.FromMinutes(1));
        run.Kill();
        Assert.True(hasEnded);
    }

    [SkippableFact]
    public void A_stopped_run_is_saved_while_its_console_is_open_and_printed_after_it()
    {
        using var tmux = new Tmux();
        tmux.Start(LongRun);
        tmux.WaitFor(LiveFront);

        tmux.Press("x");
        tmux.WaitFor("(?s)Stopped early.*Risk");
        Assert.Equal(RunStatus.Stopped, ResultJson.Read(tmux.PathOf("run/result.json")).Status);

        tmux.Press("q");
        tmux.AssertEndsCleanly(0);
        Assert.Matches(@"(?s)\nFront\n.*front-1 .*The run was stopped early", tmux.Transcript);
    }

    [SkippableFact]
    public void An_error_closes_the_console_and_is_told_on_a_restored_terminal()
    {
        using var tmux = new Tmux();
        tmux.Start(LongRun);
        tmux.WaitFor(LiveFront);
        Directory.CreateDirectory(tmux.PathOf("run/front.csv"));

        tmux.Press("x");

        tmux.AssertEndsCleanly(1);
        Assert.Matches("(?s)front-1 .*failed: the results could not be written", tmux.Transcript);
    }

    [SkippableFact]
    public void The_bare_command_offers_the_studies_of_the_folder_and_runs_the_chosen_one()
    {
        using var tmux = new Tmux();
        File.WriteAllText(tmux.PathOf("mine.yaml"), "extends: north-sea\nname: My farm\nrun: { replications: 256 }\n");
        File.WriteAllText(tmux.PathOf("other.yaml"), "jobs: []\n");
        tmux.Start("offshore-om");

        Assert.DoesNotContain(
            "other.yaml", tmux.WaitFor("(?s)mine.yaml +yours: My farm.*north-sea +At what wear.*cpu-scalar.*q quit"));
        tmux.Press("Tab", "Down");
        tmux.WaitFor("Enter runs: offshore-om simulate mine.yaml");
        tmux.Press("Enter");

        tmux.AssertEndsCleanly(0);
        Assert.Matches("(?s)My farm\n.*compromise", tmux.Transcript);
    }

    [SkippableTheory]
    [InlineData("--headless")]
    [InlineData("</dev/null")]
    [InlineData("& wait $!")]
    public void A_headless_redirected_or_background_run_shows_plain_progress(string ending)
    {
        using var tmux = new Tmux();
        tmux.Start($"{Killable} {ending}");

        tmux.WaitFor(@"generation \d+ of 10000, .+ lifetimes, \d+ %");

        Assert.StartsWith("alternate=0", tmux.Modes);
        Terminate(tmux);
        tmux.WaitFor("ended 1 with 130");
    }

    [SkippableFact]
    [Trait("Flags", "simulate --headless")]
    [Trait("Flags", "optimize --headless")]
    [Trait("Flags", "sensitivity --headless")]
    [Trait("Flags", "compare --headless")]
    [Trait("Flags", "resume --headless")]
    [Trait("Flags", "view --headless")]
    public void Headless_keeps_the_console_shut_in_every_command_that_would_open_it()
    {
        using var tmux = new Tmux();
        string[] commands =
        [
            "simulate north-sea --replications 1e9 --out long", "resume long", "optimize north-sea --replications 1e7",
            "sensitivity north-sea-sensitivity --replications 1e6", "compare north-sea --replications 1e9 --backends cpu,cpu-scalar",
        ];
        foreach (string command in commands)
        {
            tmux.Start($"offshore-om {command} --threads 1 --headless");
            tmux.WaitFor(@"^[^\n]*\d+ %, [^\n]+ lifetimes/s");
            Assert.StartsWith("alternate=0", tmux.Modes);
            tmux.Press("C-c");
            tmux.AssertEndsCleanly(130);
        }

        // The console would wait for a key.
        tmux.Start("offshore-om simulate north-sea --replications 8 --out done --json >/dev/null; offshore-om view done --headless");
        tmux.AssertEndsCleanly(0);
    }

    private static void Terminate(Tmux tmux, string signal = "TERM")
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {File.ReadAllText(tmux.PathOf("pid"))}"]);
        kill.WaitForExit();
    }
}
