namespace Regroup.Formats;

public static class DisruptionFile
{
    /// <summary>Reads events as JSON. Whether they fit a mission is checked when they are applied.</summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static Disruption Read(string path) =>
        JsonSource.Read(path, InputFile.Read(path), DocumentKind.Events, DisruptionReader.Read);

    /// <summary>Writes JSON, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Disruption disruption) =>
        OutputFile.Write(path, stream => JsonOutput.Write(stream, json => json.Disruption(disruption)));
}
