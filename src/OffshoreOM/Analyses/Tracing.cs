using OffshoreOM.Backends;
using OffshoreOM.Basics;
using OffshoreOM.Models;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Draws;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Sections;
using OffshoreOM.Studies;

namespace OffshoreOM.Analyses;

/// <summary>Tells one replication event by event, and holds the events against the tallies of an ordinary run.</summary>
internal static class Tracing
{
    /// <summary>Far beyond any run, and within what a key can count.</summary>
    private const long MostReplications = 1L << 47;

    public static LifetimeTrace Run(RunSession session, TraceRequest request)
    {
        Study study = session.Study;
        Trial trial = TrialOf(study, request, session.Cancellation);
        Check(study, trial.Case.Scenario, request);
        (long replication, TraceChoice? choice) = request.Rank is { } rank
            ? ReplicationRanking.Find(session, trial, rank, request.Metric)
            : (request.Replication, null);

        (StudyCase set, PolicySection policy, KernelJob job) = Packed(trial, replication);
        long[] tallies = session.Simulate(new Batch([job], replication, replications: 1))[..job.TallyCount];
        double[] sums = Array.ConvertAll(tallies, tally => (double)tally);
        var model = (ITraceable)set.Scenario;
        TraceScale scale = model.Scale;
        CheckRange(request.Turbine, 1, scale.Turbines, "--turbine");
        CheckRange(request.Year, scale.FirstYear, (scale.FirstYear - 1 + scale.Years) ?? int.MaxValue, "--year");
        TraceLog Traced(int turbine, int year)
        {
            var log = new TraceLog(job, replication, scale, session.Cancellation) { Turbine = turbine, Year = year };
            model.Trace(policy, log);
            return log;
        }

        // What is worth looking at is known only from the events, so the charts may need a second run.
        TraceLog log = Traced(request.Turbine ?? 1, request.Year ?? scale.FirstYear);
        int turbine = request.Turbine ?? Most(log, TraceEvent.Failure, each => each.Turbine, _ => 1) ?? 1;
        int year = request.Year ?? (scale.ZoomsOnYear ? Most(log, TraceEvent.Outage, each => each.Year, each => each.Duration ?? 0) : null)
            ?? scale.FirstYear;
        log = (turbine, year) == (log.Turbine, log.Year) ? log : Traced(turbine, year);
        Reconcile(log, scale, tallies);

        return new LifetimeTrace
        {
            Study = study.Name,
            Model = study.Model,
            Currency = study.File.Currency,
            Seed = job.Seed,
            Case = trial.Case.Name,
            Policy = trial.Policy.Name,
            InWords = set.Scenario.Commentary.InWords(policy),
            Replication = replication,
            ReplicationName = set.Scenario.Commentary.ReplicationName ?? "lifetime",
            Chosen = choice,
            MetricInfo = [.. set.Scenario.Metrics.Select(metric => metric.Info)],
            Metrics = set.Scenario.Metrics.ToDictionary(
                metric => metric.Info.Name,
                metric => Math.Max(metric.MeanOf(sums, 1), (set.Scenario as ILimitedValidity)?.Floor(metric.Info.Name) ?? double.MinValue)),
            DrawnInputs = trial.Draws?.NamedValuesOf(replication / trial.Draws.LifetimesPerDraw),
            TimeUnit = scale.TimeUnit,
            Total = scale.AmountsOf(sums, replications: 1),
            Turbine = scale.Turbines > 1 ? turbine : null,
            Year = scale.ZoomsOnYear ? year : request.Year,
            LaneCharts = log.LaneCharts,
            LineCharts = log.LineCharts,
            Notes = Notes(study, replication, choice).ToList() is { Count: > 0 } notes ? notes : null,
            Events = [.. log.Events],
        };
    }

    private static Trial TrialOf(Study study, TraceRequest request, CancellationToken cancellation)
    {
        Simulation.Check(study, new RunOptions());
        int index = request.Case is null ? 0 : study.CaseNames.ToList().IndexOf(request.Case);
        if (index < 0)
        {
            throw new InputException(Spelling.Unknown("case", request.Case!, study.CaseNames), "--case");
        }

        DrawPlan? draws = DrawPlan.ForSimulation(study, cancellation);
        StudyCase chosen = (draws?.Cases ?? study.Cases)[index];
        Policy policy = chosen.Policies.FirstOrDefault(each => each.Name == (request.Policy ?? each.Name))
            ?? throw new InputException(Spelling.Unknown("policy", request.Policy!, chosen.Policies.Select(each => each.Name)), "--policy");
        return new Trial(chosen, policy) { Draws = draws?.Draws[index] };
    }

    private static void Check(Study study, Scenario scenario, TraceRequest request)
    {
        if (scenario is not ITraceable)
        {
            throw new InputException($"the {study.Model} model simulates no lifetimes, so there is none to trace", key: "model");
        }

        if (request.Replication is < 0 or >= MostReplications)
        {
            throw new InputException($"expected worst, median, or a number from 0 to {MostReplications - 1}", "--replication");
        }

        if (request is { Metric: not null, Rank: null })
        {
            throw new InputException("ranks the replications, so it needs --replication worst or median", "--by");
        }
    }

    private static void CheckRange(int? chosen, int least, int most, string option)
    {
        if (chosen < least || chosen > most)
        {
            throw new InputException(
                most == 0 ? "this model has a single turbine" : most == int.MaxValue ? "expected 1 or more" : $"expected {least} to {most}",
                option);
        }
    }

    /// <summary>As a simulation packs it: under the draw of the uncertain inputs that this replication meets.</summary>
    private static (StudyCase Set, PolicySection Policy, KernelJob Job) Packed(Trial trial, long replication)
    {
        if (trial.Draws is not { } draws)
        {
            return (trial.Case, trial.Policy.Section, trial.Pack(replication));
        }

        long draw = replication / draws.LifetimesPerDraw;
        StudyCase set = draws.At(draw);
        PolicySection policy = draws.Varied.InSet(trial.Policy, set).Section;
        return (set, policy, set.Scenario.PackFew(policy, set.File.Run.Seed, draw * draws.LifetimesPerDraw, draws.LifetimesPerDraw));
    }

    private static int? Most(TraceLog log, string kind, Func<TraceEvent, int?> placeOf, Func<TraceEvent, double> weightOf) =>
        log.Events.Where(each => each.Kind == kind && placeOf(each) is not null).GroupBy(placeOf).OrderBy(place => place.Key)
            .MaxBy(place => place.Sum(weightOf))?.Key;

    private static void Reconcile(TraceLog log, TraceScale scale, long[] tallies)
    {
        for (int tally = 0; tally < tallies.Length; tally++)
        {
            if (scale.IsOwnedByEvents(tally) && log.Accounted[tally] != tallies[tally])
            {
                throw new InvalidOperationException(
                    $"The events add up to {log.Accounted[tally]} in tally {tally}, where the simulation counts {tallies[tally]}.");
            }
        }
    }

    private static IEnumerable<string> Notes(Study study, long replication, TraceChoice? choice)
    {
        long replications = study.File.Run.Replications;
        if (study.File.Run.Precision is not null && choice is not null)
        {
            yield return "Only run.replications were ranked. To reach run.precision, simulate may add more.";
        }
        else if (study.File.Run.Precision is null && replication >= replications)
        {
            yield return $"The study's replications are 0 to {replications - 1}, so only a longer run counts this one.";
        }
    }
}
