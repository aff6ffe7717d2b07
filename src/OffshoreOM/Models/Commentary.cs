using OffshoreOM.Results;
using OffshoreOM.Sections;

namespace OffshoreOM.Models;

/// <summary>What a model tells the reader of a result, beside the numbers.</summary>
internal class Commentary
{
    public static Commentary None { get; } = new();

    /// <summary>Caveats that hold for every simulated result of the case, as whole sentences.</summary>
    public virtual InputNotes Notes => [];

    /// <summary>What the study assumes, for a reader to judge; see <see cref="InputCharting"/>.</summary>
    public virtual IEnumerable<LineChart> InputCharts => [];

    /// <summary>What one replication is called, if it is not a lifetime.</summary>
    public virtual string? ReplicationName => null;

    /// <summary>The policy as an instruction, in lower case and without a full stop.</summary>
    public virtual string? InWords(PolicySection policy) => null;

    /// <summary>What a reader must know of one policy's results, as whole sentences.</summary>
    public virtual IEnumerable<string> Warnings(Func<Share, double> meanOf) => [];
}
