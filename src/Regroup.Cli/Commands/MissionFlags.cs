using System.CommandLine;
using Regroup.Cli.Terminal;
using Regroup.Formats;

namespace Regroup.Cli.Commands;

/// <summary>The options of every command that reads a mission.</summary>
internal static class MissionFlags
{
    private static readonly Option<string> Start = Flag.Of("--start", "TIME",
        "The clock time of minute 0: 2026-03-01T06:00+01:00, or with --time-zone 2026-03-01T06:00.");

    private static readonly Option<string> TimeZone =
        Flag.Of("--time-zone", "NAME", "An IANA name, such as Asia/Tokyo.");

    private static readonly Option<string> Base = Flag.Of("--base", "PLACE",
        "Where teams without a base start: a place, or a new one as LAT,LON or NAME=LAT,LON. MGRS and UTM do too.");

    private static readonly Option<string> Shift = Flag.Of("--shift", "HOURS",
        "When all teams work and drive, such as 07:00-19:00 for every day.");

    private static readonly Option<bool> ReturnToBase =
        new("--return-to-base") { Description = "All teams begin and end each shift at their base." };

    private static readonly Option<string> Speed = Flag.Of("--speed", "KMH", "Travel at this speed. On a map: 30.");

    private static readonly Option<string> Detour = Flag.Of("--detour", "FACTOR",
        "How much longer ways are than the straight line. On a map: 1.3.");

    private static readonly Option<string> Travel = Flag.Of("--travel", "FILE",
        "Take travel times from a saved response of OSRM's table service.");

    private static readonly Option<string> Teams = Flag.Of("--teams", "FILE",
        "For a map: the team table. Default: MAP.teams or teams, .csv or .xlsx, beside it.");

    private static readonly Option<string> Layer = Flag.Of("--layer", "NAME",
        "For a map: the layer of a GeoPackage, a zip of Shapefiles or GPX. Default: the only one, or all of GPX.");

    private static readonly Option<string> NameProperty = Flag.Of("--name-property", "KEY",
        "For a map: the property that names an area. Default: guessed.");

    private static readonly Option<string> SkillProperty = Flag.Of("--skill-property", "KEY",
        "For a map: the property that lists an area's skills. Default: guessed.");

    private static readonly Option<string> Skill = Flag.Of("--skill", "NAME",
        "For a map: the skill of areas that name none. Default: the teams' only skill, or survey.");

    private static readonly Option<string> Unit = Flag.Of("--unit", "UNIT",
        "For a map: the unit of areas and rates, km2, ha or m2. Default: km2.");

    public static Option[] All => [.. ForAny, .. ForMaps];

    public static Option[] ForSectors => [.. All.Except([SkillProperty])];

    private static Option[] ForAny =>
        [Start, TimeZone, Base, Shift, ReturnToBase, Speed, Detour, Travel, RoadFlags.Roads, RoadFlags.Slowdown];

    private static Option[] ForMaps => [Teams, Layer, NameProperty, SkillProperty, Skill, Unit];

    /// <exception cref="InputException">Names every option with a bad value.</exception>
    public static MissionInput Read(ParseResult parsed, bool needsTeams)
    {
        bool AnyOf(Option[] options) =>
            Array.Exists(options, option => parsed.GetResult(option) is { Implicit: false });
        var values = new FlagReader(parsed);
        var input = new MissionInput(parsed.GetRequiredValue(Flag.Mission), new Remarks(Screen.Tell))
        {
            Setting = AnyOf(ForAny) ? ReadSetting(parsed, values, parsed.GetValue(RoadFlags.Roads)) : null,
            Map = AnyOf(ForMaps) ? ReadMapOptions(parsed, values) : null,
            NeedsTeams = needsTeams,
        };
        values.ThrowIfBad();
        return input;
    }

    /// <summary>Whether travel is asked to go by a speed or by a table.</summary>
    public static bool NamesTravel(ParseResult parsed) =>
        (parsed.GetValue(Speed) ?? parsed.GetValue(Detour) ?? parsed.GetValue(Travel)) is not null;

    public static MapOptions ReadMapOptions(ParseResult parsed, FlagReader values)
    {
        if (parsed.GetValue(Skill)?.Trim(' ', ',', ';') is "")
            values.Refuse(Skill, "The skill's name is empty.");
        return new MapOptions
        {
            Teams = parsed.GetValue(Teams),
            Layer = parsed.GetValue(Layer),
            NameProperty = parsed.GetValue(NameProperty),
            SkillProperty = parsed.GetValue(SkillProperty),
            Skill = parsed.GetValue(Skill),
            Unit = values.Choice(Unit, Array.ConvertAll(MapOptions.Units, unit => (unit.Name, unit.Name))),
        };
    }

    /// <param name="roads">The extract that teams travel on, if any.</param>
    public static Setting ReadSetting(ParseResult parsed, FlagReader values, string? roads)
    {
        var setting = new Setting
        {
            Start = parsed.GetValue(Start) is { } start ? ReadStart(start, parsed.GetValue(TimeZone), values) : null,
            TimeZone = parsed.GetValue(TimeZone),
            Base = parsed.GetValue(Base) is { } place ? ReadBase(place, values) : null,
            Shift = parsed.GetValue(Shift),
            ReturnToBase = parsed.GetValue(ReturnToBase),
            SpeedKmh = values.Number(Speed, Limits.Speed.Min, Limits.Speed.Max),
            Detour = values.Number(Detour, Limits.Detour.Min, Limits.Detour.Max),
            Routes = parsed.GetValue(Travel),
            Roads = RoadFlags.Filler(roads, parsed, values),
        };
        var clock = new Mission { Start = setting.Start, TimeZone = setting.TimeZone, Teams = [], Tasks = [] };
        foreach (var error in MissionValidator.Validate(clock))
            values.Refuse(error.Path == "start" ? Start : TimeZone, error.Message);
        if (setting.Shift is { } shift && Spaces.IsBlank(shift.Replace(';', ' ')))
            values.Refuse(Shift, "The shift is empty. Write it like 07:00-19:00, or 'always'.");
        if (setting.Routes is not null && (setting.SpeedKmh ?? setting.Detour) is not null)
            values.Refuse(Travel, "Travel is either by a table or by speed. Leave out --speed and --detour.");
        if (setting is { Roads: not null } and not { Routes: null, SpeedKmh: null, Detour: null })
            values.Refuse(RoadFlags.Roads, "Travel is by these roads. Leave out --travel, --speed and --detour.");
        return setting;
    }

    private static DateTimeOffset? ReadStart(string text, string? zone, FlagReader values)
    {
        try
        {
            return new MissionClock(null, zone).Start(text);
        }
        catch (FormatException bad)
        {
            values.Refuse(Start, bad.Message.Replace("the setting 'Time zone'", TimeZone.Name));
            return null;
        }
    }

    private static Place ReadBase(string text, FlagReader values)
    {
        try
        {
            return Setting.BaseOf(text);
        }
        catch (FormatException bad)
        {
            values.Refuse(Base, bad.Message);
            return new Place(text);
        }
    }
}
