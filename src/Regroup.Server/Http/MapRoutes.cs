using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Reads the maps that a browser cannot, and keeps nothing of them.</summary>
internal static class MapRoutes
{
    public static void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api/maps").WithTags("Maps");
        all.MapPost("layers", (HttpRequest request) => Upload.ReadMap(request, (path, _) => MapFile.Layers(path)))
            .Is("listLayers", "List the layers of the GeoPackage or the zipped Shapefiles in a form.");
        all.MapPost("area", (HttpRequest request) => Upload.ReadMap(request, AreaOf))
            .Is("readArea", "Give all the polygons of the map in a form, in WGS 84.");
    }

    private static MapPolygons AreaOf(string path, string? layer)
    {
        List<string> remarks = [];
        var area = BlockText.AreaOf(path, new(remarks.Add), layer);
        return new(
            [.. area.Polygons.Select(rings => rings.Select(Corners).ToArray())],
            remarks.ConvertAll(remark => remark.Replace(path, Path.GetFileName(path), StringComparison.Ordinal)));

        static double[][] Corners(IReadOnlyList<Position> ring) => [.. ring.Select(at => new[] { at.Lon, at.Lat })];
    }
}
