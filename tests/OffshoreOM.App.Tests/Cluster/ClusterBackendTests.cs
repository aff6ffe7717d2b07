using System.Net;
using System.Security.Cryptography.X509Certificates;
using CsCheck;
using OffshoreOM.Backends;
using OffshoreOM.Cluster;
using OffshoreOM.Cluster.Calls;
using OffshoreOM.Cluster.Coordinating;
using OffshoreOM.Cluster.Hosting;
using OffshoreOM.Cluster.Working;
using OffshoreOM.Studies;

namespace OffshoreOM.App.Tests.Cluster;

/// <summary>A coordinator and its workers in one process, over loopback.</summary>
public class ClusterBackendTests : ToolTest
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    private readonly IPEndPoint address = Loopback.FreePort();
    private readonly Backend cpu = Backend.Open("cpu", threads: 1);

    [Fact]
    public async Task Every_model_runs_on_a_worker_and_another_version_is_turned_away()
    {
        using var limit = new CancellationTokenSource(Limit);
        List<Notice> notices = [];
        Task serving;
        int noticesBeforeClosing;
        using (Backend cluster = ClusterBackend.Listen(address, tls: null, local: null, default), direct = Backend.Open("cpu"))
        {
            cluster.Listen(notices.Add);
            var worker = new Worker(cpu, address, Tls: null, _ => { });
            InputException refusal = await Assert.ThrowsAsync<InputException>(() => (worker with { Version = "0.9.0" }).Serve(limit.Token));
            Assert.Contains(
                $"the worker is offshore-om 0.9.0 and the coordinator is {ToolBuild.Version}", refusal.Message, StringComparison.Ordinal);
            Assert.Contains(
                "cannot listen",
                Assert.Throws<InputException>(() => ClusterBackend.Listen(address, null, null, default)).Message,
                StringComparison.Ordinal);

            serving = Task.Run(() => worker.Serve(limit.Token));
            string[] examples = ["iea-26", "dispatch", "north-sea-seasons", "condition-based", "blade-damage", "replacement-plan"];
            Assert.All(examples.Select(BatchOf), batch => Assert.Equal(direct.Run(batch), cluster.Run(batch, limit.Token)));
            Batch drawn = BatchOf("dispatch");
            drawn = new Batch([drawn.Jobs[0], drawn.Jobs[0] with { ReplicationOffset = 48 }], firstReplication: 256, replications: 16);
            Assert.Equal(direct.Run(drawn), cluster.Run(drawn, limit.Token));
            Assert.Single(cluster.Rates);
            noticesBeforeClosing = notices.Count;
        }

        // On a starved machine a worker may miss its heartbeat and join again, which is rightly warned of. Closing must warn of nothing.
        await serving;
        Assert.Single(notices, notice => notice.IsWarning && notice.Text.Contains("was turned away", StringComparison.Ordinal));
        Assert.DoesNotContain(notices.Skip(noticesBeforeClosing), notice => notice.IsWarning);
    }

    [Fact]
    public async Task The_coordinator_refuses_a_worker_that_trusts_it_but_has_a_certificate_of_another_authority()
    {
        Array.ForEach(
            ["ours", "theirs"], folder => CertificateMaker.Write(PathOf(folder), DateTimeOffset.UtcNow, DateTimeOffset.UtcNow.AddDays(1)));
        var stranger = new ClusterCertificates(
            X509Certificate2.CreateFromPem(File.ReadAllText(PathOf("ours/ca.pem"))), ClusterCertificates.Load(PathOf("theirs")).Own);
        using var waiting = new CancellationTokenSource(Limit);
        using Backend cluster = ClusterBackend.Listen(address, ClusterCertificates.Load(PathOf("ours")), local: null, default);
        List<Notice> warnings = [];
        cluster.Listen(notice =>
        {
            if (notice.IsWarning)
            {
                warnings.Add(notice);
                waiting.Cancel();
            }
        });

        var worker = new Worker(cpu, address, stranger, _ => { }) { Patience = TimeSpan.Zero };
        await Assert.ThrowsAsync<IOException>(() => worker.Serve(waiting.Token));

        Assert.ThrowsAny<OperationCanceledException>(() => cluster.Run(BatchOf("north-sea"), waiting.Token));
        Assert.Equal("A worker was turned away: its certificate was not signed by the authority in ca.pem.", Assert.Single(warnings).Text);
        Assert.Empty(cluster.Rates);
    }

    [Fact]
    public void A_table_travels_once_unless_the_worker_had_to_let_it_go()
    {
        Batch one = BatchOf("north-sea-seasons"), other = BatchOf("condition-based");
        Assert.NotEmpty(one.Jobs[0].Table.Words);
        int TimesSent(long budgetBytes)
        {
            var service = new DirectService(new WorkerSession(cpu, new TableStore(budgetBytes), default));
            using var worker = new RemoteWorker(new WorkerOffer(null, "", "", "", ""), service);
            Assert.All([one, one, other, BatchOf("north-sea-seasons")], batch => Assert.Equal(cpu.Run(batch), worker.Run(batch)));
            return service.TablesSent.Count(hash => hash == one.Jobs[0].Table.Hash);
        }

        Assert.Equal(1, TimesSent(budgetBytes: 1 << 30));
        Assert.Equal(2, TimesSent(budgetBytes: 1));
    }

    [Fact]
    public void Tallies_of_any_size_and_sign_survive_packing() =>
        Gen.Select(Gen.Long, Gen.Int[0, 63], (bits, shift) => bits >> shift).Array[0, 2000].Sample(random =>
        {
            long[] tallies = [long.MinValue, .. random, long.MaxValue], unpacked = new long[tallies.Length];
            PackedTallies.Unpack(PackedTallies.Pack(tallies, new()), unpacked);
            Assert.Equal(tallies, unpacked);
        });

    private static Batch BatchOf(string example)
    {
        StudyCase first = Study.Load(example).Cases[0];
        return new Batch(
            [.. first.Policies.Select(policy => first.Scenario.Pack(policy.Section, seed: 1, 0))],
            firstReplication: 3,
            replications: 12,
            groupSize: 5);
    }

    private sealed class DirectService(WorkerSession shift) : IWorkerService
    {
        public List<string> TablesSent { get; } = [];

        public Task<BatchReply> Run(BatchRequest order)
        {
            TablesSent.AddRange(order.Tables.Keys);
            return Task.FromResult(shift.Run(order));
        }

        public Task Dismiss() => Task.CompletedTask;
    }
}
