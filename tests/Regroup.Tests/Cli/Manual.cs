using System.Text.RegularExpressions;

namespace Regroup.Tests.Cli;

/// <summary>The pages that users read, and the code in them.</summary>
internal static class Manual
{
    public static string[] Pages { get; } =
    [
        "README.md",
        .. Directory.GetFiles(Samples.InRepository("docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}").Order(),
    ];

    public static string Text(string page) => File.ReadAllText(Samples.InRepository(page));

    /// <summary>A block's fence is what follows its opening backticks, such as "sh long".</summary>
    public static IEnumerable<(string Fence, string Code)> Blocks(string page) =>
        Regex.Matches(Text(page), "^ *```(.*)\n((?s:.*?))^ *```", RegexOptions.Multiline)
            .Select(block => (block.Groups[1].Value, block.Groups[2].Value));

    public static string Code(string page, string fence) =>
        string.Concat(Blocks(page).Where(block => block.Fence == fence).Select(block => block.Code));

    /// <summary>One for each line, without comments.</summary>
    public static string[] Commands(string page, string fence) =>
        Regex.Replace(Code(page, fence).Replace("\\\n", ""), "(^| )#.*", "", RegexOptions.Multiline)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
