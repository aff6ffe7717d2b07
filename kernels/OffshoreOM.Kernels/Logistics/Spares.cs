using OffshoreOM.Kernels.Launch;
using OffshoreOM.Kernels.Logistics.Parameters;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Kernels.Logistics;

/// <summary>
/// Each job orders one spare when it opens. With a stock, it then takes the earliest spare that no older job has, so the
/// spares that are on the shelf or on order stay as many as the stock. They form a ring of the minutes at which each is at
/// hand, after one word that says which is the earliest.
/// </summary>
internal static class Spares<TMemory>
    where TMemory : struct, IReplicationMemory
{
    [MethodImpl(AggressiveOptimization)]
    public static void FillStocks(TMemory memory)
    {
        for (int index = 0; index < memory.Farm().FailureTypes; index++)
        {
            ref readonly JobType failure = ref memory.JobType(index);
            if (failure.Has(JobTraits.IsStocked))
            {
                Words.Fill(ref memory, failure.StockOffset, 1 + failure.Stock, 0);
                Tallies<TMemory>.Count(memory, LogisticsTally.SparesBought, failure.Stock, index);
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Order(ref TMemory memory, in JobType failure, int asset, ref Part part, int minute)
    {
        part.ReadyMinute = minute + failure.LeadMinutes;
        if (failure.Has(JobTraits.IsStocked))
        {
            ListOrder(memory, failure.Index, asset, minute);
        }
    }

    /// <summary>
    /// Gives new jobs their stocked spares, and counts the awaited jobs that lack one. Returns when the next of those comes.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static int Review(TMemory memory)
    {
        ClaimStock(memory);
        int now = memory.Round().Minute, nextMinute = int.MaxValue;
        for (int index = 0; index < memory.Farm().FailureTypes; index++)
        {
            ref readonly JobType type = ref memory.JobType(index);
            if (type.Has(JobTraits.HasLeadTime) && type.Has(JobTraits.IsAwaited))
            {
                // A spare is ordered no later than its job opens, so only the newest jobs can lack one.
                int lacking = 0, number = JobQueue<TMemory>.Newest(ref memory, type);
                while (number != type.QueueEnd && memory.Part(type, number).OpenedMinute + type.LeadMinutes > now)
                {
                    ref readonly Part part = ref memory.Part(type, number);
                    if (part.ReadyMinute > now && !JobQueue<TMemory>.IsBegun(type, part).Holds)
                    {
                        lacking++;
                        nextMinute = Math.Min(nextMinute, part.ReadyMinute);
                    }

                    number = part.Older;
                }

                Lacking(ref memory, index) = lacking;
            }
        }

        return nextMinute;
    }

    /// <summary>The awaited jobs of a type whose spare has not come.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ref int Lacking(ref TMemory memory, int type) => ref memory.State(memory.Farm().State.WithoutSpare + type);

    /// <summary>Counts the time on the shelf of the spares that are never claimed.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Close(TMemory memory, int endMinute)
    {
        ClaimStock(memory);
        for (int index = 0; index < memory.Farm().FailureTypes; index++)
        {
            ref readonly JobType failure = ref memory.JobType(index);
            for (int spare = 0; spare < failure.Stock; spare++)
            {
                Tallies<TMemory>.CountMinutes(
                    memory, LogisticsTally.ShelfMinutes, AtHandMinute(ref memory, failure, spare), endMinute, entry: index);
            }
        }
    }

    /// <summary>
    /// Assets are moved on one after another, so the orders since the last round are sorted by time before any is served.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static void ListOrder(TMemory memory, int failure, int asset, int minute)
    {
        int place = memory.Site().SpareOrders++;
        for (; place > 0 && OrderAt(ref memory, place - 1).Minute > minute; place--)
        {
            OrderAt(ref memory, place) = OrderAt(ref memory, place - 1);
        }

        OrderAt(ref memory, place) = new SpareOrder { Minute = minute, Failure = failure, Asset = asset };
        memory.Site().SparesReviewMinute = 0;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void ClaimStock(TMemory memory)
    {
        for (int index = 0; index < memory.Site().SpareOrders; index++)
        {
            ref readonly SpareOrder order = ref OrderAt(ref memory, index);
            ref readonly JobType failure = ref memory.JobType(order.Failure);
            ref int earliest = ref memory.State(failure.StockOffset);
            int atHandMinute = AtHandMinute(ref memory, failure, earliest);
            AtHandMinute(ref memory, failure, earliest) = order.Minute + failure.LeadMinutes;
            earliest = earliest + 1 == failure.Stock ? 0 : earliest + 1;

            memory.Part(failure, order.Asset).ReadyMinute = atHandMinute;
            TMemory.Note(LogisticsNote.SpareClaimed, order.Minute, order.Asset, order.Failure, atHandMinute);
            Tallies<TMemory>.CountMinutes(memory, LogisticsTally.ShelfMinutes, atHandMinute, order.Minute, entry: order.Failure);
            Tallies<TMemory>.Total(ref memory, LogisticsTally.Stockouts) += atHandMinute > order.Minute ? 1 : 0;
        }

        memory.Site().SpareOrders = 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static ref int AtHandMinute(ref TMemory memory, in JobType failure, int spare) =>
        ref memory.State(failure.StockOffset + 1 + spare);

    [MethodImpl(AggressiveInlining)]
    private static ref SpareOrder OrderAt(ref TMemory memory, int index) =>
        ref memory.Record<SpareOrder>(memory.Farm().State.SpareOrders + (index * Words.Of<SpareOrder>()));
}
