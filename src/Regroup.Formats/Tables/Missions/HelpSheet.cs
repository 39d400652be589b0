namespace Regroup.Formats;

/// <summary>All that a planner needs to fill in a workbook, where there is no manual at hand.</summary>
internal static class HelpSheet
{
    public static Grid Grid { get; } = new(Sheets.Help.Title,
    [
        ["Sheet", "Column", "What to write", "Example"],
        ["All", "", "Fill in Teams and Tasks. The other sheets are optional. Save, and run: regroup solve FILE.xlsx"],
        ["", "", "Names match in any letter case. Columns may stand in any order. A column named Notes, and any "
            + "column or sheet with # before its name, is yours and is not read.", "# Vehicle"],
        ["Teams", "Team", "The team's name. Use one row for each of its skills, and repeat the name.", "Red"],
        ["", "Base", "Where it starts: a name from Places, or latitude and longitude.", "Depot"],
        ["", "Available from", "When it can leave: the time since the start, or by the clock if Mission has a Start. "
            + "Empty: at once.", "90 or 1h30 or 14:30"],
        ["", "Skill", "What it can do, in the same word as in Tasks. Several skills with the same figures can share "
            + "a row.", "search, first aid"],
        ["", "Rate", "The work that it does per MINUTE. For 6 ha an hour, write 6/h, or name the column "
            + "Rate (per hour).", "0.1 or 6/h"],
        ["", "Cost", "What it costs per minute on a task, or per hour like the Rate. Empty: 0.", "2 or 120/h"],
        ["", "Quality", "How well it works, compared with other teams. More is better. Empty: 1.", "3"],
        ["", "Rests", "Breaks, which it spends where it is. Each holds once, unless it says daily. Plain numbers are "
            + "minutes since the start.", "daily 12:00-12:45"],
        ["", "Speed factor", "With 2 it travels twice as fast as usual, with 0.5 half as fast. Empty: 1.", "1.5"],
        ["", "Shift", "When it works and drives, every day. A shift may pass midnight, and one with a date holds "
            + "once. Part several with semicolons. Empty: always.", "07:00-19:00"],
        ["", "Return to base", "With yes, each shift begins and ends at its Base. Empty: it stays where it is.", "yes"],
        ["", "Available until", "When it leaves the mission for good. Empty: never.", "2026-03-03 12:00"],
        ["", "Mode", "Its way of travelling, if roads that close do not concern it. Empty: the mission's own.", "air"],
        ["", "Travel cost", "What a minute of driving costs, or an hour like the Rate. Empty: 0.", "45/h"],
        ["", "Leader, Radio, Phone", "Any text of up to 200 characters. It is printed on the team's orders.", "TAC 2"],
        ["", "Instructions", "What the team is told on every day's orders, in up to 2,000 characters.",
            "Check in every hour."],
        ["", "Count", "Add this column for several teams of one kind. With 3, Red is Red 1, Red 2 and Red 3.", "3"],
        ["Tasks", "Task", "The task's name. Use one row for each skill that it needs, and repeat the name.",
            "Old Town"],
        ["", "Place", "A name from Places. Empty: no travel is needed.", "Market"],
        ["", "Skill", "The skill that it needs. Empty: it needs no team, and lasts as long as Prep.", "search"],
        ["", "Work", "How much there is to do, in the unit of the rates.", "12"],
        ["", "Prep", "Minutes on site before the work begins. Empty: 0.", "10"],
        ["", "Max duration", "The longest that it may take, Prep included. Empty: no limit.", "90 or 1h30"],
        ["", "Max teams", "The most teams that may work on it together. Empty: no limit.", "2"],
        ["", "After", "The tasks that must finish first. Put a name that holds a comma in double quotes.",
            "Bridge, Road"],
        ["", "Not before", "The earliest that it may start. Empty: at once.", "90 or 1h30 or 14:30"],
        ["", "Due", "When it should be finished. Being on time comes before speed, cost and quality.", "16:00"],
        ["", "Priority", "MORE is more urgent: it goes earlier, and its lateness counts for more. Empty: 1.", "5"],
        ["", "Pinned crew", "The whole crew, if you want to choose it. Name the skills where a team could work on "
            + "several.", "search: Red, Blue; first aid: Green"],
        ["", "Pinned start", "When it is to start, if you want to choose that.", "09:00"],
        ["", "Kept off", "The teams that must not work on it.", "Red, Blue"],
        ["", "Open", "When the site may be worked, written like a Shift: daylight, or a cordon's hours. Empty: always.",
            "06:00-20:00"],
        ["", "Split", "Whether it may pause and go on in another visit. Empty: yes, if it has no Max duration and "
            + "the mission has any Shift, Open or daily rest.", "no"],
        ["", "Instructions", "What its crews are told, in up to 2,000 characters.", "Enter from the north."],
        ["Places", "Place", "The name of a base or a site.", "Depot"],
        ["", "Latitude, Longitude", "Decimal degrees (WGS 84), negative to the south and west. Needed for travel by "
            + "speed, and for maps.", "47.2602"],
        ["", "Shape", "The outline of an area, or a line, as it came from a map. Leave it as it is."],
        ["Travel", "", "Minutes from each place in the first column to each place in the first row. Write none where "
            + "there is no direct way. Or leave this sheet empty, and give a Speed in Mission. With neither, travel "
            + "takes no time.", "25"],
        ["Modes", "", "A Speed and a Detour for a team's Mode. Or make Travel a list with the columns From, To, "
            + "Minutes and Mode. With neither, the mode takes the mission's travel times.", "180"],
        ["Overrides", "", "A team's Rate, Cost or Quality on one task, where that differs from its usual one."],
        ["Mission", "Start", "The date and time of minute 0. It needs a Time zone, or the offset from UTC after it.",
            "2026-03-01 06:00"],
        ["", "Objectives", "What the plans trade off. The wait is the tasks' mean finish, weighted by Priority, and "
            + "stands in place of the makespan. Empty: makespan, cost, quality.", "wait, cost"],
        ["", "Finish by", "Only plans that end by then are offered. Max cost, Max quality loss and Max wait work "
            + "likewise. If no plan keeps to them, you get the nearest.", "18:00"],
    ])
    { Wraps = true };
}
