using OffshoreOM.Analyses.Search.Local;
using OffshoreOM.Basics;
using OffshoreOM.Optimization;

namespace OffshoreOM.Analyses.Exploring;

/// <summary>One value of a study that can be changed in a form, with what the schema says of it.</summary>
/// <param name="Path">As an override names it. A setting of the policy starts with <see cref="PolicyPrefix"/>.</param>
/// <param name="Value">As the study has it, or else its default. Empty where it has neither.</param>
/// <param name="Help">What it means, with its unit, range and default.</param>
internal sealed record StudyKnob(string Path, string Value, string Help)
{
    public const string PolicyPrefix = "policy.";

    private const int SweepSteps = 4;

    public string Unit { get; init; } = "";

    /// <summary>The study gives the value itself.</summary>
    public bool IsGiven { get; init; }

    /// <summary>The range that the schema allows. Null unless the value may be a number.</summary>
    public Bound? Range { get; init; }

    /// <summary>The range that the study's search gives it, if it is one of the variables.</summary>
    public Bound? Searched { get; init; }

    /// <summary>The words that it may be, such as true and false.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    public bool IsOfPolicy => Path.StartsWith(PolicyPrefix, StringComparison.Ordinal);

    public string Name => IsOfPolicy ? Path[PolicyPrefix.Length..] : Path;

    /// <summary>The value one step up or down. It stays as it is at the end of its range, or if it cannot be stepped.</summary>
    /// <param name="direction">1 or -1.</param>
    public string Stepped(string value, int direction)
    {
        if (Range is null)
        {
            int index = Words.ToList().IndexOf(value.Replace('-', '_'));
            return Words.Count == 0 ? value : Words[(index + direction + Words.Count) % Words.Count];
        }

        return !NumberText.TryParse(value, out double number) ? Text(FirstNumber)
            : Math.Clamp(number + (direction * StepAt(number)), Range.Low, Range.High) is var next && next != number ? Text(next)
            : value;
    }

    /// <summary>The values of a curve around this one, in rising order. Empty unless it is a number.</summary>
    public IReadOnlyList<double> SweptAround(string value)
    {
        if (Range is null)
        {
            return [];
        }

        double centre = NumberText.TryParse(value, out double number) ? number : FirstNumber, step = StepAt(centre);
        double low = Math.Max(Range.Low, Math.Min(centre - (SweepSteps * step), Range.High - (2 * SweepSteps * step)));
        low = centre - (step * Math.Floor(((centre - low) / step) + 1e-9));
        return [.. Enumerable.Range(0, (2 * SweepSteps) + 1).Select(index => Rounded(low + (index * step))).Where(at => at <= Range.High)];
    }

    /// <summary>Where the value is no number yet, as with "never".</summary>
    private double FirstNumber => Searched is { } range ? (range.IsInteger ? range.Low : range.High)
        : Range!.High <= 1 ? 0.9 * Range.High
        : Math.Clamp(1, Range.Low, Range.High);

    private static double Rounded(double number) => double.Parse(
        number.ToString("G12", System.Globalization.CultureInfo.InvariantCulture), System.Globalization.CultureInfo.InvariantCulture);

    private static string Text(double number) => NumberText.Exact(Rounded(Math.Abs(number) < 1e-14 ? 0 : number));

    /// <summary>
    /// A round amount near a twentieth of the study's own value. It does not follow the changed value, so that a step back undoes a step.
    /// </summary>
    private double StepAt(double number)
    {
        double size = NumberText.TryParse(Value, out double own) && own != 0 ? Math.Abs(own) : Range!.High <= 1 ? Range.High : 0;
        return Searched is { Span: > 0 } range ? Neighbourhood.StepOf(range)
            : size > 0 ? Neighbourhood.StepOf(new Bound(0, size, Range!.IsInteger))
            : Neighbourhood.StepOf(new Bound(0, Math.Max(20, Math.Abs(number)), Range!.IsInteger));
    }
}
