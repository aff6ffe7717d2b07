using OffshoreOM.Fitting.Records;
using OffshoreOM.Syntax;

namespace OffshoreOM.Fitting.Output;

/// <summary>Whether a fitted study goes on from the end of the log, with the ages that its parts have then.</summary>
/// <param name="AgesCsv">Null if it does not.</param>
/// <param name="Note">Where the study starts, or why that is unchanged.</param>
internal sealed record MidLifeStart(string? AgesCsv, string Note)
{
    /// <summary>Null for a life table, and for a model that cannot start in mid-life.</summary>
    public static MidLifeStart? Of(FitResult fit, MapNode study, LifeReplacements lives)
    {
        if (fit.Ages is not { } ages || study.TextOf("model") != "logistics")
        {
            return null;
        }

        double? turbines = LifeReplacements.NumberOf(study["farm"], "turbines");
        string? obstacle =
            turbines != ages.Fleet.Count ? $"the log covers {Numbers.Count(ages.Fleet.Count, "turbine")} and the study has {turbines}"
            : ages.StartYear > LifeReplacements.NumberOf(study["farm"], "life_years") ? "the log ends after farm.life_years"
            : null;
        if (obstacle is not null)
        {
            return new MidLifeStart(null, $"The study does not start from the ages in the log, since {obstacle}.");
        }

        // The log's rows are turbines, so they say nothing of a cable's or a substation's age.
        IEnumerable<(string, string)> tasks = lives.Matched.Where(match => match.Item.TextOf("asset") is null or "turbine")
            .Select(match => (match.Component.Name, ListNode.NameOf(match.Item)!));
        return new MidLifeStart(
            AgeFile.Text(ages, tasks),
            $"The study starts in year {ages.StartYear} of operation, with the ages that the parts had on {LogDates.Show(ages.Until)}. "
                + (ages.KeepsNumbers ? "" : $"Turbines are numbered in the order of their names, which {AgeFile.Name} lists. ")
                + "To simulate a new farm instead, remove farm.start_year and farm.ages.");
    }
}
