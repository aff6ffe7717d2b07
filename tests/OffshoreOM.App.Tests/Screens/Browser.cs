using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace OffshoreOM.App.Tests.Screens;

/// <summary>A headless Chromium of the test's own, driven through its DevTools protocol.</summary>
internal sealed class Browser : IDisposable
{
    private static readonly string[] Flags =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
        "--remote-debugging-port=0", "--window-size=1100,900",
    ];

    private readonly DirectoryInfo profile;
    private readonly Process process;
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private readonly List<JsonNode> events = [];
    private string session;
    private int lastCall;

    public Browser()
    {
        string program = InstalledTool.Require("chromium", "chromium-browser", "google-chrome");
        profile = Directory.CreateTempSubdirectory("offshore-om-browser-");

        // Chromium refuses to start as root with its sandbox.
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        process = Process.Start(
            new ProcessStartInfo(program, [.. Flags, .. asRoot, $"--user-data-dir={profile.FullName}"]) { RedirectStandardError = true });
    }

    /// <summary>Opens a file, and returns every other address that it asked for.</summary>
    public async Task<List<string>> OpenAsync(string file)
    {
        session ??= await ConnectAsync();
        await CallAsync("Page.enable");
        await CallAsync("Network.enable");

        // The page must need nothing, and not merely be denied it by its own policy.
        await CallAsync("Page.setBypassCSP", new { enabled = true });
        events.Clear();
        await CallAsync("Page.navigate", new { url = new Uri(file).AbsoluteUri });
        while (!events.Any(happened => (string)happened["method"] == "Page.loadEventFired"))
        {
            events.Add(await ReceiveAsync());
        }

        return [.. events
            .Where(happened =>
                (string)happened["method"] == "Network.requestWillBeSent" && (string)happened["params"]["type"] != "Document")
            .Select(happened => (string)happened["params"]["request"]["url"])
            .Where(url => !url.StartsWith("data:", StringComparison.Ordinal))];
    }

    public async Task<T> EvaluateAsync<T>(string expression)
    {
        JsonNode reply = await CallAsync("Runtime.evaluate", new { expression, returnByValue = true });
        return reply["exceptionDetails"] is { } error
            ? throw new InvalidOperationException(error.ToJsonString())
            : reply["result"]["value"].Deserialize<T>();
    }

    public async Task<JsonNode> CallAsync(string method, object arguments = null)
    {
        var call =
            new JsonObject { ["id"] = ++lastCall, ["method"] = method, ["params"] = JsonSerializer.SerializeToNode(arguments ?? new { }) };
        if (session is not null)
        {
            call["sessionId"] = session;
        }

        await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(call), WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        JsonNode message;
        while ((int?)(message = await ReceiveAsync())["id"] != lastCall)
        {
            events.Add(message);
        }

        return message["result"] ?? throw new InvalidOperationException($"{method}: {message["error"]}");
    }

    public void Dispose()
    {
        socket.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        patience.Dispose();
        try
        {
            profile.Delete(recursive: true);
        }
        catch (IOException)
        {
            // A dying child of the browser may still write to it.
        }
    }

    private async Task<string> ConnectAsync()
    {
        const string Announcement = "DevTools listening on ";
        string line;
        do
        {
            line = await process.StandardError.ReadLineAsync(patience.Token)
                ?? throw new InvalidOperationException("Chromium did not start.");
        }
        while (!line.StartsWith(Announcement, StringComparison.Ordinal));

        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        await socket.ConnectAsync(new Uri(line[Announcement.Length..]), patience.Token);
        JsonNode page = await CallAsync("Target.createTarget", new { url = "about:blank" });
        return (string)(await CallAsync("Target.attachToTarget", new { targetId = (string)page["targetId"], flatten = true }))["sessionId"];
    }

    private async Task<JsonNode> ReceiveAsync()
    {
        using var message = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, patience.Token);
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);

        return JsonNode.Parse(message.ToArray());
    }
}
