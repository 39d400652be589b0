namespace Regroup.Formats;

/// <summary>Priorities as words or ranks. Each step doubles the weight, and the middle one is a usual task's.</summary>
internal static class PriorityText
{
    public const string Scale =
        "Priorities are read as numbers: Highest or P1 is 4, High or P2 is 2, Medium or P3 is 1, and Low or P4 is 0.5.";

    public static double? Find(string typed) => Letters.Fold(Spaces.Tidy(typed)) switch
    {
        "P0" => 8,
        "P1" or "HIGHEST" or "VERY HIGH" or "CRITICAL" or "URGENT" => 4,
        "P2" or "HIGH" => 2,
        "P3" or "MEDIUM" or "NORMAL" or "ROUTINE" => 1,
        "P4" or "LOW" => 0.5,
        "P5" or "LOWEST" or "VERY LOW" => 0.25,
        _ => null,
    };
}
