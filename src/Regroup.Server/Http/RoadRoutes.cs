using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;

namespace Regroup.Server;

internal sealed class RoadRoutes(RoadTravel roads, Missions missions)
{
    private RoadShelf Shelf => roads.Shelf;

    public void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api/roads").WithTags("Roads");
        all.MapGet("", () => Shelf.Extracts.All.Select(Shelf.View).ToList())
            .Is("listExtracts", "List the OpenStreetMap extracts, with the progress of their imports.");
        all.MapPost("", Keep).WithMetadata(new AcceptsMetadata(["application/octet-stream", "*/*"], typeof(Stream)))
            .Is("uploadExtract", "Keep the OpenStreetMap extract (.osm.pbf) that is the body.");
        all.MapDelete("{id}", Delete).Is("deleteExtract", "Delete an uploaded extract, with its imports.");
        app.MapPut("/api/missions/{id}/roads", Fill).WithTags("Roads").Takes<RoadsRequest>()
            .Is("putOnRoads", "Fill a mission's travel from an extract, until a plan is adopted.");
    }

    private async Task<Created<ExtractView>> Keep(string? name, HttpRequest request)
    {
        if (Upload.IsForm(request))
            throw new InputException("", "Send the extract as the body, and not in a form: curl --data-binary @FILE.");
        // Extracts have a limit of their own.
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        var extract = await Shelf.Extracts.Keep(Upload.NameOf(name ?? "extract.osm.pbf", "name"), request.Body,
            request.ContentLength, request.HttpContext.RequestAborted);
        return TypedResults.Created($"/api/roads/{extract.Fingerprint}", Shelf.View(extract));
    }

    private NoContent Delete(string id)
    {
        Shelf.Delete(id);
        return TypedResults.NoContent();
    }

    private async Task<MissionView> Fill(string id, HttpRequest request)
    {
        var (revision, mission) = missions.Editable(id);
        var (fingerprint, slowdown) = Requests.Roads(await request.Bytes());
        var chosen = roads with
        {
            Chosen = Shelf.Extracts.Find(fingerprint) ?? throw Refusal.Missing("extract", fingerprint),
            Slowdown = slowdown ?? mission.Roads?.Slowdown ?? roads.Slowdown,
            Cancellation = request.HttpContext.RequestAborted,
        };
        return missions.Edit(id, revision, Drafting.OnRoads(mission with { Roads = null }, chosen));
    }
}
