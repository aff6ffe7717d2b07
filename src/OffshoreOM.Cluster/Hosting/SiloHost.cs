using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Connections.Security;

namespace OffshoreOM.Cluster.Hosting;

/// <summary>The Orleans silo of a coordinator or a worker. The table of members lives in the coordinator's memory.</summary>
internal static class SiloHost
{
    private const string ClusterName = "offshore-om";
    private const int MostWorkers = 1000;
    private const int MostMessageBytes = 1 << 30;

    /// <param name="onRefusal">Told why a peer's certificate was refused.</param>
    public static IHost Build(
        IPEndPoint own, IPEndPoint coordinator, ClusterCertificates? tls, Action<string> onRefusal, Action<ISiloBuilder> addService)
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.UseOrleans(silo =>
        {
            silo.UseDevelopmentClustering(coordinator)
                .ConfigureEndpoints(own.Address, own.Port, gatewayPort: 0)
                .Configure<ClusterOptions>(options => options.ClusterId = options.ServiceId = ClusterName)
                .Configure<SiloMessagingOptions>(options => options.MaxMessageBodySize = MostMessageBytes)
                .Configure<ClusterMembershipOptions>(options => SetProbes(options, isCoordinator: own.Equals(coordinator)));
            if (tls is not null)
            {
                silo.UseTls(tls.Own, options => RequireMembership(options, tls, onRefusal));
            }

            addService(silo);
        });
        var guest = new EmbeddedHostLifetime();
        builder.Services.AddSingleton<IHostLifetime>(guest).AddSingleton<IFatalErrorHandler>(guest);
        return builder.Build();
    }

    /// <summary>Gives a silo a moment to say goodbye. One that takes longer goes on stopping in the background.</summary>
    public static Task Stop(IHost host, TimeSpan patience) => Task.WhenAny(Task.Delay(patience), Task.Run(async () =>
    {
        using (host)
        {
            using var limit = new CancellationTokenSource(patience);
            await host.StopAsync(limit.Token);
        }
    }));

    // The coordinator alone probes and votes. Workers could otherwise vote out a coordinator that is only suspended.
    private static void SetProbes(ClusterMembershipOptions options, bool isCoordinator)
    {
        options.LivenessEnabled = isCoordinator;
        options.NumProbedSilos = isCoordinator ? MostWorkers : 0;
        options.NumVotesForDeathDeclaration = 1;
        options.EnableIndirectProbes = false;
        options.ProbeTimeout = options.MinProbeTimeout = TimeSpan.FromSeconds(1);
        options.MaxProbeTimeout = TimeSpan.FromSeconds(2);
        options.MaxJoinAttemptTime = TimeSpan.FromSeconds(30);

        // This would hold the time at which a worker started, by its own clock, against the coordinator's.
        options.EvictWhenMaxJoinAttemptTimeExceeded = false;
    }

    private static void RequireMembership(TlsOptions options, ClusterCertificates tls, Action<string> onRefusal)
    {
        options.RemoteCertificateMode = options.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        options.OnAuthenticateAsClient = (_, client) => client.TargetHost = ClusterCertificates.PeerName;
        options.RemoteCertificateValidation = (certificate, _, _) =>
        {
            string? fault = tls.FaultOf(certificate);
            if (fault is not null)
            {
                onRefusal(fault);
            }

            return fault is null;
        };
    }

    /// <summary>The silo is a guest in the process. By default it would take over signals, and abort when it is voted dead.</summary>
    private sealed class EmbeddedHostLifetime : IHostLifetime, IFatalErrorHandler
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public bool IsUnexpected(Exception exception) => false;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null)
        {
            // Only a worker is ever voted dead. Its next call to the coordinator fails, and it joins afresh.
        }
    }
}
