using System.Reflection;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics.Packing;

/// <summary>
/// Gives each <see cref="LogisticsTally"/> its place: first the sums over the whole life, and then a row for each simulated year.
/// The places depend on the study's tasks, vessels and sections, and on no policy and no number.
/// </summary>
internal sealed class TallyLayout
{
    private static readonly TallyAttribute[] Declared =
        [.. Enum.GetNames<LogisticsTally>().Select(name => typeof(LogisticsTally).GetField(name)!.GetCustomAttribute<TallyAttribute>()!)];

    private readonly int[] entries;

    public TallyLayout(LogisticsStudy study, JobAccounts accounts)
    {
        bool Has(Needed need) => need switch
        {
            Needed.ForTowing => study.HasTows,
            Needed.ForMarket => study.Market is not null,
            Needed.ForWarranty => study.Warranty is not null,
            _ => need == Needed.Always,
        };

        entries = Array.ConvertAll(Declared, tally => !Has(tally.Kept) ? 0 : tally.Dimension switch
        {
            Per.Shift => 2,
            Per.Month => Calendar.MonthsPerYear,
            Per.Year => LogisticsLimits.Years,
            Per.Vessel => study.Vessels.Count,
            Per.Failure => accounts.FailureTypes,
            Per.Account => accounts.All.Count,
            _ => 1,
        });
        Places = new TallyPlace[Declared.Length];
        for (int first = 0, stride; first < Declared.Length; first += stride)
        {
            stride = 1 + Declared.Skip(first + 1).TakeWhile(tally => tally.IsInterleaved).Count();
            for (int column = 0; column < stride; column++)
            {
                Places[first + column] =
                    new TallyPlace { First = entries[first] > 0 ? OfWholeLife + column : TallyPlace.Absent, Stride = stride };
            }

            OfWholeLife += stride * entries[first];
        }

        for (int tally = 0; tally < Declared.Length; tally++)
        {
            bool isYearly = entries[tally] > 0 && Has(Declared[tally].ByYear);
            Places[tally].InFirstYear = isYearly ? OfWholeLife + PerYear : TallyPlace.Absent;
            PerYear += isYearly ? entries[tally] : 0;
        }

        Count = OfWholeLife + (PerYear * study.Farm.SimulatedYears);
    }

    public TallyPlace[] Places { get; }

    /// <summary>The number of tallies before the first year's row.</summary>
    public int OfWholeLife { get; }

    public int PerYear { get; }

    public int Count { get; }

    public bool Keeps(LogisticsTally tally) => entries[(int)tally] > 0;

    public bool KeepsByYear(LogisticsTally tally) => Places[(int)tally].InFirstYear != TallyPlace.Absent;

    public int IndexOf(LogisticsTally tally, int entry = 0) => Places[(int)tally].First + (entry * Places[(int)tally].Stride);

    /// <param name="year">The simulated year, from 0.</param>
    public int IndexInYear(LogisticsTally tally, int year, int entry = 0) => Places[(int)tally].InFirstYear + entry + (year * PerYear);

    /// <summary>Zero if the study does not keep it.</summary>
    public LinearForm Of(LogisticsTally tally, int entry = 0) =>
        Keeps(tally) ? LinearForm.Tally(IndexOf(tally, entry)) : LinearForm.Constant(0);

    /// <inheritdoc cref="Of"/>
    public LinearForm InYear(LogisticsTally tally, int year) =>
        Keeps(tally) ? LinearForm.Tally(IndexInYear(tally, year)) : LinearForm.Constant(0);

    /// <summary>The positions of the tallies to which a trace's events must add up.</summary>
    public HashSet<int> OwnedByEvents() =>
    [
        .. Enum.GetValues<LogisticsTally>().Where(tally => Declared[(int)tally].Owner == Owner.Events)
            .SelectMany(tally => Enumerable.Range(0, entries[(int)tally]).Select(entry => IndexOf(tally, entry))),
    ];
}
