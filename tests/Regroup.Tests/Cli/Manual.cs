using System.Text.RegularExpressions;

namespace Regroup.Tests.Cli;

/// <summary>The pages that users read, and the code in them.</summary>
internal static class Manual
{
    public static string[] Pages { get; } =
    [
        "README.md",
        .. Directory.GetFiles(Samples.InRepository("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Samples.InRepository("."), path).Replace('\\', '/')).Order(),
    ];

    public static string Text(string page) => File.ReadAllText(Samples.InRepository(page));

    /// <summary>A block's fence is what follows its opening backticks, such as "sh long".</summary>
    public static IEnumerable<(string Fence, string Code)> Blocks(string page) =>
        Regex.Matches(Text(page), "^ *```(.*)\n((?s:.*?))^ *```", RegexOptions.Multiline)
            .Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    public static string Prose(string page) => Regex.Replace(Text(page), "(?ms)^ *```.*?^ *```", "");

    /// <summary>Those within the repository, each as a path from its root and an anchor, which may be empty.</summary>
    public static IEnumerable<(string Path, string Anchor)> Links(string page) =>
        from link in Regex.Matches(Prose(page), @"\]\((?![a-z]+:)([^)#\s]*)#?([^)\s]*)\)")
        let path = new Uri(new($"file:///{page}"), link.Groups[1].Value).AbsolutePath[1..]
        select (path, link.Groups[2].Value);

    public static IEnumerable<string> Anchors(string page) => Regex.Matches(Prose(page), "(?m)^#+ (.*)")
        .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

    public static string Code(string page, string fence) =>
        string.Concat(Blocks(page).Where(block => block.Fence == fence).Select(block => block.Code));

    /// <summary>One for each line, without comments.</summary>
    public static string[] Commands(string page, string fence) =>
        Regex.Replace(Code(page, fence).Replace("\\\n", ""), "(^| )#.*", "", RegexOptions.Multiline)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
