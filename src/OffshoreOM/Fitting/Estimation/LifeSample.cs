namespace OffshoreOM.Fitting.Estimation;

/// <summary>Parts that were observed from their entry age to an age at which they failed, or still worked.</summary>
internal readonly record struct ObservedLife(double Entry, double Age, bool Failed, long Count = 1);

/// <summary>All that is known of one component. Equal lives are pooled and sorted, so the order of the rows changes no digit.</summary>
internal sealed class LifeSample
{
    public LifeSample(string name, IEnumerable<ObservedLife> lives)
    {
        Name = name;
        Lives =
        [
            .. lives.Where(life => life.Count > 0).GroupBy(life => (life.Age, life.Entry, life.Failed)).OrderBy(same => same.Key)
                .Select(same => same.First() with { Count = same.Sum(life => life.Count) }),
        ];
        Failures = Lives.Where(life => life.Failed).Sum(life => life.Count);
        Exposure = Lives.Sum(life => life.Count * (life.Age - life.Entry));
    }

    public string Name { get; }

    public ObservedLife[] Lives { get; }

    public long Failures { get; }

    public double Exposure { get; }

    public long Survivors => Lives.Sum(life => life.Count) - Failures;

    public long LateEntries => Lives.Where(life => life.Entry > 0).Sum(life => life.Count);

    public double OldestAge => Lives.Length == 0 ? 0 : Lives[^1].Age;

    /// <summary>
    /// It is 1 where the records end at a failure (type II censoring, or none), and otherwise 0. One failure is then used up in
    /// locating the distribution, and tells nothing of its shape. So intervals use the marginal likelihood, which is the plain one
    /// divided by the shape. Without that, one in eight samples of five failures at a constant rate would seem to show wear-out.
    /// With late entry there is no such exact form.
    /// </summary>
    public int LocatingFailures => LateEntries == 0 && Lives.Any(life => life.Failed && life.Age == OldestAge) ? 1 : 0;

    /// <summary>If so, the likelihood grows without limit as the spread of lives shrinks, and no shape or sigma fits best.</summary>
    public bool FailsOnlyAtOldestAge => Lives.All(life => !life.Failed || life.Age == OldestAge);
}
