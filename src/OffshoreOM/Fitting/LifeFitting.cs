using OffshoreOM.Basics;
using OffshoreOM.Binding;
using OffshoreOM.Fitting.Estimation;
using OffshoreOM.Fitting.Output;
using OffshoreOM.Fitting.Records;
using OffshoreOM.Studies;

namespace OffshoreOM.Fitting;

/// <summary>Turns failure records into lives that a study can use.</summary>
public static class LifeFitting
{
    /// <summary>Below this, even a constant rate is known to no better than a factor of two.</summary>
    internal const int FailuresOfFirmFit = 10;

    /// <summary>Below this, the interval of the shape misses 1 by chance far more often than it claims.</summary>
    internal const int FailuresToJudgeWear = 3;

    /// <param name="file">An event log or a life table.</param>
    /// <exception cref="InputException">
    /// The records or the options are unsound. One component that cannot be fitted is no fault.
    /// </exception>
    public static FitResult Fit(string file, FitOptions? options = null)
    {
        options ??= new FitOptions();
        var table = RecordTable.Read(file, ColumnRole.OfRecords, options.Sheet, options.Column);
        FailureRecords records = EventLog.IsOne(table, options) ? EventLog.Read(table, options) : LifeTable.Read(table, options);
        Func<string, double?> shapeOf = FixedShapes(options.Shape, [.. records.Components.Select(component => component.Name)]);
        string[] stems = FileStems.Of(records.Components.Select(component => component.Name));
        return new FitResult
        {
            Unit = records.Unit.Name,
            Components = [.. records.Components.Zip(stems).AsParallel().AsOrdered().Select(component =>
                Fit(component.First, shapeOf(component.First.Name), records.Unit, component.Second))],
            Notes = records.Notes,
            Log = file,
            ReadAs = records.ReadAs,
            Options = [.. AsTyped(options)],
            InputHashes = new[] { file, options.Fleet }.OfType<string>().Distinct().ToDictionary(path => path, StudyInputs.HashOf),
        };
    }

    /// <param name="stem">Of the names of its files.</param>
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

            if (name.Length > 0 && !components.Any(component => ColumnRole.Key(component) == ColumnRole.Key(name)))
            {
                throw new InputException(Spelling.Unknown("component", name, components), "--shape");
            }

            shapes[ColumnRole.Key(name)] = shape;
        }

        return name => shapes.TryGetValue(ColumnRole.Key(name), out double shape) || shapes.TryGetValue("", out shape) ? shape : null;
    }

    private static IEnumerable<string> AsTyped(FitOptions options)
    {
        (string Option, IEnumerable<string?> Values)[] all =
        [
            ("--turbines", [options.Turbines is { } turbines ? NumberText.Exact(turbines) : null]),
            ("--commissioned", [options.Commissioned]), ("--from", [options.From]), ("--until", [options.Until]),
            ("--fleet", [options.Fleet]), ("--where", options.Where), ("--shape", options.Shape), ("--column", options.Column),
            ("--failed", options.Failed), ("--unit", [options.Unit]), ("--date-format", [options.DateFormat]),
            ("--decimal-mark", [options.DecimalMark]), ("--sheet", [options.Sheet]),
        ];
        return all.SelectMany(entry => entry.Values.OfType<string>().SelectMany(value => new[] { entry.Option, value }));
    }
}
