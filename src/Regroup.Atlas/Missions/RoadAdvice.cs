using Regroup.Formats;
using static System.FormattableString;

namespace Regroup.Atlas;

/// <summary>Puts the roads that a plan depends on into sentences.</summary>
internal static class RoadAdvice
{
    /// <summary>None if the plan has no drive ahead that a single block would lengthen.</summary>
    public static IEnumerable<Section> Sections(IReadOnlyList<CriticalRoad> roads) => roads is []
        ? []
        : [new("Roads", "The plan depends most on these roads:", [.. roads.Select(Sentence)])];

    private static string Sentence(CriticalRoad road)
    {
        string[] harms =
        [
            .. road.CutsOff is [] ? [] : new[] { $"cut off {Remarks.Some(road.CutsOff)}" },
            .. road.ExtraMinutes == 0 ? [] : new[] { $"add {Phrases.Duration(road.ExtraMinutes)} on the road" },
        ];
        return Invariant($"{road.Name} at {road.At.Lat:0.#####},{road.At.Lon:0.#####}, with ")
            + $"{AdviceFormatter.Count(road.Drives, "trip")}. A block would {string.Join(" and ", harms)}.";
    }
}
