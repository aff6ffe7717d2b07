using OffshoreOM.Analyses.Exploring;
using OffshoreOM.Backends;
using OffshoreOM.Results;
using OffshoreOM.Running;
using OffshoreOM.Studies;
using OffshoreOM.Tui.Exploring;

namespace OffshoreOM.Cli.Screens;

/// <summary>
/// What the console can do with a row of a result. A run may still be using the study and its backend, so each of these has a copy of the
/// study, and the processor.
/// </summary>
internal static class SelectedPolicy
{
    public static IExploration Explore(Study study, ResultRow row) => new Exploration(WhatIf.From(study.Copy(), row), Backend.Open("cpu"));

    public static LifetimeTrace Trace(Study study, ResultRow row, CancellationToken cancellation)
    {
        using Backend cpu = Backend.Open("cpu", threads: 1);
        return Runner.Trace(Study.Parse(study.ToYaml(row), folder: null, cancellation), cpu, cancellation: cancellation);
    }
}
