using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Syntax;

namespace OffshoreOM.Sections;

/// <summary>What is believed of an uncertain input: [low, high], or a named distribution.</summary>
internal sealed record InputDistribution(InputParameters Parameters) : IStudyValue<InputDistribution>
{
    public static InputDistribution? Read(Place place)
    {
        if (place.Node is MapNode)
        {
            return place.TryRead(out InputParameters parameters) ? new InputDistribution(parameters) : null;
        }

        if (!place.TryRead(out Interval range))
        {
            return null;
        }

        if (range.IsPoint)
        {
            place.Fault("expected [low, high] with low below high, or a distribution");
        }

        return new InputDistribution(new InputParameters { Distribution = InputShape.Uniform, Min = range.Low, Max = range.High });
    }

    public static JsonObject Schema(KeyAttribute key) =>
        StudySchema.AnyOf(StudySchema.Of<Interval>(key), StudySchema.Of<InputParameters>(key));

    public double Quantile(double probability)
    {
        (double min, double max) = (Parameters.Min ?? double.NegativeInfinity, Parameters.Max ?? double.PositiveInfinity);
        (double mean, double sd) = (Parameters.Mean ?? 0, Parameters.Sd ?? 0);
        switch (Parameters.Distribution)
        {
            case InputShape.Uniform:
                return min + (probability * (max - min));
            case InputShape.LogUniform:
                return min * Math.Pow(max / min, probability);
            case InputShape.Triangular:
                return Triangular.InvCDF(min, max, Parameters.Mode!.Value, probability);
            case InputShape.Normal:
                return TruncatedNormal.Quantile(mean, sd, min, max, probability);
            default:
                var logarithm = LogNormal.WithMeanVariance(mean, sd * sd);
                return Math.Exp(
                    TruncatedNormal.Quantile(logarithm.Mu, logarithm.Sigma, Math.Log(Math.Max(min, 0)), Math.Log(max), probability));
        }
    }

    public override string ToString()
    {
        IEnumerable<string> given = Parameters.Values
            .Where(entry => entry.Value is not null)
            .Select(entry => $"{entry.Key} {NumberText.Brief(entry.Value!.Value)}");
        return $"{SectionType.SnakeCase(Parameters.Distribution.ToString())}({string.Join(", ", given)})";
    }
}
