using OffshoreOM.Backends;
using OffshoreOM.Storage;

namespace OffshoreOM.Cli.Hosting;

/// <summary>The backends of a command. They open once a study has proved sound, and serve all the studies after it.</summary>
internal sealed class OpenBackends(CheckpointHeader request, Func<string, Backend> open) : IDisposable
{
    private readonly List<Backend> opened = [];

    /// <summary>One, except for a comparison, whose list names backends that run side by side.</summary>
    public IReadOnlyList<Backend> All
    {
        get
        {
            string[] names = request.Command == "compare"
                ? Array.ConvertAll(request.Backend.Split(','), BackendCatalog.WithoutSharing)
                : [request.Backend];
            while (opened.Count < names.Length)
            {
                opened.Add(open(names[opened.Count]));
            }

            return opened;
        }
    }

    public void Dispose() => opened.ForEach(backend => backend.Dispose());
}
