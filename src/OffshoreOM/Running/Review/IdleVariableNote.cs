using OffshoreOM.Results;
using OffshoreOM.Running.Sampling;
using OffshoreOM.Studies;
using OffshoreOM.Syntax;

namespace OffshoreOM.Running.Review;

/// <summary>A search gives every variable a value, even one that nothing depends on. This finds those, in any model.</summary>
internal static class IdleVariableNote
{
    /// <summary>Nearly every variable shows itself in the first look, so the second is seldom paid for.</summary>
    private const int FirstLook = 2, SecondLook = 64;

    public static IEnumerable<string> Of(RunResult result, RunSession session)
    {
        if (result.Front is not [{ Replications: > 0 }, ..] front
            || DottedPath.Find(session.Study.BaseCase.Root, "optimize.variables").Value is not MapNode variables)
        {
            return [];
        }

        MapNode[] ends = [.. new[] { front[0], front[^1] }.DistinctBy(row => row.Policy).Select(session.Study.RootOf)];
        List<string> idle =
            [.. variables.Entries.Where(variable => ends.All(end => IsIdleAt(end, variable, session))).Select(variable => variable.Key)];
        return idle.Count == 0
            ? []
            :
            [
                $"The values found for {Prose.List(idle)} mean nothing: "
                    + $"at {(ends.Length > 1 ? "both ends of the front" : "the best policy")}, "
                    + $"neither bound of {(idle.Count > 1 ? "any of them" : "it")} changes a digit in {SecondLook} replications.",
            ];
    }

    /// <param name="point">A study whose one policy is a point of the front.</param>
    private static bool IsIdleAt(MapNode point, MapEntry variable, RunSession session)
    {
        if (variable.Value is not ListNode { Items: { Count: > 1 } bounds } || bounds.DistinctBy(NodeJson.Describe).Count() == 1)
        {
            return false;
        }

        Study study = session.Study;
        List<Trial> trials = [];
        foreach (CasePlan plan in bounds.Select(bound => new CasePlan("", [new($"policy.{variable.Key}", bound)])).Append(CasePlan.Base))
        {
            // A bound that makes the policy impossible has an effect.
            if (StudyCase.Read(study.Definition, point, plan, study.Inputs, out _) is not { Policies: [Policy policy] } read)
            {
                return false;
            }

            trials.Add(new Trial(read, policy));
        }

        bool AreAlike(int lifetimes) =>
            ProbeRun.Means(session, trials, lifetimes, _ => true) is var means && means.All(each => each.SequenceEqual(means[0]));

        return AreAlike(FirstLook) && AreAlike(SecondLook);
    }
}
