namespace Regroup;

/// <summary>Puts reasons into words.</summary>
internal static class ReasonText
{
    /// <param name="written">Stands in where there are no codes, or unknown ones, as in a plan made elsewhere.</param>
    /// <param name="moment">Words a minute of the mission.</param>
    public static string Of(IReadOnlyList<Reason> why, string written, Func<int, string> moment) => written;
}
