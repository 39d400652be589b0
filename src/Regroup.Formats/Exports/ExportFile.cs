namespace Regroup.Formats;

/// <summary>Gives one plan to the field: as a workbook, a table, a map or a calendar.</summary>
public static class ExportFile
{
    private static readonly (string Extension, Action<Stream, Orders> Write)[] Writers =
    [
        (".xlsx", WorkbookExport.Write),
        (".csv", OrdersTable.WriteCsv),
        (".geojson", GeoJsonExport.Write),
        (".kml", KmlExport.Write),
        (".kmz", KmlExport.WriteZipped),
        (".gpx", GpxExport.Write),
        (".ics", CalendarExport.Write),
    ];

    /// <summary>
    /// Verifies the set, then writes the orders of one plan, whole or not at all. The extension gives the format:
    /// <c>.xlsx</c>, <c>.csv</c>, <c>.geojson</c>, <c>.kml</c>, <c>.kmz</c>, <c>.gpx</c> or <c>.ics</c>.
    /// </summary>
    /// <param name="plan">An id or a label. By default least-change, else balanced, else the first.</param>
    /// <param name="team">The one team to write orders for. By default, all.</param>
    /// <returns>The plan that was written.</returns>
    /// <exception cref="InputException">
    /// The format, the plan or the team is unknown; the set has a fault; a map lacks coordinates or a calendar the
    /// mission's start; or the file cannot be written.
    /// </exception>
    public static Plan Write(string path, PlanSet plans, string? plan = null, string? team = null) =>
        Write(path, plans, plan, team, waysOf: null);

    /// <summary>Writes the same to a stream, which stays open. Bad input leaves it untouched.</summary>
    /// <param name="extension">The format, such as <c>.kml</c>.</param>
    /// <inheritdoc cref="Write(string, PlanSet, string?, string?)"/>
    public static Plan Write(
        Stream stream, string extension, PlanSet plans, string? plan = null, string? team = null) =>
        Write(stream, extension, plans, plan, team, waysOf: null);

    /// <param name="waysOf">Is given the situation after the log, once the set has been verified.</param>
    internal static Plan Write(string path, PlanSet plans, string? plan, string? team, Func<Situation, IWays?>? waysOf)
    {
        using var content = new MemoryStream();
        var written = Write(content, Path.GetExtension(path), plans, plan, team, waysOf);
        OutputFile.Write(path, content.WriteTo);
        return written;
    }

    private static Plan Write(
        Stream stream, string extension, PlanSet plans, string? plan, string? team, Func<Situation, IWays?>? waysOf)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(extension);
        var write = WriterOf(extension);
        var situation = Faults.Refuse(plans, null, count =>
            $"A plan set with faults gives no orders. 'regroup verify' lists all {count}.");
        var chosen = plan is null ? DefaultPlan(plans) : plans.Find(plan);
        team = Known(team, Roll.Teams(plans));
        write(stream, new(plans, situation, chosen, team) { Ways = waysOf?.Invoke(situation) });
        return chosen;
    }

    /// <summary>For a set that has been verified.</summary>
    internal static void Write(Stream stream, string extension, PlanSet plans, Situation situation, Plan plan,
        string? team, Lineage? lineage, IWays? ways = null) => WriterOf(extension)(
        stream, new(plans, situation, plan, Known(team, Roll.Teams(plans))) { Lineage = lineage, Ways = ways });

    internal static Action<Stream, Orders> WriterOf(string extension) =>
        Array.Find(Writers, writer => writer.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase)).Write
        ?? throw new InputException("", (extension is "" ? "The name has no extension." : $"'{extension}' is unknown.")
            + $" The extension must tell the export's format: {string.Join(", ", Writers.Select(w => w.Extension))}."
            + " The command also writes a report, as .html.");

    /// <summary>After a disruption, the plan that the next replan takes the teams to be following.</summary>
    internal static Plan DefaultPlan(PlanSet set) =>
        set.Plans.FirstOrDefault(plan => plan.Labels.Contains(PlanLabels.LeastChange))
        ?? set.Plans.FirstOrDefault(plan => plan.Labels.Contains(PlanLabels.Balanced))
        ?? (set.Plans is [var first, ..] ? first : throw new InputException("", "The plan set holds no plan."));

    private static string? Known(string? team, IEnumerable<Team> teams) =>
        team is null || teams.Any(known => known.Id == team)
            ? team
            : throw new InputException("",
                $"There is no team '{team}'.{Spelling.Suggest(team, teams.Select(known => known.Id))}");
}
