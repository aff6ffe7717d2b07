using OffshoreOM.Reference.Validation;

namespace OffshoreOM.Tests.Validation;

public class PublishedFigureTests
{
    public static TheoryData<string, string> Tables()
    {
        var tables = new TheoryData<string, string>();
        foreach (var table in ValidationTables.All)
        {
            tables.Add(table.Model, table.Title);
        }

        return tables;
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void Our_figures_are_within_their_tolerances(string model, string title)
    {
        var table = ValidationTables.All.Single(table => table.Model == model && table.Title == title);

        Assert.All(table.Figures, figure =>
        {
            double[] ours = figure.Ours();
            Assert.True(figure.IsMetBy(ours), $"{figure.Quantity}: ours is {string.Join(", ", ours)}");
        });
    }

    [Fact]
    public void Every_figure_is_checked_or_explained()
    {
        Assert.All(ValidationTables.All.SelectMany(table => table.Figures), figure =>
        {
            bool explained = figure.KnownDifference is not null;
            Assert.True(
                explained || figure.Published is not { Tolerance: null }, $"{figure.Quantity} is not reproduced, and does not say why");
            Assert.True(
                explained || (figure.Published?.Tolerance ?? figure.Reference?.Tolerance) is not null, $"{figure.Quantity} checks nothing");
        });
    }

    [Theory]
    [InlineData(101.9, true)]
    [InlineData(102.1, false)]
    [InlineData(97.9, false)]
    [InlineData(double.NaN, false)]
    public void A_figure_outside_its_tolerance_fails(double ours, bool met)
    {
        Assert.Equal(met, Target.WithinPercent(2, 100).IsMetBy([ours]));
        Assert.Equal(met, Target.Within(2, 7, 100).IsMetBy([7, ours]));
    }
}
