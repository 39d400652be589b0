namespace Regroup.Formats;

public static class DisruptionFile
{
    /// <summary>
    /// Reads events as JSON, or as a table if the path ends in <c>.csv</c> or <c>.xlsx</c>. Whether they fit a mission
    /// is checked when they are applied.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static Disruption Read(string path) => Read(path, new EventContext(null), Remarks.Unheard).Disruption;

    /// <summary>Also reads times by the clock, and a table's names in any letter case.</summary>
    /// <param name="following">The plan of <paramref name="plans"/> that the teams were following.</param>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static Disruption Read(string path, PlanSet plans, Plan following) =>
        Read(path, EventContext.Of(plans, following), Remarks.Unheard).Disruption;

    /// <summary>Writes JSON, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Disruption disruption) =>
        JsonFile.Readable.Write(path, json => EventJson.Disruption.Write(json, disruption));

    internal static TypedDisruption Read(string path, EventContext context, Remarks remarks)
    {
        if (Grid.IsWorkbook(path) || Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".xls")
            return EventTable.Read(path, context, remarks);
        return new TypedDisruption(
            JsonSource.Read(path, InputFile.Read(path), DocumentKind.Events,
                root => EventJson.Read(root.Fields(EventJson.Disruption.Names), context, remarks)),
            errors => InputFile.Locate(path, new InputException([.. errors])).Errors);
    }
}
