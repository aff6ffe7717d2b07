using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Models.Logistics.Pricing;
using OffshoreOM.Models.Logistics.Sections;
using static System.FormattableString;

namespace OffshoreOM.Models.Logistics;

/// <summary>What an expert would notice in one row of results, each with the key that helps.</summary>
internal sealed class RowWarningRules(LogisticsStudy study, LogisticsPricing pricing, Func<Share, double> meanOf)
{
    private const double EnoughServices = 0.99;

    /// <summary>The share of a vessel's charters from which something that they do is a habit, and not bad luck.</summary>
    private const double NotableShare = 0.1;

    private const double HardlyUsed = 0.05;

    /// <summary>The replacements in the last year of an average life that are worth a note.</summary>
    private const double NotableReplacements = 0.25;

    public IEnumerable<string> All() =>
    [
        .. new[] { Backlog(), UndoneServices(), LateReplacements() }.OfType<string>(),
        .. study.Vessels.Keys.SelectMany(OfVessel),
    ];

    private static string Percent(double share) => Invariant($"{100 * share:0.#} %");

    private double Mean(LogisticsTally tally, int entry = 0) => meanOf(new Share("", pricing.Tallies.Of(tally, entry)));

    private string? Backlog()
    {
        (double halfway, double atEnd) = (Mean(LogisticsTally.BacklogAtHalfLife), Mean(LogisticsTally.BacklogAtEnd));
        return study.Farm.SimulatedYears > 1 && atEnd > (1.25 * halfway) + 0.5 + (0.02 * study.Farm.Turbines)
            ? Invariant($"The backlog grows to the end of life, from {halfway:0.#} open jobs halfway to {atEnd:0.#}, ")
                + "so the yearly means flatter the late years."
            : atEnd > 0.5 + (0.5 * study.Farm.Turbines)
                ? Invariant($"A backlog stands to the end of life, with {atEnd:0.#} jobs open on average, services apart.")
            : null;
    }

    /// <summary>The last services of a life may be cut short by its end, which is no fault of the policy.</summary>
    private string? UndoneServices()
    {
        (double done, double due) =
            (meanOf(new Share("", pricing.Done(job => job.Kind == JobKind.Service))), Mean(LogisticsTally.ServicesDue));
        return done < EnoughServices * (due - Mean(LogisticsTally.ServicesCutShort))
            ? $"Only {Percent(done / due)} of services are done. "
                + "Those that go undone cost nothing here and cause no failures, which flatters the policy."
            : null;
    }

    private string? LateReplacements() => Mean(LogisticsTally.LateReplacements) is >= NotableReplacements and double parts
        ? Invariant($"On average {parts:0.#} parts are replaced in the last year of life, with little time to repay it. ")
            + "Try an earlier replace_until_year."
        : null;

    private IEnumerable<string> OfVessel(string name, int index)
    {
        double arrivals = Mean(LogisticsTally.Arrivals, index), hired = meanOf(new Share("", pricing.ShiftsOnHire(index)));
        double Share(LogisticsTally tally) => arrivals > 0 ? Mean(tally, index) / arrivals : 0;
        if (Share(LogisticsTally.IdleCharters) is >= NotableShare and double idle)
        {
            yield return $"{Percent(idle)} of the charters of {name} did no work. A longer fleet.{name}.charter_days or extend_days "
                + "waits out the weather, and fewer call_months avoid the worst of it.";
        }
        else if (hired > 0 && meanOf(new Share("", pricing.DaysOnFuel(index))) / hired is < HardlyUsed and double used)
        {
            yield return $"{name} is hardly used: it works in {Percent(used)} of the time that is paid for. "
                + (arrivals > 0
                    ? $"Try a shorter fleet.{name}.charter_days."
                    : $"Try a lower fleet.{name}.count, or charter_days in its place.");
        }

        if (Share(LogisticsTally.ChartersLeavingJobs) is >= NotableShare and double leaving)
        {
            yield return $"{Percent(leaving)} of the charters of {name} left while a job was ready for them. "
                + $"Try more fleet.{name}.extend_days.";
        }
    }
}
