using Regroup.Formats;

namespace Regroup.Atlas;

internal enum SiteKind { Hospital, School, Bridge }

/// <summary>What the polygons of a layer stand for.</summary>
internal enum PolygonKind { Buildings, Ground }

/// <summary>How badly a building is harmed, whichever agency's scale told it.</summary>
internal enum Grade : byte { None, Possible, Damaged, Severe, Destroyed }

/// <summary>How to make sectors. Whatever is null is assumed, and listed in <see cref="Survey.Assumptions"/>.</summary>
internal sealed record SurveyOptions
{
    /// <summary>The path of a ShakeMap, or of polygons such as a flood.</summary>
    public string? Footprint { get; init; }

    /// <summary>An area that was drawn in place of a <see cref="Footprint"/>.</summary>
    public Shape? Within { get; init; }

    /// <summary>Buildings that shook less, on the Modified Mercalli scale, are left out.</summary>
    public double? MinIntensity { get; init; }

    public string? IntensityProperty { get; init; }

    /// <summary>Which of the footprint's polygons count: values of any property, or "all".</summary>
    public IReadOnlyList<string>? FootprintKinds { get; init; }

    /// <summary>The layer of the footprint's file, where it has several.</summary>
    public string? FootprintLayer { get; init; }

    public PolygonKind? Polygons { get; init; }

    /// <summary>The property that holds a building's damage, or "none".</summary>
    public string? DamageProperty { get; init; }

    /// <summary>What values of that property mean, where they are not known or are meant otherwise.</summary>
    public IReadOnlyDictionary<string, Grade>? Grades { get; init; }

    /// <summary>Buildings with less damage are left out.</summary>
    public Grade? MinDamage { get; init; }

    /// <summary>The buildings in a sector. By default, what a typical team does in <see cref="Hours"/>.</summary>
    public int? Size { get; init; }

    /// <summary>The same for sectors of ground, in the unit of <see cref="Map"/>.</summary>
    public double? Area { get; init; }

    /// <summary>Of one team's work in a sector. By default, half a shift.</summary>
    public double? Hours { get; init; }

    /// <summary>Sectors grow where there would be more tasks than this.</summary>
    public int? MostTasks { get; init; }

    /// <summary>How many times more a building counts for each degree of intensity, or each grade of damage.</summary>
    public double? Urgency { get; init; }

    /// <summary>The kinds that become tasks of their own.</summary>
    public IReadOnlyList<SiteKind> Sites { get; init; } = [];

    /// <summary>The work of a site, in buildings.</summary>
    public double? SiteWork { get; init; }

    /// <summary>How many times more urgent a site is than as much work around it. A hospital has twice this.</summary>
    public double? SitePriority { get; init; }

    /// <summary>
    /// The path of an extract that gives a layer its rivers, roads, names and sites. Travel on it is a matter of
    /// <see cref="Setting"/>.
    /// </summary>
    public string? Roads { get; init; }

    public MapOptions Map { get; init; } = new();

    /// <summary>In place of the table of <see cref="Map"/>.</summary>
    public IReadOnlyList<Team>? Teams { get; init; }

    public Setting Setting { get; init; } = new();
}
