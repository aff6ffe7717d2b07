using OffshoreOM.Kernels.Logistics.State;

namespace OffshoreOM.Models.Logistics.Packing;

/// <summary>Hands out the words of a lifetime's state. The kernel makes no assumption about their order.</summary>
internal sealed class StatePlan
{
    public StatePlan(int assets, int jobTypes, int vesselTypes)
    {
        Length = StateLayout.Assets + (assets * Words.Of<Asset>());
        Layout = new StateLayout
        {
            Queued = Run(jobTypes),
            Begun = Run(jobTypes),
            Attended = Run(jobTypes),
            WithoutSpare = Run(jobTypes),
            NextReadyMinutes = Run(jobTypes),
            TeamVessels = Run(jobTypes),
            AwaitsTeamMasks = Run(jobTypes),
            MinWorkMinutes = Run(jobTypes),
            FreeMinutes = Run(assets),
            NextEvents = Run(assets),
            JobCounts = Records<JobCounts>(1 + jobTypes) + Words.Of<JobCounts>(),
            Charters = Records<Charter>(vesselTypes),
            VesselGroups = Records<VesselGroupState>(vesselTypes),
            Visits = Records<Visit>(assets + 1),
        };
    }

    /// <summary>Without the lists that only some policies need.</summary>
    public StateLayout Layout { get; }

    /// <summary>The words that have been handed out so far.</summary>
    public int Length { get; private set; }

    /// <summary>Whole blocks of the widest lanes, each within as few lines of the cache as can be.</summary>
    public int Run(int count) => Take(Words.Padded(count), alignment: Words.MostLanes);

    public int Records<T>(int count)
        where T : unmanaged => Take(count * Words.Of<T>(), alignment: 8);

    private int Take(int count, int alignment)
    {
        int offset = (Length + alignment - 1) / alignment * alignment;
        Length = offset + count;
        return offset;
    }
}
