namespace Regroup.Formats;

/// <summary>What holds for the whole mission: a setting and its value in each row.</summary>
internal static class SettingsTable
{
    private static readonly Column
        Name = new("Name", "mission, mission name, title"),
        Start = new("Start", "start time, start date, starts, begin"),
        Zone = new("Time zone", "zone, tz"),
        Unit = new("Work unit", "unit, unit of work"),
        Speed = Column.Speed,
        Detour = Column.Detour,
        Objectives = new("Objectives", "objective, goals, trade off"),
        FinishBy = new("Finish by", "done by, deadline, max makespan, makespan limit"),
        MaxCost = new("Max cost", "maximum cost, cost limit, budget"),
        MaxLoss = new("Max quality loss", "maximum quality loss, quality loss limit"),
        MaxWait = new("Max wait", "maximum wait, wait limit, max mean wait");

    private static readonly Column[] All =
        [Name, Start, Zone, Unit, Speed, Detour, Objectives, FinishBy, MaxCost, MaxLoss, MaxWait];

    /// <returns>A mission that has nothing but its settings.</returns>
    /// <param name="later">Gives the clock, where the table has no start.</param>
    public static Mission Read(Grid? grid, Findings findings, Setting? later)
    {
        var values = grid is null || !HeadedTable.Filled(grid).Any() ? [] : Values(grid, findings);
        Entry? Of(Column setting, string path) =>
            values.TryGetValue(setting, out var value) ? findings.Trace(path, value) : null;

        string? zone = Of(Zone, "timeZone")?.Name()?.Text;
        double? speed = Of(Speed, "travel.speedKmh")?.Number(), detour = Of(Detour, "travel.detour")?.Number();
        if (detour is not null && Of(Speed, "travel.speedKmh") is not { IsNone: false })
            values[Detour].Refuse($"A detour needs the setting '{Speed.Title}'.");
        var start = Of(Start, "start")?.Parse((text, _) => new MissionClock(null, zone).Start(text));
        if (start is null && later?.Start is not null)
            (start, zone) = (later.Start, later.TimeZone ?? zone);
        var clock = new MissionClock(start, zone);
        var limits = new PlanLimits
        {
            Makespan = Of(FinishBy, "limits.makespan")?.Time(clock, (text, marks) => clock.Ahead(text, 0, marks)),
            Cost = Of(MaxCost, "limits.cost")?.Price(),
            QualityLoss = Of(MaxLoss, "limits.qualityLoss")?.Number(),
            Wait = Of(MaxWait, "limits.wait")?.Minutes(),
        };
        return new Mission
        {
            Name = Of(Name, "name")?.Read(text => Label.Parse(text).Text),
            Start = start,
            TimeZone = zone,
            WorkUnit = Of(Unit, "workUnit")?.Name()?.Text,
            Travel = speed is { } kmh ? new TravelSpeed(kmh, detour ?? 1) : null,
            Objectives = Of(Objectives, "objectives")?.Read(ParseObjectives),
            Limits = limits == new PlanLimits() ? null : limits,
            Teams = [],
            Tasks = [],
        };
    }

    /// <summary>The cells that may hold the start or the time to finish by.</summary>
    public static IEnumerable<string> TimesIn(Grid? grid) => (grid?.Rows ?? []).SelectMany(row =>
        row.SkipWhile(cell => !Start.IsNamed(cell.Text) && !FinishBy.IsNamed(cell.Text)).Skip(1).Take(1))
        .Select(cell => cell.Text);

    public static Grid Write(Mission mission)
    {
        var travel = mission.Travel as TravelSpeed;
        string objectives = string.Join(", ", mission.Objectives?.Select(each => Names.Objectives[each]) ?? []);
        return new Grid(Sheets.Settings.Title,
        [
            [Column.Setting.Title, Column.Value.Title, Column.Notes.Title],
            [Name.Title, Text(mission.Name), "Any text"],
            [Start.Title, mission.Start is { } start ? ClockTime.Show(start) : null, "Such as 2026-03-01 06:00"],
            [Zone.Title, Text(mission.TimeZone), "Such as Europe/Vienna"],
            [Unit.Title, Text(mission.WorkUnit), "Such as km2 or ha"],
            [Speed.Title, travel?.SpeedKmh, "For travel between coordinates"],
            [Detour.Title, travel?.Detour, "1.3: roads are 30% longer than the line"],
            [Objectives.Title, objectives, "Any of makespan (or wait), cost and quality"],
            [FinishBy.Title, MissionTableWriter.Moment(new(mission), mission.Limits?.Makespan),
                "Such as 18:00, or 12h since the start"],
            [MaxCost.Title, mission.Limits?.Cost, "The most that a plan may cost"],
            [MaxLoss.Title, mission.Limits?.QualityLoss, "As the list of plans shows it"],
            [MaxWait.Title, mission.Limits?.Wait, "The tasks' mean finish, such as 600 or 10h"],
        ]);

        static string? Text(string? text) => text is null ? null : Label.Write(text);
    }

    public static bool HasOtherSpeedUnit(string name) =>
        name.Contains('(') && !name.Contains("km", StringComparison.OrdinalIgnoreCase);

    private static Objective[] ParseObjectives(string text) =>
    [
        .. Spaces.Tidy(text).Split([',', ';', ' ', '+'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word != "and")
            .Select(word => Names.Objectives.Find(word) ?? throw new FormatException(
                $"'{FileError.Excerpt(word)}' is none of {string.Join(", ", Names.Objectives.All)}."
                + Spelling.Suggest(word, Names.Objectives.All))),
    ];

    private static Dictionary<Column, Entry> Values(Grid grid, Findings findings)
    {
        // The header is optional, so the table begins where the first setting is named.
        var (top, left) = HeadedTable.Filled(grid)
            .SelectMany(row => grid.Rows[row].Select((cell, column) => (row, column, cell.Text)))
            .Where(cell => IsSetting(cell.Text))
            .OrderBy(cell => (HeadedTable.IsTitle(grid.Rows[cell.row]), cell.column))
            .Select(cell => (cell.row, cell.column))
            .FirstOrDefault((HeadedTable.Filled(grid).First(), 0));
        int right = Enumerable.Range(0, top > 0 ? grid.Rows[top - 1].Count : 0)
            .FirstOrDefault(column => Column.Value.IsNamed(grid[top - 1, column].Text), left + 1);
        var table = new HeadedTable(grid, header: -1, [], findings);
        Dictionary<Column, Entry> values = [];
        foreach (var row in table.Rows.Where(row => !row[right].IsEmpty))
        {
            string name = Spaces.Tidy(row[left].Cell.Text);
            var value = row[right];
            bool isHeading = Column.Value.IsNamed(value.Cell.Text) || HeadedTable.IsTitle(grid.Rows[row.Index]);
            if (name is ['#', ..] || (row.Index < top ? isHeading || name == "" : isHeading && !IsSetting(name)))
                continue;
            if (Array.Find(All, known => known.IsNamed(name)) is not { } setting)
                ReportUnknown(row[left], name);
            else if (setting == Speed && HasOtherSpeedUnit(name))
                row[left].Refuse("The speed is in km/h. Convert it.");
            else if (grid.Separator == ',' && Numbers.IsNumber(value.Cell.Text)
                && Numbers.IsNumber(row[right + 1].Cell.Text))
                value.Refuse("A decimal comma has split this number in two. Write a point, as in 1.5.");
            else if (setting == Objectives && Names.Objectives.Find(row[right + 1].Cell.Text.Trim()) is not null)
                value.Refuse("The list goes on in the next cell. Put it in one, in quotes, or part it with spaces.");
            else if (!values.TryAdd(setting, value))
                row[left].Refuse($"Row {values[setting].Row.Number} gives '{setting.Title}' too. Keep one.");
        }
        return values;
    }

    private static bool IsSetting(string name) => Array.Exists(All, known => known.IsNamed(name));

    private static void ReportUnknown(Entry entry, string name) => entry.Refuse(
        $"There is no setting '{FileError.Excerpt(name)}'. "
        + (Array.Find(All, known => known.Resembles(name)) is { } meant
            ? $"Did you mean '{meant.Title}'?"
            : $"Known are {string.Join(", ", All.Select(known => known.Title))}. To keep a note, put # before it."));
}
