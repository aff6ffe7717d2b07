using System.Text.RegularExpressions;
using CsCheck;
using OffshoreOM.Reference.Validation;
using OffshoreOM.Results;
using OffshoreOM.Studies;

namespace OffshoreOM.Tests.Studies;

public partial class MutationTests
{
    private static readonly string[] Replacements =
        [
            "0", "-1", "1", "2", "0.5", "0.001", "0.999999", "1e-300", "1e300", "1e12", "37", "100%", "nan", "never", "null", "", "[]",
            "[1, 2]", "{}", "{ a: 1 }", "'x", "*a", "&a", "1,5", "é", ": :", "\t",
        ];

    [Theory]
    [InlineData("north-sea", 400)]
    [InlineData("north-sea-uncertain", 400)]
    [InlineData("north-sea-seasons", 60)]
    [InlineData("dispatch", 200)]
    [InlineData("blade-damage", 200)]
    [InlineData("condition-based", 60)]
    [InlineData("replacement-plan", 60)]
    public void A_mutated_example_runs_to_finite_numbers_or_is_refused(string example, int mutants)
    {
        string text = Study.Load(example).ToYaml();
        Match[] words = Word().Matches(text).ToArray();
        Gen<(int Word, string With)[]> edits =
            Gen.Select(Gen.Int[0, words.Length - 1], Gen.Int[0, Replacements.Length - 1].Select(index => Replacements[index])).Array[1, 2];
        var random = new PCG(1, 2024);
        int ran = 0;
        for (int mutant = 0; mutant < mutants; mutant++)
        {
            string mutated = edits.Generate(random, null, out _).DistinctBy(edit => edit.Word).OrderByDescending(edit => edit.Word)
                .Aggregate(
                    text,
                    (yaml, edit) => yaml.Remove(words[edit.Word].Index, words[edit.Word].Length).Insert(words[edit.Word].Index, edit.With));
            Exception error = Record.Exception(() =>
            {
                // JSON has no way to write a number that is not finite, so writing one throws.
                ResultJson.Write(Simulated.Run(Study.Parse(mutated).With("run={replications: 2}")), Stream.Null);
                ran++;
            });
            Assert.True(error is null or InputException, $"{error}\n{mutated}");
        }

        Assert.InRange(ran, 1, mutants - 1);
    }

    /// <summary>Every number, and the first word after a colon.</summary>
    [GeneratedRegex(@"(?<![\w-])\d[\d.e-]*|(?<=: )[a-z]\w*")]
    private static partial Regex Word();
}
