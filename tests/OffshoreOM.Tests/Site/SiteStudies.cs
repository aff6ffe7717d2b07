using OffshoreOM.Binding;
using OffshoreOM.Site;
using OffshoreOM.Syntax;

namespace OffshoreOM.Tests.Site;

/// <summary>A base for tests that read the weather and turbine sections of a study.</summary>
public abstract class SiteStudies : SiteFiles
{
    private protected StudyInputs Inputs { get; } = new();

    private protected SiteClimate Resolve(string? weather, string turbine)
    {
        static string Section(string name, string? keys) => keys is null ? "" : $"{name}: {{ {keys} }}\n";
        var root =
            (MapNode)YamlReader.ReadFile(Section("weather", weather) + Section("turbine", turbine), new Origin("study.yaml", 1, Folder));
        var context = new StudyContext(root, Inputs);
        T Bind<T>(string name)
            where T : class => root[name] is { } node ? (T)StudyBinder.Read(typeof(T), node, name, context) : null;

        var climate = SiteClimate.Resolve(Bind<WeatherSection>("weather"), Bind<TurbineSection>("turbine"), context);
        context.ThrowIfFaulty();
        return climate;
    }
}
