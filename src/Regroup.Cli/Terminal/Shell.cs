namespace Regroup.Cli.Terminal;

/// <summary>Spells out commands that work as typed, however this process was started.</summary>
internal sealed class Shell
{
    private const string Name = "regroup";

    private readonly string[]? launcher;

    /// <summary>"dotnet run" puts a marker, the project's folder and the configuration before the arguments.</summary>
    public Shell(string[] arguments)
    {
        Arguments = arguments;
        if (arguments is ["[dotnet-run]", var project, var configuration, .. var typed])
        {
            launcher = ["dotnet", "run", "-c", configuration, "--project", Nearby(project), "--"];
            Arguments = typed;
        }
    }

    /// <summary>As the user typed them.</summary>
    public string[] Arguments { get; }

    public string Command(params string[] words) =>
        string.Join(' ', (launcher ?? Executable()).Concat(words).Select(Quote));

    /// <summary>A path that cannot be taken for an option.</summary>
    public static string FileArgument(string path) => path.StartsWith('-') ? Path.Join(".", path) : path;

    private static string Quote(string word)
    {
        bool windows = OperatingSystem.IsWindows();
        if (word.All(c => char.IsLetterOrDigit(c) || "-_./:+".Contains(c) || (windows && c == '\\')))
            return word;
        return windows ? $"\"{word}\"" : $"'{word.Replace("'", @"'\''")}'";
    }

    private static string[] Executable()
    {
        string path = Environment.ProcessPath ?? Name;
        if (Path.GetFileNameWithoutExtension(path) == "dotnet")
            return ["dotnet", Nearby(Path.Join(AppContext.BaseDirectory, $"{Name}.dll"))];

        string? onPath = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Join(folder, Path.GetFileName(path)))
            .FirstOrDefault(File.Exists);
        if (onPath is not null && (File.ResolveLinkTarget(onPath, returnFinalTarget: true)?.FullName ?? onPath) == path)
            return [Path.GetFileNameWithoutExtension(path)];

        string nearby = Nearby(path);
        return [nearby == Path.GetFileName(path) ? Path.Join(".", nearby) : nearby];
    }

    private static string Nearby(string path) =>
        Path.GetRelativePath(".", path) is var relative && !relative.StartsWith("..", StringComparison.Ordinal)
            ? relative
            : path;
}
