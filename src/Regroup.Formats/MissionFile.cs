using System.Text;
using System.Text.Json;

namespace Regroup.Formats;

public static class MissionFile
{
    /// <summary>
    /// Reads and validates a mission. The extension gives the format: <c>.json</c>, iMOPSE's <c>.def</c>, MSPSP's
    /// <c>.dzn</c> or PSPLIB's <c>.sm</c>.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static Mission Read(string path) => Read(path, Remarks.Unheard);

    internal static Mission Read(string path, Remarks remarks)
    {
        var bytes = InputFile.Read(path);
        return Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".json" => FromJson(path, bytes),
            ".def" => ImopseReader.Read(new BenchmarkSource(path, bytes)),
            ".dzn" => MspspReader.Read(new BenchmarkSource(path, bytes)),
            ".sm" => PsplibReader.Read(new BenchmarkSource(path, bytes)),
            _ => throw FileError.At(path, null, "The extension must tell the mission's format: "
                + ".json (Regroup), .def (iMOPSE), .dzn (MSPSP) or .sm (PSPLIB)."),
        };
    }

    /// <exception cref="InputException">The text has errors.</exception>
    public static Mission Parse(string json) => FromJson(null, Encoding.UTF8.GetBytes(json));

    /// <summary>Writes JSON, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Mission mission) => OutputFile.Write(path, stream => Write(stream, mission));

    internal static void Write(Stream stream, Mission mission) =>
        JsonOutput.Write(stream, json => json.Mission(mission));

    internal static void Write(Utf8JsonWriter writer, Mission mission) =>
        JsonOutput.Write(writer, json => json.Mission(mission));

    private static Mission FromJson(string? file, Memory<byte> bytes) =>
        JsonSource.Read(file, bytes, DocumentKind.Mission, MissionReader.Read);
}
