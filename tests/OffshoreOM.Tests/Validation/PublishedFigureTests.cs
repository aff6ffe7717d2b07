using OffshoreOM.Reference.Validation;

namespace OffshoreOM.Tests.Validation;

public class PublishedFigureTests
{
    public static TheoryData<string, string> Tables()
    {
        var tables = new TheoryData<string, string>();
        foreach (var table in ValidationTables.All)
        {
            tables.Add(table.Source.Model, table.Title);
        }

        return tables;
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Our_figures_keep_their_gaps_and_would_not_if_they_drifted(string model, string title)
    {
        var table = ValidationTables.All.Single(table => table.Source.Model == model && table.Title == title);

        Assert.All(table.Figures, figure =>
        {
            double ours = figure.Value;
            Assert.True(figure.IsMetBy(ours), figure.Describe(ours));
            Assert.False(figure.IsMetBy(double.NaN), $"{figure.Quantity} checks nothing");
            if (figure.Published is { } published && published.GapOf(ours) != 0)
            {
                Assert.False(published.IsMetBy(ours + (0.1 * published.Low * Math.Sign(published.GapOf(ours)))), figure.Quantity);
            }

            if (figure.IfIgnored?.Invoke() is { } ignored)
            {
                Assert.False(figure.IsMetBy(ignored), $"{figure.Quantity} passes with its feature ignored, at {ignored}");
            }
        });
    }

    [Fact]
    public void The_validation_page_is_current() => Assert.True(
        File.ReadAllText(Repository.PathOf("docs", "models", "validation.md")) == ValidationPage.Text(),
        "validation.md is out of date. Rewrite it with: dotnet run -c Release --project bench/OffshoreOM.Bench -- validation");

    [Theory]
    [InlineData(84.05, true)]
    [InlineData(83.85, false)]
    [InlineData(100, false)]
    [InlineData(116, false)]
    public void A_published_figure_is_held_to_its_gap(double ours, bool met) =>
        Assert.Equal(met, Published.At(100, gapPercent: -16).IsMetBy(ours));

    [Theory]
    [InlineData(0, 80, true)]
    [InlineData(0, 100, true)]
    [InlineData(0, 79, false)]
    [InlineData(0, 101, false)]
    [InlineData(2, 102, true)]
    [InlineData(2, 103, false)]
    public void The_gap_to_a_range_is_from_its_nearer_end(double gapPercent, double ours, bool met) =>
        Assert.Equal(met, Published.Between(80, 100, gapPercent, marginPoints: 0.5).IsMetBy(ours));

    [Theory]
    [InlineData(101.9, true)]
    [InlineData(102.1, false)]
    [InlineData(97.9, false)]
    public void A_figure_outside_the_tolerance_of_its_reference_fails(double ours, bool met)
    {
        Assert.Equal(met, Target.WithinPercent(2, 100).IsMetBy(ours));
        Assert.Equal(met, Target.Within(2, 100).IsMetBy(ours));
    }
}
