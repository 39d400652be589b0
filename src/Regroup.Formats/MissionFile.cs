using System.Text;
using System.Text.Json;

namespace Regroup.Formats;

public static class MissionFile
{
    /// <summary>
    /// Reads and validates a mission. The extension gives the format: <c>.json</c>, <c>.xlsx</c>, a map
    /// (<c>.geojson</c>, <c>.kml</c>, <c>.kmz</c>, <c>.gpx</c>, <c>.gpkg</c>, <c>.shp</c> or a Shapefile's <c>.zip</c>)
    /// with the team table beside it, iMOPSE's <c>.def</c>, MSPSP's <c>.dzn</c> or PSPLIB's <c>.sm</c>. A folder is
    /// read as CSV tables.
    /// </summary>
    /// <param name="remark">Gets a line for each guess, and for each likely mistake that is no error.</param>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static Mission Read(string path, Action<string>? remark) =>
        new MissionInput(path, new Remarks(remark)).Read();

    /// <inheritdoc cref="Read(string, Action{string})"/>
    public static Mission Read(string path) => Read(path, null);

    /// <exception cref="InputException">The text has errors.</exception>
    public static Mission Parse(string json) =>
        JsonSource.Read(null, Encoding.UTF8.GetBytes(json), DocumentKind.Mission, MissionJson.Read);

    /// <summary>Writes JSON, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Mission mission) =>
        JsonFile.Readable.Write(path, json => MissionJson.Mission.Write(json, mission));

    internal static void Write(Stream stream, Mission mission) =>
        JsonOutput.Write(stream, json => MissionJson.Mission.Write(json, mission));

    internal static void Write(Utf8JsonWriter writer, Mission mission) =>
        JsonOutput.Write(writer, json => MissionJson.Mission.Write(json, mission));
}
