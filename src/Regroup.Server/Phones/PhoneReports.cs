using System.Globalization;
using System.Text.Json;
using Regroup.Formats;
using static Regroup.Server.PhoneReportKind;

namespace Regroup.Server;

/// <summary>A report as its team made it. The events that it becomes read differently, and often graver.</summary>
internal sealed record Call(string Team, PhoneReportKind? Kind, string? Words);

/// <summary>Reads what a phone sends, and says it in words.</summary>
internal static class PhoneReports
{
    private const int LongestId = 64;

    private static readonly Interval Delay = new(1, 7 * Calendar.Day, "a number of minutes");

    private static readonly string[] FieldsAllowed =
        ["id", "kind", "time", "minute", "task", "start", "percent", "minutes", "edition"];

    private static readonly NameTable<PhoneReportKind> Kinds = new(Enum.GetValues<PhoneReportKind>(),
        [.. Enum.GetNames<PhoneReportKind>().Select(JsonNamingPolicy.KebabCaseLower.ConvertName)]);

    /// <exception cref="InputException">A field is missing or not valid.</exception>
    public static PhoneReport Read(byte[] body) => JsonSource.Read(null, body, root =>
    {
        var fields = root.Fields(FieldsAllowed);
        var kind = fields.Required("kind").Choice(Kinds);
        Node? Field(string name, bool isNeeded) => isNeeded ? fields.Required(name) : fields[name];
        return new PhoneReport(
            IdIn(fields.Required("id")), kind, TimeIn(fields["time"]), Within(Limits.Moment, fields["minute"]),
            Field("task", kind is not (Down or Back or Acknowledged))?.Text(), Within(Limits.Moment, fields["start"]),
            Within(Limits.Percent, Field("percent", kind is Progress)),
            Within(Delay, Field("minutes", kind is Delayed or HeldUp)), Field("edition", kind is Acknowledged)?.Text());
    });

    public static Call CallOf(string team, PhoneReport report) => new(team, report.Kind,
        $"{team} reports: {Words(report)}." + (report.Kind is Blocked ? " The way may be closed for others too." : ""));

    /// <summary>Such as "arrived for Igls". The task's name is the sender's, and may be anything.</summary>
    public static string Words(PhoneReport report)
    {
        string task = Phrases.Plain(FileError.Excerpt(report.Task ?? ""));
        return report.Kind switch
        {
            Arrived => $"arrived for {task}",
            Done => $"{task} is done",
            DoneOnTime => $"{task} was done on time",
            DoneForNow => $"the visit to {task} is over, " + (report.Percent is { } at ? $"at {at}%" : "as planned"),
            Progress => $"{task} is {report.Percent}% done",
            Delayed => $"{task} takes {report.Minutes} min longer",
            HeldUp => $"held up for {report.Minutes} min on the way to {task}",
            Blocked => $"cannot get to {task}",
            Down => report.Minutes is { } minutes ? $"down for {minutes} min" : "down until further notice",
            _ => "back in service",
        };
    }

    private static string IdIn(Node node)
    {
        if (node.PeekText() is { Length: 0 or > LongestId })
            node.Report($"An id has 1 to {LongestId} characters.");
        return node.Text();
    }

    private static DateTimeOffset? TimeIn(Node? node) => node is null ? null
        : DateTimeOffset.TryParseExact(node.PeekText(), "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal, out var time) ? time
        : node.Mismatch<DateTimeOffset?>("a time like \"2030-06-12T07:20:00Z\"", null);

    private static int? Within(Interval interval, Node? node) =>
        node?.Integer() is { } number && node.PeekNumber() is not null
            ? (int?)Requests.Within(interval, node, number)
            : null;
}
