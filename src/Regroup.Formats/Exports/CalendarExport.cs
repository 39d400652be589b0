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
    private const int OctetsPerLine = 75, TurnsPerReport = 100;

    /// <exception cref="InputException">The mission has no start.</exception>
    public static void Write(Stream stream, Orders orders)
    {
        if (!orders.Clock.IsSet)
        {
            throw new InputException("mission.start", "A calendar needs the clock time of minute 0. Give the mission "
                + "a start, such as 2030-06-12T06:00:00+02:00, or export .xlsx or .csv, which can count in minutes.");
        }

        var entries = Entries(orders).Select(entry => entry.Make()).ToList();
        var known = entries.Select(entry => entry.Uid).ToHashSet();
        // An import never deletes, so what the teams were once told and no longer holds must be called off.
        var earlier = EarlierOrders.Before(orders).SelectMany(Entries)
            .Concat(Numbered(orders, EarlierOrders.Replaced(orders), (uid, step) => Outline(orders, uid, step)));
        foreach (var entry in earlier.Where(entry => known.Add(entry.Uid)).Select(entry => entry.Make()))
        {
            entry.Status = EventStatus.Cancelled;
            entry.Transparency = TransparencyType.Transparent;
            entry.Summary = $"Cancelled: {entry.Summary}";
            entry.Description = Text($"Replaced by: {orders.Edition}");
            entries.Add(entry);
        }

        var calendar = new Ical.Net.Calendar { ProductId = "-//Regroup//Orders//EN" };
        calendar.AddProperty("X-WR-CALNAME", Text(orders.Heading));
        var revision = RevisionOf(orders);
        foreach (var entry in entries)
        {
            (entry.Sequence, entry.DtStamp) = revision;
            calendar.Events.Add(entry);
        }
        stream.Write(Encoding.UTF8.GetBytes(Refolded(new CalendarSerializer().SerializeToString(calendar)!)));
    }

    /// <summary>
    /// Both rise with each report or withdrawal, and between those from the repair to each plan that takes its place
    /// (RFC 5546, 2.1.5). Neither goes by the computer's clock, so old orders cannot pass for new ones.
    /// </summary>
    private static (int Sequence, CalDateTime Stamp) RevisionOf(Orders orders)
    {
        var set = orders.Set;
        int restarts = set.Log.Reverse().TakeWhile(entry => entry.Report == LogEntry.Marker).Count();
        int turn = 2 * (restarts + (orders.Lineage?.Turn ?? 0))
            + (orders.Plan.Id == ExportFile.DefaultPlan(set).Id ? 0 : 1);
        int sequence = set.Amendments * TurnsPerReport + Math.Min(turn, TurnsPerReport - 1);
        int latest = set.Withdrawn.Select(report => report.Disruption.At).Append(orders.Now).Max();
        return (sequence, new(orders.Clock.Local(latest).UtcDateTime.AddSeconds(sequence), "UTC"));
    }

    /// <summary>The library folds between the halves of a character such as 𠮷, which RFC 5545, 3.1 forbids.</summary>
    private static string Refolded(string text)
    {
        var folded = new StringBuilder(text.Length);
        int octets = 0;
        foreach (var letter in text.Replace("\r\n ", "", StringComparison.Ordinal).EnumerateRunes())
        {
            octets = letter.Value is '\r' or '\n' ? 0 : octets + letter.Utf8SequenceLength;
            if (octets > OctetsPerLine)
            {
                folded.Append("\r\n ");
                octets = 1 + letter.Utf8SequenceLength;
            }
            folded.Append(letter.ToString());
        }
        return folded.ToString();
    }

    /// <summary>Of earlier orders, only the few entries that are gone are ever made.</summary>
    private static IEnumerable<(string Uid, Func<CalendarEvent> Make)> Entries(Orders orders)
    {
        foreach (var team in orders.Teams)
        {
            if (team.StandsBy && Uid(orders, "idle", team.Team) is var idle)
                yield return (idle, () => Notice(orders, idle, $"{team.Team}: {Orders.StandBy}", ""));
            foreach (var entry in Numbered(orders, Booked(orders, team), (uid, step) => Entry(orders, uid, step)))
                yield return entry;
        }
        foreach (var unserved in orders.Plan.Unserved)
        {
            string uid = Uid(orders, "unserved", unserved.Task), summary = $"{Orders.Unserved}: {unserved.Task}";
            yield return (uid, () => Notice(orders, uid, summary, orders.Clock.Reason(unserved)));
        }
    }

    private static IEnumerable<(string Uid, Func<CalendarEvent> Make)> Numbered(
        Orders orders, IEnumerable<Step> steps, Func<string, Step, CalendarEvent> make) =>
        from alike in steps.GroupBy(step => (step.Team, step.Duty, step.Task))
        from part in alike.Index()
        let uid = Uid(orders, $"{part.Item.Duty} {part.Index}", part.Item.Team, part.Item.Task ?? "")
        select (uid, (Func<CalendarEvent>)(() => make(uid, part.Item)));

    /// <summary>For a step whose team or task the mission may no longer have.</summary>
    private static CalendarEvent Outline(Orders orders, string uid, Step step) => new()
    {
        Uid = uid,
        Start = Utc(orders, step.From),
        End = Utc(orders, Math.Max(step.To, step.From + 1)),
        Summary = Text($"{step.Team}: {(step.Duty == Duty.Work ? "Work on" : "Travel to")} {step.Task}"),
    };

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
