using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Output;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Studies;
using OffshoreOM.Tables;

namespace OffshoreOM.Fitting;

/// <summary>Turns failure records into lives that a study can use.</summary>
public static class LifeFitting
{
    /// <summary>Below this, even a constant rate is known to no better than a factor of two.</summary>
    internal const int FailuresOfFirmFit = 10;

    /// <summary>Below this, the interval of the shape misses 1 by chance far more often than it claims.</summary>
    internal const int FailuresToJudgeWear = 3;

    /// <summary>Fits the lives in one file.</summary>
    /// <param name="file">An event log or a life table.</param>
    /// <exception cref="InputException">
    /// The records or the options are unsound. One component that cannot be fitted is no fault.
    /// </exception>
    public static FitResult Fit(string file, FitOptions? options = null) => Fit([file], options, CancellationToken.None);

    /// <inheritdoc cref="Fit(string, FitOptions)"/>
    public static FitResult Fit(string file, FitOptions? options, CancellationToken cancellation) => Fit([file], options, cancellation);

    /// <inheritdoc cref="Fit(IEnumerable{string}, FitOptions, CancellationToken)"/>
    public static FitResult Fit(IEnumerable<string> files, FitOptions? options) => Fit(files, options, CancellationToken.None);

    /// <summary>Fits the lives in several files together, such as a log for each turbine or for each year.</summary>
    /// <param name="files">Paths, or patterns such as "status_*.csv".</param>
    /// <exception cref="InputException">The records or the options are unsound.</exception>
    public static FitResult Fit(IEnumerable<string> files, FitOptions? options, CancellationToken cancellation) =>
        CancellableReading.Run(() => ReadAndFit(DataSource.Expand([.. files]), options ?? new FitOptions(), cancellation), cancellation);

    /// <inheritdoc cref="Fit(IEnumerable{string}, FitOptions, CancellationToken)"/>
    public static Task<FitResult> FitAsync(
        IEnumerable<string> files, FitOptions? options = null, CancellationToken cancellation = default) =>
        Task.Run(() => Fit(files, options, cancellation), cancellation);

    private static FitResult ReadAndFit(IReadOnlyList<string> files, FitOptions options, CancellationToken cancellation)
    {
        var records = FailureRecords.Read(files, options);
        Func<string, double?> shapeOf = FixedShapes(options.Shape, [.. records.Components.Select(component => component.Name)]);
        string[] stems = FileStems.Of(records.Components.Select(component => component.Name));
        return new FitResult
        {
            Unit = records.Unit.Name,
            Components = [.. records.Components.Zip(stems).AsParallel().AsOrdered().WithCancellation(cancellation).Select(component =>
                Fit(component.First, shapeOf(component.First.Name), records.Unit, component.Second))],
            Notes = records.Notes,
            Log = files[0],
            ReadAs = records.ReadAs,
            Options = [.. files.Skip(1), .. options.AsFlags()],
            InputHashes = files.Append(options.Fleet).OfType<string>().Distinct().ToDictionary(path => path, StudyInputs.HashOf),
            Ages = records.Ages,
        };
    }

    /// <param name="stem">The start of the names of its files.</param>
    internal static ComponentFit Fit(LifeSample sample, double? fixedShape, AgeUnit unit, string stem)
    {
        Dictionary<string, LifeFit> fits = [];
        LifeFit? free = null;
        var weibull = new WeibullLikelihood(sample);
        var lognormal = new LognormalLikelihood(sample);
        if (sample is { Failures: > 0, Exposure: > 0 })
        {
            free = weibull.Fit();
            (string Name, LifeFit? Fit)[] all =
            [
                (LifeFit.Weibull, fixedShape is { } shape ? weibull.Fit(shape) : free),
                (LifeFit.Exponential, weibull.Fit(1) is { } constant ? constant with { Shape = null, ShapeIsFixed = false } : null),
                (LifeFit.Lognormal, lognormal.Fit()),
            ];
            fits = all.Where(entry => entry.Fit is not null).ToDictionary(entry => entry.Name, entry => entry.Fit!);
        }

        var component = new ComponentFit
        {
            Name = sample.Name,
            Failures = sample.Failures,
            Survivors = sample.Survivors,
            LateEntries = sample.LateEntries,
            Exposure = sample.Exposure,
            OldestAge = sample.OldestAge,
            Best = fits.OrderBy(fit => fit.Value.Aic).Select(fit => fit.Key).FirstOrDefault(),
            WearOut = free is null || sample.Failures < FailuresToJudgeWear ? WearOut.CannotTell
                : free.ShapeLow > 1 ? WearOut.Evident
                : free.ShapeHigh < 1 ? WearOut.EarlyFailures
                : WearOut.NoEvidence,
            Weak = sample.Failures < FailuresOfFirmFit,
            Fits = fits,
            KaplanMeier = KaplanMeier.Of(sample),
            Limit = sample is { Failures: 0, Exposure: > 0 } ? StudyLife.LimitOf(sample, fixedShape, unit) : null,
            Sample = sample,
        };
        foreach ((string name, LifeFit fit) in fits.ToArray())
        {
            IEnumerable<(double Shape, double Scale)> draws = name != component.Chosen && name != LifeFit.Weibull ? []
                : name == LifeFit.Lognormal ? lognormal.Draws(fit)
                : weibull.Draws(fit);
            fits[name] = StudyLife.AddedTo(fit, draws, unit, $"draws/{stem}-{name}.csv");
        }

        return component with { Findings = [.. new FitFindings(component, sample, free, unit).All()] };
    }

    private static Func<string, double?> FixedShapes(IReadOnlyList<string> typed, string[] components)
    {
        Dictionary<string, double> shapes = [];
        foreach (string entry in typed)
        {
            int equals = entry.LastIndexOf('=');
            (string name, string value) = (entry[..Math.Max(equals, 0)], entry[(equals + 1)..]);
            if (!NumberText.TryParse(value, out double shape) || shape is < StudyLife.LeastShape or > StudyLife.MostShape)
            {
                throw new InputException($"'{value}' is not a shape from 0.1 to 1000; write 2.5, or gearbox=2.5", "--shape");
            }

            if (name.Length > 0 && !components.Any(component => CellText.Key(component) == CellText.Key(name)))
            {
                throw new InputException(Spelling.Unknown("component", name, components), "--shape");
            }

            shapes[CellText.Key(name)] = shape;
        }

        return name => shapes.TryGetValue(CellText.Key(name), out double shape) || shapes.TryGetValue("", out shape) ? shape : null;
    }
}
