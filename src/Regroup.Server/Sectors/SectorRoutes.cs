using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;

namespace Regroup.Server;

internal sealed class SectorRoutes(Layers layers, Surveys surveys, Missions missions)
{
    public void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api").WithTags("Sectors");
        all.MapPost("layers", Keep)
            .WithMetadata(new AcceptsMetadata(["application/octet-stream", "*/*"], typeof(Stream)))
            .Is("uploadLayer", "Keep the file that is the body for an hour: buildings, a footprint or a team table.");
        all.MapDelete("layers/{id}", Delete).Is("deleteLayer", "Delete a layer.");
        all.MapPost("sectors/previews", Preview).Takes<SectorsRequest>()
            .Is("previewSectors", "Cut buildings into sectors, and store nothing.");
        all.MapPost("sectors", Create).Takes<SectorsRequest>()
            .Is("createSectors", "Create a mission whose tasks are sectors.");
        all.MapGet("roads/{id}/map", Background).Produces<BaseMapView>().Produces(StatusCodes.Status204NoContent)
            .Is("getExtractMap", "Get the address of an extract's tiles round a position.");
    }

    private async Task<Created<LayerView>> Keep(string? name, HttpRequest request)
    {
        if (Upload.IsForm(request))
            throw new InputException("", "Send the file as the body, and not in a form: curl --data-binary @FILE.");
        if (name is null)
            throw new InputException("name", "Give the file's name, which tells its format: ?name=buildings.gpkg.");
        // Layers have a limit of their own.
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        var layer = await layers.Keep(
            Upload.NameOf(name, "name"), request.Body, request.ContentLength, request.HttpContext.RequestAborted);
        return TypedResults.Created($"/api/layers/{layer.View.Id}", layer.View);
    }

    private IResult Background(string id, string? near) =>
        surveys.MapOf(id, Typed.Position("near", near ?? "")) is { } map ? Results.Ok(map) : Results.NoContent();

    private NoContent Delete(string id)
    {
        layers.Delete(id);
        return TypedResults.NoContent();
    }

    private async Task<SectorsView> Preview(HttpRequest request, CancellationToken gone) =>
        await surveys.Preview(await request.Bytes(), gone);

    private async Task<Created<MissionView>> Create(HttpRequest request, CancellationToken gone)
    {
        var draft = await surveys.Draft(await request.Bytes(), gone);
        gone.ThrowIfCancellationRequested();
        var mission = missions.Create(draft);
        return TypedResults.Created($"/api/missions/{mission.Id}", mission);
    }
}
