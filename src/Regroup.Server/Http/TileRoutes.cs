using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

internal sealed class TileRoutes(BaseMaps maps, Repository repository)
{
    private const int Nothing = StatusCodes.Status204NoContent;

    public void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api").WithTags("Maps");
        all.MapGet("plan-sets/{id}/map", Background).Produces<BaseMapView>().Produces(Nothing)
            .Is("getBaseMap", "Get the address of the tiles for a plan set's map, if there are any.");
        all.MapGet("tiles/{z}/{x}/{y}", FromFile).Produces(Nothing)
            .Produces<Stream>(StatusCodes.Status200OK, TileFile.Vector, "image/png", "image/jpeg", "image/webp")
            .Is("getTile", "Get a tile of the map file that the server was started with.");
        all.MapGet("roads/{id}/tiles/{z}/{x}/{y}", FromExtract).Produces(Nothing)
            .Produces<Stream>(StatusCodes.Status200OK, TileFile.Vector)
            .Is("getExtractTile", "Get a vector tile, drawn from the part of an extract that lies in an area.");
    }

    private static Tile TileAt(int z, int x, int y) =>
        new Tile(z, x, y) is { Exists: true } tile ? tile : throw Refusal.Missing("tile", $"{z}/{x}/{y}");

    private static IResult Send(byte[]? tile, string type) =>
        tile is null ? Results.NoContent() : Results.Bytes(tile, type);

    private IResult Background(string id)
    {
        var set = repository.PlanSet(id);
        repository.Mission(set.Stage.Mission);
        return maps.Of(set.Plans.Set.Mission) is { } map ? Results.Ok(map) : Results.NoContent();
    }

    private IResult FromFile(int z, int x, int y)
    {
        var file = maps.File ?? throw new Refusal(HttpStatusCode.NotFound, "The server was started without --map.");
        try
        {
            return Send(file.Read(TileAt(z, x, y)), file.MediaType);
        }
        catch (InputException bad)
        {
            throw FileError.Named(bad, Path.GetFileName(file.Path));
        }
    }

    private IResult FromExtract(string id, int z, int x, int y, string? area, HttpResponse response)
    {
        var tile = TileAt(z, x, y);
        byte[]? bytes = maps.Drawn(id, area).Read(tile);
        // The address names the extract by its content.
        response.Headers.CacheControl = "private, max-age=86400";
        return Send(bytes, TileFile.Vector);
    }
}
