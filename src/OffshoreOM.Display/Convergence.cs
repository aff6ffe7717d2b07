using OffshoreOM.Results;

namespace OffshoreOM.Display;

public static class Convergence
{
    /// <summary>Hypervolume by generation, or with one objective its best value. Null where there was no search.</summary>
    public static Curve? Of(Presentation shown)
    {
        if (shown.Result.Search is not { Generations: { Count: > 0 } generations })
        {
            return null;
        }

        double[] numbers = [.. generations.Select(generation => (double)generation.Generation)];
        return shown.Objectives is [Measure only]
            ? new Curve(
                $"Best {only.Noun} by generation",
                "Generation",
                only.Title,
                numbers,
                [.. generations.Select(generation => generation.Best[0] * only.Format.Factor)])
            : new Curve(
                "Hypervolume by generation",
                "Generation",
                "Hypervolume",
                numbers,
                [.. generations.Select(generation => generation.Hypervolume)]);
    }
}
