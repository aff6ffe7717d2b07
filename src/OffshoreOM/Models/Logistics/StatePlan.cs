using OffshoreOM.Kernels.Logistics;
using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Models.Logistics;

/// <summary>Hands out the words of a lifetime's state.</summary>
internal sealed class StatePlan
{
    public StatePlan(int assets, int jobTypes, int vesselTypes)
    {
        Length = StateLayout.Assets + (assets * Words.Of<Asset>());

        // The kernel clears the runs by job type in one go, so they lie together and end at the runs by asset.
        Layout = new StateLayout
        {
            Open = Run(jobTypes),
            Begun = Run(jobTypes),
            Visited = Run(jobTypes),
            WithoutSpare = Run(jobTypes),
            VesselsOfType = Run(jobTypes),
            IsAwaited = Run(jobTypes),
            LastVisits = Run(assets),
            NextEvents = Run(assets),
            Charters = Records<Charter>(vesselTypes),
            Musters = Records<Muster>(vesselTypes),
            Visits = Records<Visit>(assets + 1),
        };
    }

    public StateLayout Layout { get; }

    /// <summary>Those handed out so far.</summary>
    public int Length { get; private set; }

    /// <summary>Whole blocks of the widest lanes, each within as few lines of the cache as can be.</summary>
    public int Run(int count) => Take(RoundUp(count, Words.MostLanes), alignment: Words.MostLanes);

    public int Records<T>(int count)
        where T : unmanaged => Take(count * Words.Of<T>(), alignment: 8);

    private static int RoundUp(int count, int multiple) => (count + multiple - 1) / multiple * multiple;

    private int Take(int count, int alignment)
    {
        int offset = RoundUp(Length, alignment);
        Length = offset + count;
        return offset;
    }
}
