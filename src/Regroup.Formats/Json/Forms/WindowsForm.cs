using System.Text.Json.Nodes;

namespace Regroup.Formats;

/// <summary>A list of windows, each an object or text as people type it. One text may stand for the list.</summary>
internal sealed class WindowsForm : Form<IReadOnlyList<Window>>
{
    private readonly WindowKind kind;
    private readonly Record<Window> window;

    public WindowsForm(WindowKind kind, Definition item) : base("array string")
    {
        this.kind = kind;
        window = new Record<Window>(new(0, 0))
        {
            Definition = item,
            Timed = (it, timing) => it.From == 0 ? timing : timing with { Now = it.From },
        }
            .Required("from", new SignedTimeForm(TimeForm.Ahead, Limits.WindowStart),
                it => it.From, (it, from) => it with { From = from },
                "Below 0 for one that is under way when the mission starts.")
            .Required("until", Forms.NextTime, it => it.Until, (it, until) => it with { Until = until })
            .Optional("every", new WholeForm(Limits.Cycle),
                it => it.Every, (it, every) => it with { Every = every },
                "The minutes after which it comes again, for ever. Whole days keep their clock times.");
    }

    public override IReadOnlyList<Window> Read(Node node, Timing timing)
    {
        if (node.PeekText() is not null)
            return ReadItem(node, timing);
        List<Window> windows = [];
        foreach (var item in node.AtMost(Limits.Windows, kind.Plural).List(each => each))
            windows.AddRange(ReadItem(item, timing));
        return windows;
    }

    public override void Write(JsonOutput json, object value) =>
        json.List((IReadOnlyList<Window>)value, window.Write);

    public override bool IsUsual(object value, object? usual) => value is IReadOnlyList<Window> { Count: 0 };

    public override JsonObject Describe(Schemas schemas) => new()
    {
        ["maxItems"] = Limits.Windows,
        ["items"] = Schemas.AnyOf(schemas.Use(window), schemas.Use(Forms.Text)),
    };

    private List<Window> ReadItem(Node node, Timing timing)
    {
        if (node.PeekText() is { } text)
            return node.Parsed(() => Grammar(node, timing).Parse(text), []);
        if (node.Find("from")?.PeekText() is not { } from || node.Find("until")?.PeekText() is not { } until)
            return [kind.Within(window.Read(node, timing))];
        // Two typed times make sense only together, as 22:00 to 09:00 may be under way.
        int? every = node.Fields(window.Names)["every"]?.Integer();
        return node.Parsed(() => Grammar(node, timing).Between(from, until, every), []);
    }

    private WindowText Grammar(Node node, Timing timing) => new(kind, timing.Clock, timing.Now)
    {
        Habit = node.Source.Habit,
        Warn = doubt => TimeForm.Warn(doubt, node, timing),
    };
}
