using OffshoreOM.Models.ConditionBased;

namespace OffshoreOM.Reference;

/// <summary>Hourly weather in doubles. The power is that at the wind given.</summary>
internal sealed record PlainWeather(double[] WaveM, double[] WindMps, double[] PowerMw);

internal sealed record PlainLife(double Cost, int Failures, int Replacements, int DowntimeHours, double LostMwh);

/// <summary>
/// A work time over its mean, for a kind of work (0 service, 1 preventive, 2 failure), a component, and the count of its services
/// or renewals.
/// </summary>
internal delegate double PlainWorkTime(int work, int component, int index);

/// <summary>The condition-based model stepped hour by hour, on the damage itself.</summary>
/// <param name="isEuler">Steps as the paper does. Otherwise each hour is integrated exactly.</param>
internal sealed class PlainTurbine(ConditionBasedStudy study, ConditionPolicy policy, bool isEuler)
{
    public PlainLife Live(PlainWeather weather, PlainWorkTime workTime)
    {
        DegradingComponent[] parts = [.. study.Components];
        var maintenance = study.Maintenance;
        double[] damage = [.. parts.Select(_ => maintenance.InitialDamage)];
        var renewals = new int[parts.Length];
        int end = study.Farm.LifeHours, failures = 0, replacements = 0, services = 0, downtime = 0;
        int nextService = policy.ServiceEveryHours ?? end, nextInspection = policy.InspectEveryHours ?? end;
        double cost = 0, lostMwh = 0;
        int Hours(double mean, int work, int part, int index) =>
            (int)Math.Ceiling(maintenance.RepairTimes == RepairTimes.Fixed ? mean : mean * workTime(work, part, index));

        for (int hour = 0; hour < end;)
        {
            int outage = 0;
            if (Array.Exists(damage, amount => amount >= 1))
            {
                int start = hour + (int)Math.Ceiling(maintenance.SetupHours);
                while (start < end && (weather.WaveM[start] >= maintenance.MaxWaveM || weather.WindMps[start] >= maintenance.MaxWindMps))
                {
                    start++;
                }

                foreach (int part in Enumerable.Range(0, parts.Length).Where(part => damage[part] >= 1))
                {
                    outage = Math.Max(outage, start - hour + Hours(parts[part].Hours.Failure, 2, part, renewals[part]++));
                    (damage[part], failures, cost) = (maintenance.InitialDamage, failures + 1, cost + parts[part].Cost.Failure);
                }
            }
            else if (hour >= nextService || hour >= nextInspection)
            {
                if (hour >= nextService)
                {
                    for (int part = 0; part < parts.Length; part++)
                    {
                        outage = Math.Max(outage, Hours(parts[part].Hours.Service, 0, part, services));
                        (damage[part], cost) = (damage[part] * (1 - maintenance.ServiceReduction), cost + parts[part].Cost.Service);
                    }

                    (services, nextService) = (services + 1, (hour / policy.ServiceEveryHours!.Value + 1) * policy.ServiceEveryHours.Value);
                }

                if (hour >= nextInspection)
                {
                    foreach (int part in Enumerable.Range(0, parts.Length)
                        .Where(part => damage[part] >= policy.ReplaceAbove!.Of(parts[part].Name)))
                    {
                        outage = Math.Max(outage, Hours(parts[part].Hours.Preventive, 1, part, renewals[part]++));
                        (damage[part], replacements, cost) =
                            (maintenance.InitialDamage, replacements + 1, cost + parts[part].Cost.Preventive);
                    }

                    (cost, nextInspection) =
                        (cost + maintenance.InspectionCost, (hour / policy.InspectEveryHours!.Value + 1) * policy.InspectEveryHours.Value);
                }
            }
            else
            {
                for (int part = 0; part < parts.Length; part++)
                {
                    damage[part] = Grow(damage[part], parts[part].Degradation, weather.WaveM[hour]);
                }

                hour++;
            }

            for (int until = Math.Min(hour + outage, end); hour < until; hour++)
            {
                (downtime, lostMwh) = (downtime + 1, lostMwh + weather.PowerMw[hour]);
            }
        }

        return new PlainLife(cost, failures, replacements, downtime, lostMwh);
    }

    /// <summary>The damage an hour later.</summary>
    public double Grow(double damage, DegradationSection law, double waveM)
    {
        double rate = law.Coefficient!.Value * Math.Pow(waveM * Math.Sqrt(Math.PI * damage), law.Exponent), k = law.Exponent / 2 - 1;
        if (isEuler || damage == 0)
        {
            return damage + rate;
        }

        double growth = rate / damage;
        return k == 0 ? damage * Math.Exp(growth) : k * growth >= 1 ? 1 : damage * Math.Pow(1 - k * growth, -1 / k);
    }
}
