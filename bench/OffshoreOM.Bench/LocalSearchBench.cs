using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Storage;
using OffshoreOM.Studies;

namespace OffshoreOM.Bench;

/// <summary>The <c>best</c> command: how close the policies that guided searches recommend come to the best that any seed found.</summary>
internal static class LocalSearchBench
{
    /// <summary>Each seed of the judging has its own weather. No search uses these seeds.</summary>
    private const int FirstJudgingSeed = 1000;

    /// <summary>The fleet that was found for the gigawatt example by trying settings one at a time.</summary>
    private const string KnownGigawattFleet = "{name: known, technicians: 15, service_month: 6, replace_above: 0.88, fleet: "
        + "{sov: {count: 1}, jack_up: {charter_days: 20, call_at_worn: 3}, cable_ship: {charter_days: 10}}}";

    /// <param name="folder">Keeps each search, and spares making it again.</param>
    /// <param name="judgings">How many simulations of <c>run.replications</c> lifetimes judge the policies.</param>
    public static int Run(string study, int seeds, string folder, int judgings)
    {
        using Backend backend = Backend.Open();
        RunResult[] searches = [.. Enumerable.Range(1, seeds).Select(seed => Searched(study, seed, folder, backend))];
        Verdict[] verdicts = [.. searches.Select(search => new Standings(search).Verdict).OfType<Verdict>()];
        if (verdicts.Length < seeds || verdicts[0].Criterion is not { } criterion)
        {
            Console.Error.WriteLine("Every search must recommend a policy, and by one metric.");
            return 1;
        }

        List<string> policies =
            [.. verdicts.Select((verdict, index) => $"{{\"name\": \"seed {index + 1}\", {verdict.Row.Settings.ToJsonString()[1..]}")];
        policies.AddRange(study == "gigawatt" ? [KnownGigawattFleet] : []);
        ResultRow[][] judged =
        [
            .. Enumerable.Range(FirstJudgingSeed, judgings).Select(seed => Runner.Simulate(
                Study.Load(study, $"run.seed={seed}", $"policies=[{string.Join(", ", policies)}]", "optimize=null"), backend)
                    .Results!.ToArray()),
        ];
        double Mean(Objective goal, int policy) => judged.Average(rows => goal.ValueOf(rows[policy]));

        bool IsAllowed(int policy) => (searches[0].Search!.Constraints ?? []).All(limit => limit.Excess(Mean(limit.Measured, policy)) <= 0);

        // A policy that fails a constraint when it is judged sets no standard.
        int winner = Enumerable.Range(0, seeds).MinBy(policy => (!IsAllowed(policy), criterion.Minimised(Mean(criterion, policy))));
        double best = criterion.Minimised(Mean(criterion, winner));
        double Behind(int policy, double other) => (criterion.Minimised(Mean(criterion, policy)) - other) / Math.Abs(other);
        for (int policy = 0; policy < seeds; policy++)
        {
            IEnumerable<string> limits =
                (searches[policy].Search!.Constraints ?? []).Select(limit => $", {limit.Name} {Mean(limit.Measured, policy):F5}");
            string known =
                policies.Count > seeds ? $", {Behind(policy, criterion.Minimised(Mean(criterion, seeds))):P2} behind the known fleet" : "";
            Console.WriteLine(
                $"seed {policy + 1}: {searches[policy].Lifetimes:N0} lifetimes, {criterion.Name} {Mean(criterion, policy):N0}, "
                    + $"{Behind(policy, best):P2} behind the best{known}{string.Concat(limits)}"
                    + (IsAllowed(policy) ? "" : ", which misses a constraint"));
        }

        return 0;
    }

    private static RunResult Searched(string study, int seed, string folder, Backend backend)
    {
        string file = Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(study)}-{seed}", ResultFolder.ResultName);
        if (!File.Exists(file))
        {
            RunResult result = Runner.Optimize(Study.Load(study, $"run.seed={seed}", "optimize.guided=true"), backend);
            AtomicFile.Write(file, stream => ResultJson.Write(result, stream));
        }

        return ResultJson.Read(file);
    }
}
