using System.Globalization;

namespace Regroup.Formats;

/// <summary>One of the three JSON formats.</summary>
/// <param name="telltale">The field by which a document without a <c>format</c> is known.</param>
internal sealed class DocumentKind(string family, string noun, string telltale)
{
    private const int Version = 1;

    public static DocumentKind Mission { get; } = new("regroup.mission/", "a mission", "tasks");

    public static DocumentKind Events { get; } = new("regroup.events/", "a file of events", "events");

    public static DocumentKind Plans { get; } = new("regroup.plans/", "a plan set", "plans");

    public string Format { get; } = family + Version;

    private string Noun => noun;

    public bool Is(Node document) => Recognises(document, document.Find("format")?.PeekText());

    /// <summary>Refuses a document of another kind or a later version, rather than each of its fields.</summary>
    public bool Admits(Node document)
    {
        var format = document.Find("format");
        string? stated = format?.PeekText();
        var actual = Array.Find([this, Plans, Mission, Events], kind => kind.Recognises(document, stated)) ?? this;
        if (actual == this && !IsNewer(stated))
            return true;
        (format ?? document).Report(actual == this
            ? $"'{stated}' comes from a newer Regroup; this one reads '{Format}'. Update Regroup."
            : $"This is {actual.Noun}, but {noun} is needed here.");
        return false;
    }

    private bool IsNewer(string? stated) =>
        stated is not null && stated.StartsWith(family, StringComparison.Ordinal)
        && int.TryParse(stated.AsSpan(family.Length), CultureInfo.InvariantCulture, out int found) && found > Version;

    private bool Recognises(Node document, string? stated) =>
        stated?.StartsWith(family, StringComparison.Ordinal) ?? document.Find(telltale) is not null;
}
