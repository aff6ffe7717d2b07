using OffshoreOM.Models.ConditionBased;

namespace OffshoreOM.Reference;

/// <summary>Hourly weather in doubles. The power is that at the wind given.</summary>
internal sealed record PlainWeather(double[] WaveM, double[] WindMps, double[] PowerMw);

internal sealed record PlainLife(double Cost, int Failures, int Replacements, int DowntimeHours, double LostMwh);

/// <summary>
/// A work time over its mean, for a kind of work (0 service, 1 preventive, 2 failure), a component, and the count of its services
/// or renewals. Where intervals differ, a service is numbered by the intervals that have passed.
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
        double[] fresh = [.. parts.Select(part => part.InitialDamage ?? maintenance.InitialDamage!.Value)], damage = [.. fresh];
        var renewals = new int[parts.Length];
        int end = study.Farm.LifeHours, failures = 0, replacements = 0, services = 0, downtime = 0;
        int Next(Intervals? intervals, int part, int hour) =>
            intervals?.Of(parts[part].Name) is { } every ? (hour / every + 1) * every : int.MaxValue;
        int[] all = [.. Enumerable.Range(0, parts.Length)];
        int[] nextService = Array.ConvertAll(all, part => Next(policy.ServiceEveryHours, part, 0));
        int[] nextInspection = Array.ConvertAll(all, part => Next(policy.InspectEveryHours, part, 0));
        int nextWork = nextService.Concat(nextInspection).Min();
        bool areAlike = nextService.Distinct().Count() + nextInspection.Distinct().Count() == 2;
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
                    (damage[part], failures, cost) = (fresh[part], failures + 1, cost + parts[part].Cost.Failure);
                }
            }
            else if (hour >= nextWork)
            {
                int[] serviced = [.. all.Where(part => hour >= nextService[part])];
                foreach (int part in serviced)
                {
                    int index = areAlike ? services : hour / policy.ServiceEveryHours!.Of(parts[part].Name)!.Value - 1;
                    outage = Math.Max(outage, Hours(parts[part].Hours.Service, 0, part, index));
                    damage[part] *= 1 - (parts[part].ServiceReduction ?? maintenance.ServiceReduction);
                    (cost, nextService[part]) = (cost + parts[part].Cost.Service, Next(policy.ServiceEveryHours, part, hour));
                }

                int[] inspected = [.. all.Where(part => hour >= nextInspection[part])];
                foreach (int part in inspected)
                {
                    (cost, nextInspection[part]) = (cost + parts[part].Cost.Inspection, Next(policy.InspectEveryHours, part, hour));
                    if (damage[part] >= policy.ReplaceAbove!.Of(parts[part].Name))
                    {
                        outage = Math.Max(outage, Hours(parts[part].Hours.Preventive, 1, part, renewals[part]++));
                        (damage[part], replacements, cost) = (fresh[part], replacements + 1, cost + parts[part].Cost.Preventive);
                    }
                }

                services += serviced.Length > 0 ? 1 : 0;
                cost += inspected.Length > 0 ? maintenance.InspectionCost : 0;
                nextWork = nextService.Concat(nextInspection).Min();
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
