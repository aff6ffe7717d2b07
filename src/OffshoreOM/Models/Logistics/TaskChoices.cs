using OffshoreOM.Basics;
using OffshoreOM.Models.Logistics.Sections;

namespace OffshoreOM.Models.Logistics;

/// <summary>Checks what a policy chooses task by task: its stocks, its monitoring and its tows.</summary>
internal static class TaskChoices
{
    /// <summary>Reports the entries that name no task.</summary>
    public static IEnumerable<PolicyFault> UnknownNames(LogisticsStudy study, LogisticsPolicy policy) =>
        from choice in new (string Key, IEnumerable<string> Names)[]
        {
            ("stock", policy.Stock.Keys), ("monitor", policy.Monitor.Keys), ("tow", policy.Tow.Keys),
        }
        let known = study.Tasks.Select(task => task.Name)
        from name in choice.Names.Except(known)
        select new PolicyFault($"policies.{policy.Name}.{choice.Key}.{name}", Spelling.Unknown("task", name, known));

    /// <summary>Reports the choices that a task does not offer.</summary>
    public static IEnumerable<PolicyFault> FaultsOf(LogisticsStudy study, LogisticsPolicy policy)
    {
        foreach (TaskSection task in policy.Stock.Count + policy.Monitor.Count + policy.Tow.Count > 0 ? study.Tasks : [])
        {
            PolicyFault Fault(string key, string cause) => new($"policies.{policy.Name}.{key}.{task.Name}", cause);
            if (policy.Stock.GetValueOrDefault(task.Name) > 0 && (task.IsService || task.IsRemote))
            {
                yield return Fault("stock", $"has no spares: it is {(task.IsService ? "a service" : "a remote reset")}");
            }

            if (policy.Monitors(task) && task.Preventive?.WarningDays is null)
            {
                yield return Fault("monitor", $"needs tasks.{task.Name}.preventive.warning_days, which says how early the part warns");
            }

            if (policy.Tow.TryGetValue(task.Name, out bool tows) && (tows ? task.Tow is null : task.IsAlwaysTowed))
            {
                yield return Fault(
                    "tow",
                    tows
                        ? $"needs tasks.{task.Name}.tow, which describes the tow"
                        : "cannot be false: the task has no vessel to do it at sea");
            }
        }
    }
}
