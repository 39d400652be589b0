using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Regroup.Server;

internal static class RoadRoutes
{
    public static void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api/roads").WithTags("Roads");
        all.MapGet("", () => new List<ExtractView>()).Is("listExtracts", "List the extracts.");
        all.MapPost("", (string? name) => Results.NotFound()).Produces<ExtractView>(StatusCodes.Status201Created)
            .Is("uploadExtract", "Keep the OpenStreetMap extract in the body.");
        all.MapDelete("{id}", (string id) => TypedResults.NoContent()).Is("deleteExtract", "Delete an extract.");
        app.MapPut("/api/missions/{id}/roads", (string id) => Results.NotFound()).Takes<RoadsRequest>()
            .Produces<MissionView>().Is("putOnRoads", "Fill a mission's travel from an extract.");
        var plan = app.MapGroup("/api/plan-sets/{id}/plans/{plan}");
        plan.MapGet("ways", (string id, string plan) => new WaysView(null, [], [])).Is("getWays", "Get the lines.");
        plan.MapGet("roads", (string id, string plan) => new RoadsView(false, [], [], []))
            .Is("getRoads", "Get the blocks.");
    }
}
