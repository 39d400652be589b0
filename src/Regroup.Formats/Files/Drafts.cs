namespace Regroup.Formats;

/// <summary>The hidden files that output is written to before it takes its place.</summary>
internal static class Drafts
{
    /// <summary>A writer holds no lock in the moment between closing its draft and renaming it.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(1);

    public static string Beside(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".regroup-{Path.GetRandomFileName()}.tmp");

    /// <summary>Removes what killed processes have left in the target's folder.</summary>
    public static void RemoveAbandoned(string target) => IfPossible(() =>
    {
        foreach (string draft in Directory.GetFiles(Path.GetDirectoryName(target)!, ".regroup-????????.???.tmp"))
        {
            if (DateTime.UtcNow - File.GetLastWriteTimeUtc(draft) > Grace)
                IfPossible(() => RemoveUnlessLocked(draft));
        }
    });

    private static void RemoveUnlessLocked(string draft) =>
        new FileStream(draft, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose)
            .Dispose();

    private static void IfPossible(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is in use, or someone else's.
        }
    }
}
