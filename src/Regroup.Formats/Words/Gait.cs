namespace Regroup.Formats;

/// <summary>The verb for a team's way of travelling.</summary>
internal static class Gait
{
    public const string Drive = "Drive";

    public static string Of(string? mode) => ModeNames.Likely(mode) switch
    {
        null => "Travel",
        Means.Air => "Fly",
        Means.Foot => "Walk",
        _ => Drive,
    };
}
