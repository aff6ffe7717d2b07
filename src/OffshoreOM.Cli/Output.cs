using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using OffshoreOM.Results;
using OffshoreOM.Storage;

namespace OffshoreOM.Cli;

/// <summary>Results go to standard output, in UTF-8 whatever the locale, and everything else to standard error.</summary>
internal static class Output
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Not through <see cref="Console.Out"/>, which sends control codes to set up a terminal.</summary>
    private static readonly Stream Errors = Stream.Synchronized(Console.OpenStandardError());

    private static volatile Action<string>? holdMessage;

    /// <summary>Where set, messages are JSON lines, so that a scheduler can parse all of standard error.</summary>
    public static bool SendsJsonMessages { get; set; }

    /// <summary>A Windows console would take the bytes for its legacy code page. The shell keeps the console, and gets that back.</summary>
    public static void UseUtf8()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Encoding before = Console.OutputEncoding;
            Console.OutputEncoding = Utf8;
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
        }
    }

    public static void Message(string text)
    {
        if (holdMessage is { } hold)
        {
            hold(text);
        }
        else if (SendsJsonMessages)
        {
            JsonLine(line =>
            {
                line.WriteString("event", "message");
                line.WriteString("text", text);
            });
        }
        else
        {
            Status(SafeText.ForTerminal(text) + Environment.NewLine);
        }
    }

    /// <summary>
    /// While <paramref name="work"/> has the terminal, messages go to <paramref name="show"/>. They are written when it ends.
    /// </summary>
    public static void HoldingMessages(Action<string> show, Action work)
    {
        ConcurrentQueue<string> held = [];
        holdMessage = show + held.Enqueue;
        try
        {
            work();
        }
        finally
        {
            holdMessage = null;
            Array.ForEach([.. held], Message);
        }
    }

    public static void Notice(Backends.Notice notice) => Message(notice.IsWarning ? $"warning: {notice.Text}" : notice.Text);

    /// <summary>Text for standard error, as it is. It is dropped if the log is full or closed, which must never cost a result.</summary>
    public static void Status(string text)
    {
        try
        {
            Errors.Write(Utf8.GetBytes(text));
        }
        catch (Exception error) when (WriteFailure.Is(error))
        {
            // There is nowhere left to say so.
        }
    }

    /// <summary>One object on one line of standard error.</summary>
    public static void JsonLine(Action<Utf8JsonWriter> writeProperties)
    {
        using var line = new MemoryStream();
        using (var writer = new Utf8JsonWriter(line))
        {
            writer.WriteStartObject();
            writeProperties(writer);
            writer.WriteEndObject();
        }

        Status(Utf8.GetString(line.ToArray()) + Environment.NewLine);
    }

    public static void Text(Action<TextWriter> write)
    {
        using var text = new StreamWriter(Console.OpenStandardOutput(), Utf8, bufferSize: 1 << 16);
        write(text);
    }

    public static void Json(Action<Utf8JsonWriter> write) => Document(stream =>
    {
        using var writer = new Utf8JsonWriter(stream, ResultJson.WriterOptions);
        write(writer);
    });

    /// <summary>A document of the current format that holds one list of objects.</summary>
    public static void JsonList<T>(string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeProperties) => Json(writer =>
    {
        writer.WriteStartObject();
        writer.WriteNumber("format", RunResult.CurrentFormat);
        writer.WriteStartArray(name);
        foreach (T item in items)
        {
            writer.WriteStartObject();
            writeProperties(writer, item);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    });

    /// <summary>A document that needs a line end after it.</summary>
    public static void Document(Action<Stream> write)
    {
        using Stream stream = Console.OpenStandardOutput();
        write(stream);
        stream.WriteByte((byte)'\n');
    }

    /// <summary>A listing under one line of headings.</summary>
    public static void Listing<TRow>(IReadOnlyList<TRow> rows, params Column<TRow>[] columns) => Text(text =>
    {
        var layout = new TableLayout(Table.Of("", rows, columns));
        layout.Header().ForEach(text.WriteLine);
        for (int row = 0; row < rows.Count; row++)
        {
            text.WriteLine(layout.Row(row));
        }
    });
}
