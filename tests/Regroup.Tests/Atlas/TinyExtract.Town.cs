namespace Regroup.Tests.Atlas;

internal sealed partial class TinyExtract
{
    /// <summary>The middles of the bridges, and of the one lane to Hill Farm.</summary>
    public static readonly Position MillBridge = new(5, 43), Footbridge = new(5.01, 43), EastBridge = new(5.025, 43),
        FarmLane = new(5.015, 43.015);

    /// <summary>
    /// Writes Twinford, the invented town of examples/town.osm.pbf. Its streets are 407 m apart from west to east, and
    /// 445 m from south to north. Market Street is one-way to the east.
    /// <code>
    /// 43.020                  o Hill Farm
    ///            (lake)       | Farm Lane
    /// 43.010  +---+---+---+---+---+---+---+  Orchard Street
    /// 43.006  +->-+->-+->-+->-+->-+->-+->-+  Market Street
    /// 43.002  +---+---+---+---+---+---+---+  North Quay
    /// 43.000  ~~~~H~~~~~~~:~~~~~~~~~~~H~~~~  Mill Bridge (5.000), the footbridge (5.010), East Bridge (5.025)
    /// 42.998  +---+---+---+---+---+---+---+  South Quay
    /// 42.994  +---+---+---+---+---+---+---+  School Street
    /// 42.990  +---+---+---+---+---+---+---+  Station Street
    ///       4.995   5.005   5.015   5.025
    /// </code>
    /// </summary>
    /// <returns>The path.</returns>
    public static string Town(string path)
    {
        var town = new TinyExtract { Bounds = new(4.985, 42.985, 5.04, 43.025), Packed = false };
        double[] lons = [4.995, 5, 5.005, 5.01, 5.015, 5.02, 5.025, 5.03];
        string[] avenues = ["West", "Mill", "Chapel", "Ferry", "Farm", "Garden", "East", "Boundary"];
        (double Lat, string Tags)[] streets =
        [
            (43.01, "highway=residential|name=Orchard Street"),
            (43.006, "highway=residential|name=Market Street|oneway=yes"),
            (43.002, "highway=tertiary|name=North Quay"),
            (42.998, "highway=tertiary|name=South Quay"),
            (42.994, "highway=residential|name=School Street"),
            (42.99, "highway=residential|name=Station Street"),
        ];
        foreach (var (lat, tags) in streets)
            town.Way(tags, [.. lons.Select(lon => (lon, lat))]);
        foreach (var (lon, name) in lons.Zip(avenues))
        {
            string highway = name is "Mill" or "East" ? "highway=secondary" : "highway=residential";
            town.Way($"{highway}|name={name} Road", (lon, 42.99), (lon, 42.994), (lon, 42.998));
            town.Way($"{highway}|name={name} Road", (lon, 43.002), (lon, 43.006), (lon, 43.01));
            if (name is "Mill" or "East")
                town.Way($"{highway}|bridge=yes|name={name} Bridge", (lon, 42.998), (lon, 43.002));
        }
        town.Way("highway=footway|bridge=yes|name=Ferry Footbridge", (5.01, 42.998), (5.01, 43.002));
        town.Way("highway=unclassified|name=Farm Lane", (5.015, 43.01), (5.015, 43.015), (5.015, 43.02));

        town.Way("waterway=river|name=River Twin", (4.985, 43), (5.012, 43), (5.04, 43));
        town.Area("natural=water|water=river", 4.985, 42.9992, 5.04, 43.0008);
        town.Way("natural=water|name=Mill Lake",
            (5.001, 43.014), (5.004, 43.0125), (5.008, 43.0135), (5.009, 43.016), (5.005, 43.0175), (5.001, 43.014));
        town.Area("landuse=forest", 5.018, 43.012, 5.03, 43.021);
        foreach (double lon in lons[..^1])
        {
            foreach (var (lat, _) in streets.Where(street => street.Lat != 42.998))
                town.Area("building=yes", lon + 0.0022, lat + 0.0002, lon + 0.0028, lat + 0.0005);
        }
        town.Node(5.0125, 43.004, "place=town|name=Twinford");
        town.Node(5.0125, 42.992, "place=suburb|name=Southbank");
        town.Node(5.0152, 43.0202, "place=hamlet|name=Hill Farm");
        return town.Write(path);
    }
}
