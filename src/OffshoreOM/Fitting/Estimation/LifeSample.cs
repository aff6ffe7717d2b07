namespace OffshoreOM.Fitting.Estimation;

/// <summary>So many parts, watched from one age to another, at which they failed or still worked.</summary>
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
    /// 1 where the records end at a failure, as when every part failed, and otherwise 0. That failure then only places the
    /// distribution, so intervals take the marginal likelihood, which has one factor of the shape less. The plain likelihood would
    /// find wear-out in one in eight such samples of five failures that have none. With late entry there is no such exact form.
    /// </summary>
    public int SpentFailures => LateEntries == 0 && Lives.Any(life => life.Failed && life.Age == OldestAge) ? 1 : 0;

    /// <summary>Then a life of exactly that length is ever likelier, and neither shape nor sigma has a finite estimate.</summary>
    public bool FailsOnlyAtOldestAge => Lives.All(life => !life.Failed || life.Age == OldestAge);
}
