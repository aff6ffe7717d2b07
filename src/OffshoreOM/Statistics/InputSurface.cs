using System.Runtime.CompilerServices;

namespace OffshoreOM.Statistics;

/// <summary>
/// Regresses several noisy outcomes on independent inputs, with only the terms that stand out from the noise. Each input offers
/// orthonormal linear splines from coarse to fine, and the inputs that matter offer their products. Being centred, a product adds
/// nothing to the expectation given one input, which is therefore the sum of that input's own terms.
/// </summary>
/// <remarks>All outcomes share their terms, so the fit of a difference is the difference of the fits.</remarks>
internal sealed class InputSurface
{
    /// <summary>The standard errors by which a term must differ from zero. There are many more of the finer kind.</summary>
    private const double CoarseScore = 3, FineScore = 3.6;

    private const int FewestDrawsPerPiece = 12, MostPieces = 32, MostProducts = 96, MostSweeps = 12;

    /// <summary>The numbers that all terms together may hold, about.</summary>
    private const int MostCells = 1 << 23;

    private readonly (int One, int Other)[] contrasts;
    private readonly double[] constant;
    private readonly List<SurfaceTerm> terms = [];

    /// <param name="inputs">For each input its columns, which may depend on one another, with a value for each draw.</param>
    /// <param name="outcomes">Columns likewise.</param>
    /// <param name="contrasts">The pairs of outcomes in whose difference a term may show itself.</param>
    public InputSurface(IReadOnlyList<double[][]> inputs, double[][] outcomes, (int, int)[] contrasts)
    {
        int draws = outcomes[0].Length, columns = Math.Max(1, inputs.Sum(input => input.Length));
        (this.contrasts, constant) = (contrasts, [.. Enumerable.Repeat(1 / Math.Sqrt(draws), draws)]);
        Residuals = Array.ConvertAll(
            outcomes, outcome => Vectors.Blend([outcome, constant], index => index == 0 ? 1 : -Vectors.Dot(outcome, constant)));
        if (contrasts.Length > 0)
        {
            int pieces = Math.Min(MostPieces, Math.Min(draws / FewestDrawsPerPiece, MostCells / draws / columns));
            terms.AddRange(inputs.SelectMany((input, index) => TermsOf(index, input, pieces)).OrderBy(term => term.Level));
            Fit();
            terms.AddRange(Products().Take(Math.Min(MostProducts, draws / 4)));
            Fit();
        }
    }

    /// <summary>For each outcome, what neither its mean nor any term explains.</summary>
    public double[][] Residuals { get; }

    /// <summary>For each outcome and draw, how far the expectation given one input, or given all, departs from the mean.</summary>
    public double[][] Fitted(int? input)
    {
        SurfaceTerm[] own = [.. terms.Where(term => term.Weights is not null && (input is null || term.Input == input))];
        return [.. Residuals.Select((residual, outcome) => own.Length == 0
            ? new double[residual.Length]
            : Vectors.Blend(Array.ConvertAll(own, term => term.Values), term => own[term].Weights![outcome]))];
    }

    /// <summary>Straight lines first, then a kink at each median, at the quartiles, and so on.</summary>
    private List<SurfaceTerm> TermsOf(int input, double[][] columns, int pieces)
    {
        List<SurfaceTerm> own = [];
        void Offer(double[] values, int level)
        {
            if (Vectors.Beyond(values, own.Select(term => term.Values).Prepend(constant)) is { } unit)
            {
                own.Add(new SurfaceTerm(input, level, unit));
            }
        }

        Array.ForEach(columns, column => Offer(column, level: 0));
        SurfaceTerm[] lines = [.. own];
        double[][] sorted = Array.ConvertAll(columns, column => column.Order().ToArray());
        for (int level = 1; 1 << level <= pieces; level++)
        {
            foreach ((double[] column, double[] order) in columns.Zip(sorted))
            {
                for (int knot = 1; knot < 1 << level; knot += 2)
                {
                    double at = order[(int)((long)order.Length * knot >> level)];
                    Offer(Array.ConvertAll(column, value => Math.Max(0, value - at)), level);
                }
            }

            foreach ((SurfaceTerm one, SurfaceTerm other) in level == 1 ? PairsOf(lines).Take(MostPieces) : [])
            {
                Offer(Vectors.Times(one.Values, other.Values), level);
            }
        }

        return own;
    }

    private static IEnumerable<(SurfaceTerm One, SurfaceTerm Other)> PairsOf(SurfaceTerm[] some) =>
        some.SelectMany((other, index) => some.Take(index).Select(one => (one, other)));

    /// <summary>Of the strongest terms first. An input may matter only together with another, so every straight line takes part.</summary>
    private List<SurfaceTerm> Products()
    {
        SurfaceTerm[] factors = [.. terms.Where(term => term.Weights is not null || term.Level == 0)
            .OrderByDescending(term => term.Weights?.Max(Math.Abs) ?? 0).Take(14)];
        return
        [
            .. PairsOf(factors).Where(pair => pair.One.Input != pair.Other.Input)
                .Select(pair => Vectors.Beyond(Vectors.Times(pair.One.Values, pair.Other.Values), [constant]))
                .OfType<double[]>().Select(unit => new SurfaceTerm(Input: null, Level: 1, unit)),
        ];
    }

    /// <summary>Terms of different inputs are nearly orthogonal, so refitting each in turn soon reaches least squares.</summary>
    private void Fit()
    {
        for (int sweep = 0, quiet = 0; sweep < MostSweeps && quiet < 2; sweep++)
        {
            quiet++;
            foreach (SurfaceTerm term in terms)
            {
                if (term.Weights is null && quiet <= 1 && StandsOut(term))
                {
                    (term.Weights, quiet) = (new double[Residuals.Length], 0);
                }

                for (int outcome = 0; term.Weights is not null && outcome < Residuals.Length; outcome++)
                {
                    double more = Vectors.Dot(Residuals[outcome], term.Values);
                    term.Weights[outcome] += more;
                    Vectors.AddTo(Residuals[outcome], term.Values, -more);
                }
            }
        }
    }

    /// <summary>The error comes from the products themselves, since noise differs from draw to draw and may have long tails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool StandsOut(SurfaceTerm term)
    {
        double score = term.Level == 0 ? CoarseScore : FineScore, needed = (score * score) + (2 * Math.Log(contrasts.Length));
        foreach ((int one, int other) in contrasts)
        {
            (double[] values, double[] first, double[] second) = (term.Values, Residuals[one], Residuals[other]);
            double sum = 0, squares = 0;
            for (int draw = 0; draw < values.Length; draw++)
            {
                double product = values[draw] * (first[draw] - second[draw]);
                (sum, squares) = (sum + product, squares + (product * product));
            }

            if (sum * sum > needed * squares)
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="Input">Null for a product of two inputs.</param>
    /// <param name="Values">Centred, and of unit length.</param>
    private sealed record SurfaceTerm(int? Input, int Level, double[] Values)
    {
        /// <summary>For each outcome. Null until the term has stood out.</summary>
        public double[]? Weights { get; set; }
    }
}
