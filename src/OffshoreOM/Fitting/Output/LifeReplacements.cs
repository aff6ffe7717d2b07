using MathNet.Numerics;
using OffshoreOM.Basics;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Syntax;

namespace OffshoreOM.Fitting.Output;

/// <summary>A study's lists of tasks or components, in which each life that has records is replaced by what they show.</summary>
internal sealed class LifeReplacements
{
    private static readonly Origin Origin = new(FittedStudy.FileName);

    private readonly FitResult fit;

    public LifeReplacements(FitResult fit, MapNode study)
    {
        this.fit = fit;
        foreach (MapEntry list in study.Entries.Where(entry => entry.Value is ListNode { Items: var items } && items.Any(HasLife)))
        {
            Lists = Lists.With(list.Key, new ListNode([.. ((ListNode)list.Value).Items.Select(item => Refitted(list.Key, item))], Origin));
        }
    }

    /// <summary>The changed lists, by their keys.</summary>
    public MapNode Lists { get; } = new([], Origin);

    /// <summary>The entries for <c>uncertain_inputs</c>.</summary>
    public MapNode Draws { get; private set; } = new([], Origin);

    /// <summary>The items that have records, each with its component.</summary>
    public List<(MapNode Item, ComponentFit Component)> Matched { get; } = [];

    /// <summary>The names of the items that got a fitted life.</summary>
    public List<string> Replaced { get; } = [];

    /// <summary>The names of the items that keep their life.</summary>
    public List<string> Kept { get; } = [];

    /// <summary>The components that no item is named after.</summary>
    public IEnumerable<string> Unused =>
        fit.Components.Except(Matched.Select(match => match.Component)).Select(component => component.Name);

    /// <summary>
    /// A sentence for each life that is weak, or only a limit. They are written into the study, where its reader sees them.
    /// </summary>
    public List<string> Cautions { get; } = [];

    public static ScalarNode Text(string text) => new(text, Origin);

    private static bool HasLife(Node item) => item is MapNode map
        && ((map["life"] as MapNode)?.TextOf("distribution") is not null || map["per_year"] is not (null or ScalarNode { IsNull: true }));

    public static double? NumberOf(Node? map, string key) =>
        (map as MapNode)?.TextOf(key) is { } text && NumberText.TryParse(text, out double number) ? number : null;

    private static MapNode WithLife(MapNode item, string life) => item.Without("per_year").With("life", YamlReader.ReadValue(life, Origin));

    /// <summary>The mean of the life that the study gives; null if it is a schedule.</summary>
    private static double? MeanDaysOf(MapNode item) => NumberOf(item["life"], "mean_days")
        ?? (NumberOf(item["life"], "scale_days") * SpecialFunctions.Gamma(1 + (1 / (NumberOf(item["life"], "shape") ?? 1))))
        ?? (StudyLife.DaysPerYear / NumberOf(item, "per_year"));

    private Node Refitted(string list, Node item)
    {
        if (!HasLife(item) || ListNode.NameOf(item) is not { } name)
        {
            return item;
        }

        if (fit.Components.FirstOrDefault(part => FileStems.Of(part.Name) == FileStems.Of(name)) is not { } component
            || (component.ForStudy?.Life ?? component.Limit?.Life) is null)
        {
            Kept.Add(name);
            return item;
        }

        Matched.Add(((MapNode)item, component));
        if (component.ForStudy is not { } chosen)
        {
            return Limited((MapNode)item, name, component);
        }

        Replaced.Add(name);
        Draws = chosen.Draws is { } file ? Draws.With($"{list}.{name}.life", new MapNode([], Origin).With("draws", Text(file))) : Draws;
        if (component.Weak || chosen.Draws is null)
        {
            string unit = fit.Unit, scale = chosen.Sigma is not null ? "median" : chosen.Shape is null ? "mean" : "scale";
            Cautions.Add($"{name}: the fit is weak, with {(component.Weak ? "only " : "")}{Numbers.Count(component.Failures, "failure")}. "
                + $"The 95 % interval of its {scale} is {FitText.Range(chosen.ScaleLow, chosen.ScaleHigh)} {unit}. "
                + (chosen.Draws is null
                    ? "It is too uncertain for draws, so a simulation takes it as exact. Do not rely on it; fix the shape and fit again."
                    : "Its draws carry that uncertainty into a simulation."));
        }

        return WithLife((MapNode)item, chosen.Life!);
    }

    /// <summary>No failure rules out short lives only. A life that it rules out gives way to the limit, and a longer one stays.</summary>
    private MapNode Limited(MapNode item, string name, ComponentFit component)
    {
        // Unless the user fixed a shape, the study's own says how the rate changes with age.
        AgeUnit unit = AgeUnit.In(fit.Unit)!;
        LifeLimit limit = component is { Limit.Shape: null, Sample: { } sample } && NumberOf(item["life"], "shape") is { } shape
            && StudyLife.LimitOf(sample, shape, unit) is { Life: not null } shaped ? shaped : component.Limit!;
        double leastMeanDays = limit.ScaleLow * unit.Days!.Value * SpecialFunctions.Gamma(1 + (1 / (limit.Shape ?? 1)));
        string finding = $"{name}: no part failed, so with 95 % confidence " + (limit.PerYearHigh is { } rate
            ? $"the rate is at most {FitText.Number(rate, 3)} a year. "
            : $"the mean life is at least {FitText.Number(leastMeanDays, 4)} days. ");
        if (!(MeanDaysOf(item) < leastMeanDays))
        {
            Kept.Add(name);
            Cautions.Add(
                finding + "The study's own value is kept" + (MeanDaysOf(item) is null ? "." : ", since it lies within that limit."));
            return item;
        }

        Cautions.Add(finding + "That limit replaces the study's own value. It is a cautious bound and no estimate.");
        return limit.PerYearHigh is { } high && NumberOf(item, "per_year") is not null
            ? item.With("per_year", Text(NumberText.Brief(high)))
            : WithLife(item, limit.Life!);
    }
}
