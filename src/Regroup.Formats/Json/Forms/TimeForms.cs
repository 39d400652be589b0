using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>A minute of the mission: a number, or text as people type it.</summary>
/// <param name="parse">Throws a <see cref="FormatException"/> with the message for the user.</param>
internal class TimeForm(Func<string, Timing, int> parse) : Form<int>("integer string")
{
    public static int Ahead(string text, Timing timing) => timing.Clock.Ahead(text, timing.Now);

    public static int Next(string text, Timing timing) => timing.Clock.Next(text, timing.Now);

    public static int Due(string text, Timing timing) => timing.Clock.Due(text, timing.Now);

    public static int Earliest(string text, Timing timing) =>
        timing.Clock.Earliest(text, timing.Now, warn: doubt => Warn(doubt, null, timing));

    /// <summary>The text of all fields that hold times.</summary>
    public static IEnumerable<string> TextIn(JsonElement value, string name = "") => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(each => TextIn(each.Value, each.Name)),
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => TextIn(item, name)),
        JsonValueKind.String when name is "at" or "from" or "until" or "due" or "finish" or "start" or "notBefore"
            or "availableFrom" or "availableUntil" or "shifts" or "rests" or "open" or "makespan" =>
            [value.GetRawText()],
        _ => [],
    };

    public static void Warn(string doubt, Node? node, Timing timing)
    {
        if (timing.Remarks.IsNew(doubt))
            timing.Remarks.Warn(node?.Source.File, node is null ? doubt : $"{node.Path}: {doubt}", node?.Line);
    }

    public override int Read(Node node, Timing timing) =>
        node.PeekText() is { } text ? ReadText(text, node, timing) : node.Integer();

    public override void Write(JsonOutput json, object value) => json.Value((int)value);

    public override JsonObject Describe(Schemas schemas) => Definition?.File == "mission"
        ? Schemas.AnyOf(
            schemas.Use(new WholeForm(Limits.Moment) { Definition = new("mission", "moment", OrNull: true) }, true),
            schemas.Use(new TextForm("[0-9]")))
        : schemas.Use(Forms.Time, orNull: true);

    private int ReadText(string text, Node node, Timing timing) => node.Parsed(
        () => parse(node.Source.Habit.Spell(text, timing.Clock, doubt => Warn(doubt, node, timing)), timing), 0);
}

/// <summary>A time that may lie before the mission's start: when a window begins, or a task is due.</summary>
internal sealed class SignedTimeForm(Func<string, Timing, int> parse, Interval range) : TimeForm(parse)
{
    public override JsonObject Describe(Schemas schemas) =>
        Schemas.AnyOf(schemas.Use(Forms.Time, orNull: true), schemas.Use(new WholeForm(range)));
}

/// <summary>An offset or a zone is a must: without, the time would depend on the machine that reads the file.</summary>
internal sealed class StartForm() : Form<DateTimeOffset?>("string")
{
    private const string Exact = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", Short = "yyyy-MM-dd'T'HH:mmzzz";

    public override DateTimeOffset? Read(Node node, Timing timing)
    {
        string? text = node.PeekText()?.Trim().ToUpperInvariant().Replace(' ', 'T').Replace("Z", "+00:00");
        if (DateTimeOffset.TryParseExact(text, [Exact, Short], CultureInfo.InvariantCulture, default, out var time))
            return time;
        if (node.PeekText() is { } typed)
            return node.Parsed<DateTimeOffset?>(() => timing.Clock.Start(typed), null);
        return node.Mismatch<DateTimeOffset?>(
            "a date, a time and the offset from UTC", null, " Write it like \"2026-03-01T06:00:00+01:00\".");
    }

    public override void Write(JsonOutput json, object value) =>
        json.Value(((DateTimeOffset)value).ToString(Exact, CultureInfo.InvariantCulture));

    public override JsonObject Describe(Schemas schemas) =>
        new() { ["pattern"] = @"^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(:\d\d(\.\d{1,7})?)?([Zz]|[+-]\d\d:?\d\d)?$" };
}
