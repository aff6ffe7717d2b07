using OffshoreOM.Optimization;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Running.Sampling;

namespace OffshoreOM.Analyses.Search;

/// <summary>The papers' protocol: every candidate gets the same replications, and none is simulated twice.</summary>
internal sealed class FixedScorer(RunSession session, SearchPlan plan) : CandidateScorer(session, plan)
{
    public override string Name => "fixed";

    public override double PlannedLifetimes(int generation) => (double)Plan.Section.Population * Plan.Replications;

    public override bool Score(
        int generation, IReadOnlyList<Individual> children, IReadOnlyList<Individual> population, Action<double> report)
    {
        List<Candidate> unseen =
            [.. children.Where(child => !Candidates.ContainsKey(child)).Select(child => CandidateFor(child, generation))];
        if (unseen.Count > 0 && !(Plan.HasOnlyMeans ? ScoreByMeans(unseen, report) : ScoreByDistributions(unseen, report)))
        {
            return false;
        }

        foreach (Individual child in children)
        {
            Plan.Graded(child, Candidates[child].Estimates);
        }

        return true;
    }

    private bool ScoreByMeans(List<Candidate> candidates, Action<double> report)
    {
        MeanSampler? means = SampleMeans(candidates, first: 0, Plan.Replications, report);
        for (int index = 0; means is not null && index < candidates.Count; index++)
        {
            candidates[index].Estimates = MeansOf(means, index);
        }

        return means is not null;
    }

    private bool ScoreByDistributions(List<Candidate> candidates, Action<double> report)
    {
        string key = KeyOf("rows", candidates.Select(candidate => candidate.Individual));
        List<ResultRow> rows = new RowSampler(Session, key, new RowDetail(HasHistograms: false, Plan.MetricNames), report)
            .Run(RowGroup.Unpaired(candidates.Select(candidate => candidate.Trial)), Plan.Replications);
        if (Session.IsStopping)
        {
            return false;
        }

        Spend(candidates, Plan.Replications);
        foreach ((Candidate candidate, ResultRow row) in candidates.Zip(rows))
        {
            candidate.Estimates = Plan.Goals.MeasuredOf(row);
        }

        return true;
    }
}
