using System.Text.Json;

namespace Regroup.Formats;

public static class PlanSetFile
{
    /// <summary>Reads a plan set and validates its mission. Its log and plans are for the verifier to judge.</summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static PlanSet Read(string path) =>
        JsonSource.Read(path, InputFile.Read(path), DocumentKind.Plans, PlanSetReader.Read);

    /// <summary>Writes JSON, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, PlanSet plans) => OutputFile.Write(path, stream => Write(stream, plans));

    internal static void Write(Stream stream, PlanSet plans) => JsonOutput.Write(stream, json => json.PlanSet(plans));

    internal static void Write(Stream stream, Plan plan) => JsonOutput.Write(stream, json => json.Plan(plan));

    internal static void Write(Utf8JsonWriter writer, PlanSet plans) =>
        JsonOutput.Write(writer, json => json.PlanSet(plans));

    internal static void Write(Utf8JsonWriter writer, Plan plan) => JsonOutput.Write(writer, json => json.Plan(plan));
}
