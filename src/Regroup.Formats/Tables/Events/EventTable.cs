namespace Regroup.Formats;

/// <summary>A disruption as a table, with one event in each row, or in one row for each skill.</summary>
internal sealed class EventTable(EventContext context, Findings findings)
{
    public static TypedDisruption Read(string path, EventContext context, Remarks remarks)
    {
        var grid = Grid.ReadOne(path, new Column("Events"), Column.Event, remarks);
        var findings = new Findings(path, remarks) { Habit = new(TimeColumns.TextIn(grid)) };
        findings.Trace("events", grid);
        var table = HeadedTable.Open(grid, findings, [Column.Event, Column.At, .. EventKind.Details]);
        var disruption = table is null ? null : new EventTable(context, findings).Read(table);
        findings.ThrowIfAny();
        return new TypedDisruption(disruption!, errors => errors.Select(findings.Locate));
    }

    private Disruption Read(HeadedTable table)
    {
        CheckCount(table, table.Rows.Count, "rows of events", FileLimits.SheetRows);
        int at = context.At ?? ReadTime(table);
        var places = new EventPlaces(table, context.Places);
        var reader = new EventRows(table, context, at, places);
        var drafts = table.Rows.Select(row => (Row: row, Type: EventKind.Of(row))).Where(each => each.Type is not null)
            .GroupBy(each => reader.Subject(each.Type!, each.Row), each => each.Row).ToList();
        CheckCount(table, drafts.Count, "events", Limits.Events);

        // What is added comes first, whatever its row, as other events may name it.
        var events = new MissionEvent[drafts.Count];
        foreach (var (index, draft) in drafts.Index().OrderBy(each => Rank(each.Item.Key.Type)))
            events[index] = reader.Read(draft.Key, draft, $"events[{index}]");
        table.ReportUnclaimed();
        WarnOfUnits(table);
        return new Disruption(at, [.. events, .. places.Implied(events.Length)]);

        static int Rank(string type) => type switch { Names.TeamAdded => 0, Names.TaskAdded => 1, _ => 2 };
    }

    /// <summary>A plan no longer knows the unit that the header of its work had.</summary>
    private void WarnOfUnits(HeadedTable table)
    {
        Column[] amounts = [Column.Work, Column.WorkDone, Column.Rate];
        foreach (int position in amounts.Select(table.PositionOf).OfType<int>())
        {
            if (Extent.In(table.Heading(position)) is { } unit)
            {
                findings.Warn(table.At(table.Header, position,
                    $"These numbers are not converted from {unit.Name}. Check that this is the mission's unit."));
            }
        }
    }

    private void CheckCount(HeadedTable table, int count, string things, int limit)
    {
        if (count > limit)
            throw findings.Stop(table.Grid.At(null, null, $"{Limits.TooMany(count, things, limit)} Split them."));
    }

    private int ReadTime(HeadedTable table)
    {
        var given = table.Rows.Select(row => row[Column.At]).Where(entry => !entry.IsNone).ToList();
        if (given is not [var first, ..])
        {
            findings.Refuse(table.At(table.Header, null, "No row says when. Add a column 'At', or give --at."));
            return 0;
        }
        int? at = findings.Trace("at", first).Time(context.Clock, context.Moment);
        foreach (var other in given.Where(other => at is not null && other.Time(context.Clock, context.Moment) != at))
        {
            other.Refuse($"Row {first.Row.Number} gives another time, and a replan takes the events of one moment. "
                + "Replan once for each time, or give --at to take them all at once.");
        }
        return at ?? 0;
    }
}
