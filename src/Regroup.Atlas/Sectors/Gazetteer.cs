using System.Text.RegularExpressions;
using NetTopologySuite.Index.Strtree;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Tells what people there would call a spot.</summary>
internal sealed partial class Gazetteer
{
    private const int LongestName = 24;
    private const double StreetMetres = 400, FarthestMetres = 10_000;

    /// <summary>How far from its centre a place lends its name, in metres.</summary>
    private static readonly Dictionary<string, double> Reach = new()
    {
        ["city"] = 3000,
        ["town"] = 2500,
        ["village"] = 2000,
        ["suburb"] = 2000,
        ["quarter"] = 1500,
        ["neighbourhood"] = 1000,
        ["hamlet"] = 1000,
        ["isolated_dwelling"] = 200,
    };

    private readonly STRtree<Toponym> places = new(), streets = new();

    public Gazetteer(IEnumerable<Toponym> names)
    {
        foreach (var name in names.Where(name => !Spaces.IsBlank(name.Name)))
            (name.Kind == Toponym.Street ? streets : places).Insert(Nearby.Around(name.At, 0), name);
    }

    public static bool Knows(string kind) => Reach.ContainsKey(kind);

    /// <summary>The first of a name's languages, without what stands in brackets, and cut after a word.</summary>
    public static string Short(string name, int longest = LongestName)
    {
        name = Spaces.Tidy(string.Concat(name.Select(letter => char.IsControl(letter) ? ' ' : letter)));
        name = Addition().Replace(name, "") is [_, ..] plain ? plain : name;
        if (name.Length <= longest)
            return name;
        int end = name.LastIndexOfAny([' ', '-'], longest);
        return end > longest / 2
            ? Dangling().Replace(name[..end], "")
            : name[..(char.IsLowSurrogate(name[longest]) ? longest - 1 : longest)];
    }

    /// <summary>The place in whose reach it lies deepest, else a street, else the nearest place.</summary>
    public string? NameAt(Position at)
    {
        double Metres(Toponym name) => Globe.Metres(at, name.At);
        var near = places.Query(Nearby.Around(at, FarthestMetres));
        var best = near.Where(place => Metres(place) <= Reach[place.Kind])
                .MinBy(place => Metres(place) / Reach[place.Kind])
            ?? streets.Query(Nearby.Around(at, StreetMetres)).MinBy(Metres)
            ?? near.MinBy(place => Metres(place) / Reach[place.Kind]);
        return best is not null && Short(best.Name) is [var first, .. var rest]
            ? char.ToUpperInvariant(first) + rest
            : null;
    }

    [GeneratedRegex(@"( ?[;(/]| [-–] ).*")]
    private static partial Regex Addition();

    /// <summary>Such as "de la", at the end of what was cut.</summary>
    [GeneratedRegex(@"([ ,-]+\p{Ll}{1,5})*[ ,-]*$")]
    private static partial Regex Dangling();
}
