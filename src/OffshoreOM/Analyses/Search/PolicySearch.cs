using OffshoreOM.Analyses.Search.Local;
using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Sections;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Analyses.Search;

/// <summary>
/// Searches for the best policies with NSGA-II, and in a guided search improves the best of them locally. It then judges what it found
/// on random numbers that it has not seen.
/// </summary>
internal sealed class PolicySearch
{
    /// <summary>Generations without a gain after which a guided search stops. One whose front is then refined need not wait long.</summary>
    private const int Patience = 8, PatienceBeforeRefining = 4;

    /// <summary>A final check that must settle a constraint has many lifetimes a row, and so few rows.</summary>
    private const int FinalistsOfCloseCheck = 10;

    private const int MostOwnStarts = 12;

    private readonly RunSession session;
    private readonly SearchPlan plan;
    private readonly CandidateScorer scorer;
    private readonly Nsga2 search;
    private readonly SearchProgress progress;
    private readonly List<(double[][] Front, long Lifetimes)> history = [];
    private readonly List<Population> populations = [];
    private IReadOnlyList<ResultRow>? ownPolicies;
    private List<Individual>? refined;
    private bool hasEndedEarly, hasTriedRefining;

    private PolicySearch(RunSession session, SearchPlan plan, int earlierPolicies)
    {
        (this.session, this.plan) = (session, plan);
        bool canRace = plan.HasOnlyMeans && plan.Replications >= AdaptiveScorer.FewestReplicationsFor(plan);
        scorer = plan.Section.Sampling == SamplingMethod.Adaptive && canRace
            ? new AdaptiveScorer(session, plan)
            : new FixedScorer(session, plan);
        search = plan.NewSearch(session.Study.File.Run.Seed);
        progress = new SearchProgress(session, plan, scorer, earlierPolicies);
    }

    private IEnumerable<Individual> FrontSoFar => search.Front.Where(member => member.Shortfall == 0);

    private bool HasSpentItsShare => scorer is AdaptiveScorer && scorer.Lifetimes >= plan.Budget.MostForGenerations;

    /// <param name="against">An earlier run whose front is to be evaluated too.</param>
    public static RunResult Run(RunSession session, RunResult? against)
    {
        var plan = new SearchPlan(session.Study, session.Cancellation);
        session.Draw(plan.DrawPlan);
        List<Trial> earlier = EarlierTrials(plan, against);
        if (session.Study.Cases[0] != session.Study.BaseCase)
        {
            session.Note("The search is on the study as it stands; its cases and grid play no part. --each-case searches them.");
        }

        foreach (string warning in plan.Goals.Warnings)
        {
            session.Note(warning);
        }

        if (ExactSearch.TryRun(session, plan, earlier, against?.Study) is { } exact)
        {
            return exact;
        }

        var run = new PolicySearch(session, plan, earlier.Count);
        session.Snapshot = run.Snapshot;
        run.Evolve();
        return run.Conclude(earlier, against?.Study, ChoiceWithoutUncertainty(plan, against));
    }

    public static List<Trial> EarlierTrials(SearchPlan plan, RunResult? against)
    {
        if (against is not null && (against.Front is not { Count: > 0 } || against.Model != plan.Model))
        {
            throw new InputException(
                $"expected the result of optimize for the same model, with a front; this is of {against.Command} for {against.Model}",
                "--against");
        }

        if (against?.Cases is { Count: > 1 })
        {
            throw new InputException("has a front for each of several cases; expected the result of one search", "--against");
        }

        return [.. (against?.Front ?? []).Select(row => TrialOf(row, plan))];
    }

    /// <summary>Under uncertain inputs, what an earlier run without any would have had its reader choose.</summary>
    private static Trial? ChoiceWithoutUncertainty(SearchPlan plan, RunResult? against) =>
        plan.Draws is not null && against is { Uncertainty: null } && new Standings(against).Verdict is { } verdict
            ? TrialOf(verdict.Row with { Policy = EarlierFront.ChoiceName }, plan)
            : null;

    private static Trial TrialOf(ResultRow row, SearchPlan plan)
    {
        var origin = new Origin("--against");
        return plan.TrialOf(
            ((MapNode)NodeJson.FromJson(row.Settings, origin)).With("name", new ScalarNode(row.Policy, origin, isQuoted: true)));
    }

    private void Evolve()
    {
        int generations = plan.Section.Generations;
        Screening? screening = plan.IsGuided ? new Screening(plan, scorer) : null;
        for (int generation = 1; generation <= generations && !session.IsStopping && !hasEndedEarly; generation++)
        {
            session.Cancellation.ThrowIfCancellationRequested();
            double elapsed = (generation - 1.0) / Math.Max(1, generations - 1);
            List<Individual> children = screening?.Children(search, elapsed) ?? search.Ask(elapsed);
            void Report(double share) => progress.InGeneration(generation, share);

            if (scorer.Score(
                generation, children.FindAll(child => child.IsFeasible), [.. search.Population.Where(member => member.IsFeasible)], Report))
            {
                search.Tell(children);
                history.Add(([.. FrontSoFar.Select(member => member.Objectives)], scorer.Lifetimes));
                populations.Add(new Population(
                    generation,
                    [.. search.Population.Where(member => member.IsFeasible).Select(member => plan.Goals.Oriented(member.Objectives))]));
                progress.EndGeneration(generation);
                hasEndedEarly = plan.IsGuided && generation < generations && (Settles() || HasSpentItsShare);
            }
        }
    }

    /// <summary>If no surface fits, the search goes on until it has settled by itself.</summary>
    private bool Settles()
    {
        double[] noise = [.. plan.Objectives.Select((_, objective) => scorer.NoiseOf(objective))];
        bool IsStill(int patience) => ConvergenceCheck.HasSettled(history.ConvertAll(generation => generation.Front), patience, noise);

        if (!hasTriedRefining && scorer is AdaptiveScorer && IsStill(PatienceBeforeRefining)
            && Refinement.Of(plan, scorer, search) is { } refinement)
        {
            hasTriedRefining = true;
            refined = refinement.Run(history.Count, plan.Finalists, share => progress.InRefinement(refinement.PlannedLifetimes, share));
            progress.EndRefinement();
        }

        return refined is not null || IsStill(Patience);
    }

    // The search favours points that were lucky on its random numbers. Fresh ones give honest values, and show which points
    // really are dominated.
    private RunResult Conclude(List<Trial> earlier, string? earlierStudy, Trial? choice)
    {
        List<Individual> finalists = FeasibleFallbacks.AddedTo(refined ?? [.. scorer.Finalists(search)], scorer.Tried, plan);
        (LocalSearch? local, List<Individual> improved) = plan.IsGuided && !session.IsStopping ? Improve(finalists) : (null, []);
        bool isClose = local?.NeedsCloseCheck == true;
        if (improved.Count > 0)
        {
            int places = isClose ? Math.Min(plan.Finalists, FinalistsOfCloseCheck) : plan.Finalists;
            finalists = [.. finalists.Except(improved).Take(Math.Max(2, places - improved.Count)), .. improved];
        }

        // The earlier choice comes first, so that every other row is paired with it.
        List<Trial> own = [.. choice is null ? [] : new[] { choice }, .. plan.Case.Policies.Select(plan.TrialOf)];
        List<Trial> others = [.. finalists.Select(member => plan.TrialOf(member.Genes)), .. earlier];
        long replications = plan.Replications;
        if (isClose)
        {
            replications = plan.Budget.ForCloseCheck(scorer.Lifetimes + local!.Lifetimes, own.Count + others.Count);
            (own, others) = (own.ConvertAll(Renewing), others.ConvertAll(Renewing));
        }

        double lifetimes = (double)(own.Count + others.Count) * replications;
        var sampler = new RowSampler(
            session,
            CandidateScorer.KeyOf(isClose ? "close pairs" : "final pairs", finalists),
            new RowDetail(HasHistograms: true),
            done => progress.InFinalCheck(lifetimes, done))
        {
            FirstReplication = SearchPlan.FreshReplications,
            CanStop = false,
        };
        List<ResultRow> rows = sampler.Run(RowGroup.Against(own, others), replications);
        progress.EndFinalCheck(lifetimes);
        var review = FrontReview.Of(plan, rows[own.Count..^earlier.Count]);
        ownPolicies = [.. rows[(choice is null ? 0 : 1)..own.Count].Select(review.Held)];
        RunResult result = ResultOf(review);
        LocalSearchSummary? summary = improved.Count == 0 ? null : Summarise(local!, result);
        return ResultOf(review) with
        {
            Search = result.Search! with
            {
                Evaluations = [.. scorer.Evaluations, .. local?.Evaluations(history.Count + 1) ?? []],
                LocalSearch = summary,
            },
            Against = earlierStudy is null || review.Front.Count == 0
                ? null
                : review.Against(earlierStudy, rows[^earlier.Count..]) with { Choice = choice is null ? null : review.Held(rows[0]) },
        };
    }

    private static Trial Renewing(Trial trial) => trial with { RenewsWeather = true };

    private (LocalSearch?, List<Individual>) Improve(List<Individual> finalists)
    {
        List<Individual> front = [.. (refined ?? search.Front).Where(member => member.IsFeasible)];
        if (front.Count == 0)
        {
            return (null, []);
        }

        var local = new LocalSearch(
            session,
            plan,
            new Criterion(plan, front.ConvertAll(member => member.Objectives)),
            plan.Budget.ForLocalSearch(scorer.Lifetimes, wasRaced: scorer is AdaptiveScorer),
            progress.InLocalSearch);
        List<Individual> improved = local.Run(
            [.. front.Union(finalists).Take(2 * plan.Finalists)],
            [.. plan.Case.Policies.Take(MostOwnStarts).Select(plan.Nearest).Where(start => start.IsFeasible).Distinct()]);
        progress.EndLocalSearch(local.Lifetimes);
        return (local, improved);
    }

    private LocalSearchSummary Summarise(LocalSearch local, RunResult result)
    {
        var summary = new LocalSearchSummary(local.PoliciesTried, local.Lifetimes);
        return session.IsStopping || new Standings(result).Verdict?.Row is not { } best ? summary : summary with
        {
            Policy = best.Policy,
            StepReplications = plan.Budget.StepReplications,
            Steps = StepCosts.Around(session, plan, TrialOf(best, plan), best, progress.InSteps),
        };
    }

    private RunResult? Snapshot() => history.Count == 0 ? null : ResultOf(new FrontReview(plan, [.. FrontSoFar.Select(SketchOf)]));

    /// <summary>A row with only what the search knows of a candidate.</summary>
    private ResultRow SketchOf(Individual member) => new()
    {
        Case = plan.Case.Name,
        Policy = "",
        Replications = scorer.ReplicationsOf(member),
        Settings = plan.TrialOf(member.Genes).Settings,
        Metrics = plan.Objectives.Zip(plan.Goals.Oriented(member.Objectives)).GroupBy(pair => pair.First.Metric).ToDictionary(
            metric => metric.Key,
            metric => metric.Aggregate(
                MetricSummary.OfMean(metric.First().Second), (summary, pair) => summary.With(pair.First.Statistic, pair.Second))),
    };

    private RunResult ResultOf(FrontReview review)
    {
        List<double[]> points = [.. history.SelectMany(generation => generation.Front)];
        ObjectiveBox? box = points.Count == 0 ? null : new ObjectiveBox(points);
        GenerationSummary Summarise((double[][] Front, long Lifetimes) generation, int index) => new(
            index + 1,
            box!.ShareDominated(generation.Front),
            plan.Goals.Oriented(plan.Objectives.Select((_, objective) => generation.Front.Min(point => point[objective]))),
            generation.Front.Length,
            generation.Lifetimes);

        return session.Head([plan.Case]) with
        {
            Front = review.Front,
            StudyPolicies = ownPolicies,
            Closest = review.Closest,
            Search = plan.Summary(scorer.Name) with
            {
                Generations =
                    [.. history.Index().Where(entry => entry.Item.Front.Length > 0).Select(entry => Summarise(entry.Item, entry.Index))],
                GenerationsAllowed = hasEndedEarly ? plan.Section.Generations : null,
                Populations =
                    [.. populations.Where((_, index) => index == 0 || index == populations.Count / 4 || index == populations.Count - 1)],
                IsRefined = refined is null ? null : true,
                ReferencePoint = box is null ? null : plan.Goals.Oriented(box.Reference),
                Dominated =
                [
                    .. search.Population
                        .Where(member => member is { IsFeasible: true, Shortfall: 0, Rank: > 0 })
                        .Select(member => plan.Goals.Oriented(member.Objectives)),
                ],
            },
        };
    }
}
