namespace Regroup.Formats;

/// <summary>What a map does not say. Whatever is null is guessed, and the guess is noted.</summary>
internal sealed record MapOptions
{
    /// <summary>Each unit of area in square metres, the default first.</summary>
    public static (string Name, double Value)[] Units { get; } = [("km2", 1e6), ("ha", 1e4), ("m2", 1)];

    /// <summary>The path of a team table.</summary>
    public string? Teams { get; init; }

    /// <summary>Which to read, of a file that has several.</summary>
    public string? Layer { get; init; }

    public string? NameProperty { get; init; }

    public string? SkillProperty { get; init; }

    /// <summary>For the areas that name none.</summary>
    public string? Skill { get; init; }

    /// <summary>The name of one of <see cref="Units"/>.</summary>
    public string? Unit { get; init; }
}
