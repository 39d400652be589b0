using Regroup.Formats;

namespace Regroup.Cli;

/// <summary>Decides where a command writes, before it spends any time.</summary>
internal static class OutputPath
{
    private const string PlansEnding = ".plans.json";

    /// <summary>Refuses a path that cannot be written, or that leads to an input which would be lost.</summary>
    public static void Check(string path, string input)
    {
        OutputFile.CheckWritable(path);
        CheckDiffers(path, input);
    }

    public static void CheckDiffers(string path, string input)
    {
        if (IsSameFile(input, path))
            throw new InputException([new("", "This file is also the input. Give -o another name.") { File = path }]);
    }

    public static string ForPlans(string missionPath) => Unused(Stem(missionPath));

    /// <summary>Names the minute, in place of that of an earlier disruption.</summary>
    public static string ForReplan(string plansPath, int at)
    {
        string stem = Stem(plansPath);
        int earlier = stem.LastIndexOf("-at-", StringComparison.Ordinal);
        if (earlier > 0 && stem[(earlier + "-at-".Length)..].All(c => char.IsAsciiDigit(c) || c == '-'))
            stem = stem[..earlier];
        return Unused($"{stem}-at-{at}");
    }

    private static string Stem(string path) => path.EndsWith(PlansEnding, StringComparison.OrdinalIgnoreCase)
        ? Path.GetFileName(path)[..^PlansEnding.Length]
        : Path.GetFileNameWithoutExtension(path);

    /// <summary>A name in the current folder that nothing has yet: teams may be following an earlier file.</summary>
    private static string Unused(string stem)
    {
        string path = stem + PlansEnding;
        for (int copy = 2; Path.Exists(path); copy++)
            path = $"{stem}-{copy}{PlansEnding}";
        return path;
    }

    private static bool IsSameFile(string a, string b) => File.Exists(a) && File.Exists(b) && string.Equals(
        OutputFile.RealPath(a), OutputFile.RealPath(b),
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
}
