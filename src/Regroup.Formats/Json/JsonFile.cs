using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>Writes JSON whole or not at all, and never more than can be read again.</summary>
internal sealed record JsonFile(long MostBytes, long MostTokens)
{
    public static JsonFile Readable { get; } = new(FileLimits.JsonMegabytes << 20, FileLimits.JsonTokens);

    /// <exception cref="InputException">The file cannot be written, or would be too large.</exception>
    public void Write(string path, Action<JsonOutput> write)
    {
        if (TryWrite(path, write) > 1)
            throw TooLarge(path);
    }

    /// <returns>Its size as a share of the limit. Above 1, nothing was written.</returns>
    public double TryWrite(string path, Action<JsonOutput> write)
    {
        double share = 0;
        OutputFile.WriteIf(path, stream =>
        {
            double tokens = JsonOutput.Write(stream, write);
            // What has gone into a pipe cannot be taken back.
            share = stream.CanSeek ? Math.Max(tokens / MostTokens, (double)stream.Position / MostBytes) : 0;
            return share <= 1;
        });
        return share;
    }

    public InputException TooLarge(string path) => FileError.At(path, null,
        Invariant($"The file could not be read again: it would pass the limit of {MostBytes >> 20} MB, or that of ")
        + Invariant($"{MostTokens:N0} names, values and brackets. Split the mission."));
}
