using System.Security.Cryptography;
using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace Regroup.Formats;

/// <summary>Orders as iCalendar. Times are in UTC, which no change of daylight saving makes ambiguous.</summary>
internal static class CalendarExport
{
    /// <exception cref="InputException">The mission has no start.</exception>
    public static void Write(Stream stream, Orders orders)
    {
        if (!orders.Clock.IsSet)
        {
            throw new InputException("mission.start", "A calendar needs the clock time of minute 0. Give the mission "
                + "a start, such as 2030-06-12T06:00:00+02:00, or export .xlsx or .csv, which can count in minutes.");
        }

        var entries = Entries(orders).ToList();
        var known = entries.Select(entry => entry.Uid).ToHashSet();
        // An import never deletes, so what the teams were once told and no longer holds must be called off.
        foreach (var entry in Superseded(orders).Where(entry => known.Add(entry.Uid)))
        {
            entry.Status = EventStatus.Cancelled;
            entry.Transparency = TransparencyType.Transparent;
            entry.Summary = $"Cancelled: {entry.Summary}";
            entry.Description = Text($"Replaced by: {orders.Edition}");
            entries.Add(entry);
        }

        var calendar = new Ical.Net.Calendar { ProductId = "-//Regroup//Orders//EN" };
        calendar.AddProperty("X-WR-CALNAME", Text(orders.Heading));
        foreach (var entry in entries)
        {
            (entry.Sequence, entry.DtStamp) = (orders.Set.Amendments, Utc(orders, orders.Now));
            calendar.Events.Add(entry);
        }
        stream.Write(Encoding.UTF8.GetBytes(new CalendarSerializer().SerializeToString(calendar)!));
    }

    /// <summary>The entries of the orders that were being followed at each disruption, the latest first.</summary>
    private static IEnumerable<CalendarEvent> Superseded(Orders orders)
    {
        for (int i = orders.Set.Log.Count - 1; i >= 0; i--)
        {
            var earlier = orders.Set with { Log = [.. orders.Set.Log.Take(i)] };
            var following = orders.Set.Log[i].Following;
            var unserved = Roll.Tasks(earlier).Select(task => task.Id)
                .Except(following.Where(work => work.Cut is null).Select(work => work.Task))
                .Except(Roll.Events<TaskDone>(earlier).Select(done => done.Task))
                .Select(task => new UnservedTask(task, ""));
            var plan = orders.Plan with { Assignments = following, Unserved = [.. unserved], Late = [] };
            foreach (var entry in Entries(new Orders(earlier, plan, orders.Team)))
                yield return entry;
        }
    }

    private static IEnumerable<CalendarEvent> Entries(Orders orders)
    {
        foreach (var team in orders.Teams)
        {
            if (team.StandsBy)
                yield return Notice(orders, Uid(orders, "idle", team.Team), $"{team.Team}: {Orders.StandBy}", "");
            foreach (var alike in Booked(orders, team).GroupBy(step => (step.Duty, step.Task)))
            {
                foreach (var (part, step) in alike.Index())
                    yield return Entry(orders, Uid(orders, $"{step.Duty} {part}", team.Team, step.Task ?? ""), step);
            }
        }
        foreach (var unserved in orders.Plan.Unserved)
        {
            yield return Notice(orders, Uid(orders, "unserved", unserved.Task), $"{Orders.Unserved}: {unserved.Task}",
                orders.Clock.Reason(unserved));
        }
    }

    /// <summary>Time off is free time in a calendar.</summary>
    private static IEnumerable<Step> Booked(Orders orders, TeamOrders team) =>
        orders.ToldTo(team).Where(step => step.Duty != Duty.Off);

    private static CalendarEvent Entry(Orders orders, string uid, Step step)
    {
        string status = orders.Standing(step);
        string outcome = step.IsBrokenOff || step.Work?.Finish <= orders.Now ? $", {status}" : "";
        // A team that is down for good is shown as such for the rest of the mission. No entry may be empty.
        int end = Math.Max(step.IsEndless ? orders.Plan.Makespan : step.To, step.From + 1);
        return new CalendarEvent
        {
            Uid = uid,
            Start = Utc(orders, step.From),
            End = Utc(orders, end),
            Status = EventStatus.Confirmed,
            Summary = Text($"{step.Team}: {orders.TitleOf(step)}{orders.Extent(step.Work)}{outcome}"),
            Description = Text(
            [
                step.Partners is "" ? "" : $"With: {Briefing.Partners(orders, step)}",
                $"Status: {status}{(orders.Deadline(orders.EndedBy(step)) is [_, ..] deadline ? $", {deadline}" : "")}",
                .. Briefing.Of(orders.TaskOf(step)?.Task),
                .. Briefing.Of(step.Place),
                orders.Edition,
            ]),
            Location = step.Place is { } place ? Text(place.Id) : null,
            GeographicLocation = step.Place is { Lat: { } lat, Lon: { } lon } ? new(lat, lon) : null,
        };
    }

    /// <summary>What has no time of its own stands on the day of the orders.</summary>
    private static CalendarEvent Notice(Orders orders, string uid, string summary, string description)
    {
        var day = DateOnly.FromDateTime(orders.Clock.Local(orders.Now).Date);
        return new CalendarEvent
        {
            Uid = uid,
            Start = new CalDateTime(day),
            End = new CalDateTime(day.AddDays(1)),
            Status = EventStatus.Confirmed,
            Transparency = TransparencyType.Transparent,
            Summary = Text(summary),
            Description = Text(description, orders.Edition),
        };
    }

    /// <summary>Made of what no replan changes. A calendar replaces the entry that has the same one.</summary>
    private static string Uid(Orders orders, params string[] names)
    {
        string[] all = [orders.Mission.Name ?? "", $"{orders.Clock.Local(0).UtcTicks}", .. names];
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(all.Select(n => $"{n.Length}:{n}"))));
        return $"regroup-{Convert.ToHexStringLower(hash, 0, 16)}";
    }

    private static CalDateTime Utc(Orders orders, int minute) => new(orders.Clock.Local(minute).UtcDateTime, "UTC");

    private static string Text(params string[] lines) =>
        string.Join('\n', lines.Where(line => line.Length > 0).Select(Phrases.Plain));
}
