using System.CommandLine;
using OffshoreOM.Cli.Hosting;
using OffshoreOM.Running;
using OffshoreOM.Studies;

namespace OffshoreOM.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string[]> studies;
    private readonly StudyOptions studyOptions;
    private readonly OutputOptions output;

    public CheckCommand()
        : base("check", "Validates studies and their data files, without simulating.", "north-sea-cases")
    {
        studies =
            Added(new Argument<string[]>("STUDY") { Description = "Study files or built-in examples.", Arity = ArgumentArity.OneOrMore });
        studyOptions = new StudyOptions(this);
        output = new OutputOptions(this);
    }

    protected override int Execute(ParseResult parsed)
    {
        bool printsJson = output.Read(parsed).PrintsJson;
        List<(string Path, Study Study)> valid = [];
        int worst = parsed.GetRequiredValue(studies).Max(path => ExitCode.Of(() =>
        {
            Study study = studyOptions.Load(path, parsed);
            Runner.Check(study);
            if (study.File is { Optimize: null, Sensitivity: null })
            {
                OverriddenValues.RefuseThoseOfOptions(study);
            }

            foreach (string note in new CaseDigest(study.Cases).Notes.Except(study.Warnings))
            {
                Output.Message($"note: {note}");
            }

            valid.Add((path, study));
            return ExitCode.Done;
        }));
        if (!printsJson)
        {
            Output.Text(text => valid.ForEach(entry => text.WriteLine(SafeText.ForTerminal(
                $"{entry.Path} is valid: {entry.Study.Model} model, {Numbers.Count(entry.Study.Cases.Count, "case")} × "
                    + $"{Numbers.Count(entry.Study.PolicyNames.Count, "policy", "policies")}."))));
        }
        else if (valid.Count > 0)
        {
            Output.JsonList("valid", valid, (writer, entry) =>
            {
                writer.WriteString("study", entry.Path);
                writer.WriteString("model", entry.Study.Model);
                writer.WriteNumber("cases", entry.Study.Cases.Count);
                writer.WriteNumber("policies", entry.Study.PolicyNames.Count);
            });
        }

        return worst;
    }
}
