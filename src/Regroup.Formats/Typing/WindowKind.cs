namespace Regroup.Formats;

/// <summary>What windows are for, which decides whether times without a date hold every day.</summary>
internal sealed record WindowKind(string Noun, string Plural, bool IsDaily, string Examples)
{
    public static WindowKind Shift { get; } = new("a shift", "shifts", true, "07:00-19:00 or 0-10h every 1d");

    public static WindowKind Open { get; } = new("a span of open hours", "windows", true, "06:00-20:00 or 2h-9h");

    public static WindowKind Rest { get; } = new("a rest", "rests", false, "daily 12:00-12:45 or 6h-6h45");

    /// <summary>Of a rest that holds once, the part before the mission is of no account.</summary>
    public Window Within(Window window) =>
        window is { From: < 0, Until: > 0, Every: null } && this == Rest ? window with { From = 0 } : window;
}
