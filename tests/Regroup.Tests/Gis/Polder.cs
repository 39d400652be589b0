namespace Regroup.Tests.Gis;

/// <summary>
/// Invented land that GDAL has saved in EPSG:25832, with heights and measures. Its layers are plots (a square of 1 km
/// less one of 500 m; a moat around an island with a pond; one without geometry), dikes (2 km) and pumps. The
/// GeoPackage also has ponds, which are a whole, a half and three quarters of a circle with a radius of 100 m.
/// </summary>
internal static class Polder
{
    /// <summary>Of the pump, on the meridian 9° east.</summary>
    public const double Lat = 50.0123;

    public const string Gpx = """
        <gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>Walk</name></metadata>
          <wpt lat="0.001" lon="0.002"><ele>4</ele><name>Well</name></wpt>
          <rte><name>Lane</name><rtept lat="0" lon="0"><name>A</name></rtept><rtept lat="0" lon="0.01"/></rte>
          <trk><name>Round</name><trkseg><trkpt lat="0" lon="0"><time>2030-01-01T08:00:00Z</time></trkpt>
            <trkpt lat="0" lon="0.01"/><trkpt lat="0.01" lon="0"/><trkpt lat="0" lon="0"/></trkseg></trk>
        </gpx>
        """;

    public static string PathOf(string name) => Samples.InRepository($"tests/Regroup.Tests/Gis/Files/{name}");

    /// <summary>The work of each task, as the grid has it, which is 0.9996 of the ground.</summary>
    public static double[] OnGrid(Mission mission, int dimensions) =>
        [.. mission.Tasks.Select(task => Math.Round(task.Work.Single().Value * Math.Pow(0.9996, dimensions), 4))];
}
