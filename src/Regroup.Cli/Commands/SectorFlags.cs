using System.CommandLine;
using Regroup.Atlas;

namespace Regroup.Cli.Commands;

/// <summary>The options that change what sectors assumes. Declaring them does not load the atlas.</summary>
internal static class SectorFlags
{
    private static readonly Option<string> Footprint = Flag.Of("--footprint", "FILE",
        "What was struck: a ShakeMap (cont_mmi.json, grid.xml, shape.zip), or polygons such as a flood.");

    private static readonly Option<string> FootprintLayer =
        Flag.Of("--footprint-layer", "NAME", "The footprint's layer, in a file that has several.");

    private static readonly Option<string> MinIntensity =
        Flag.Of("--min-intensity", "MMI", "Leave out what shook less. Default: 6.");

    private static readonly Option<string> IntensityProperty = Flag.Of("--intensity-property", "KEY",
        "The footprint's property that holds its intensity, or none. Default: guessed.");

    private static readonly Option<string> FootprintKinds = Flag.Of("--footprint-kinds", "LIST",
        "Take only the footprint's polygons with one of these values, or all. Default: floods, if it has any.");

    private static readonly Option<string> Polygons = Flag.Of("--polygons", "KIND",
        "What the source's polygons are: buildings, or ground to cut by area. Default: by their size.");

    private static readonly Option<string> DamageProperty = Flag.Of("--damage-property", "KEY",
        "The source's property that grades damage, or none. Default: guessed.");

    private static readonly Option<string> Grades = Flag.Of("--grades", "LIST",
        "What its values mean, as in 3=destroyed,2=severe,1=damaged,0=none.");

    private static readonly Option<string> MinDamage = Flag.Of("--min-damage", "GRADE",
        "Leave out what has less: none, possible, damaged, severe or destroyed. Default: possible.");

    private static readonly Option<string> Size =
        Flag.Of("--size", "N", "The buildings in a sector. Default: what a typical team does in --hours.");

    private static readonly Option<string> Area = Flag.Of("--area", "AMOUNT", "The same for ground, in --unit.");

    private static readonly Option<string> Hours =
        Flag.Of("--hours", "HOURS", "How long a typical team should work in a sector. Default: half its shift.");

    private static readonly Option<string> MaxTasks = Flag.Of("--max-tasks", "N",
        "Make sectors larger where there would be more. Default: about 1000 on roads, and else 10000.");

    private static readonly Option<string> Urgency = Flag.Of("--urgency", "FACTOR",
        "How many times more a building counts for each degree of intensity or grade of damage. Default: 2.");

    private static readonly Option<string> Sites =
        Flag.Of("--sites", "LIST", "Make tasks of their own of: hospital, school, bridge, or all.");

    private static readonly Option<string> SiteWork =
        Flag.Of("--site-work", "AMOUNT", "The work of such a site, in buildings. Default: a quarter of a sector.");

    private static readonly Option<string> SitePriority = Flag.Of("--site-priority", "FACTOR",
        "How many times more urgent a site is than as much work around it; a hospital twice that. Default: 5.");

    public static Option[] All =>
    [
        Footprint, FootprintLayer, MinIntensity, IntensityProperty, FootprintKinds, Polygons, DamageProperty, Grades,
        MinDamage, Size, Area, Hours, MaxTasks, Urgency, Sites, SiteWork, SitePriority,
    ];

    public static SurveyOptions Read(ParseResult parsed, FlagReader values)
    {
        if (parsed.GetValue(Hours) is not null && (parsed.GetValue(Size) ?? parsed.GetValue(Area)) is not null)
            values.Refuse(Hours, $"A sector's size is either given or follows from this. Leave out {Size.Name}.");
        return new()
        {
            Footprint = parsed.GetValue(Footprint),
            FootprintLayer = parsed.GetValue(FootprintLayer),
            MinIntensity = values.Number(MinIntensity, SurveyValues.Intensity),
            IntensityProperty = parsed.GetValue(IntensityProperty),
            FootprintKinds = parsed.GetValue(FootprintKinds)?.Split(',', StringSplitOptions.TrimEntries),
            Polygons = parsed.GetValue(Polygons) is null ? null : values.Choice(Polygons, SurveyValues.Polygons),
            DamageProperty = parsed.GetValue(DamageProperty),
            Grades = parsed.GetValue(Grades) is { } grades
                ? SurveyValues.GradesIn(grades, fault => values.Refuse(Grades, fault))
                : null,
            MinDamage = parsed.GetValue(MinDamage) is null ? null : values.Choice(MinDamage, SurveyValues.Grades),
            Size = values.Whole(Size, SurveyValues.Size),
            Area = values.Number(Area, SurveyValues.Area),
            Hours = values.Number(Hours, SurveyValues.Hours),
            MostTasks = values.Whole(MaxTasks, SurveyValues.MostTasks),
            Urgency = values.Number(Urgency, SurveyValues.Urgency),
            Sites = ReadSites(parsed, values),
            SiteWork = values.Number(SiteWork, SurveyValues.SiteWork),
            SitePriority = values.Number(SitePriority, SurveyValues.SitePriority),
        };
    }

    private static SiteKind[] ReadSites(ParseResult parsed, FlagReader values) => parsed.GetValue(Sites) switch
    {
        null or "none" => [],
        "all" => Enum.GetValues<SiteKind>(),
        var list => [.. list.Split(',')
            .Select(word => values.Match(Sites, word.Trim().TrimEnd('s'), SurveyValues.Sites)).Distinct()],
    };
}
