using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Regroup.Server;

internal sealed class OperationRoutes(Operation operation)
{
    public void Map(IEndpointRouteBuilder app)
    {
        var one = app.MapGroup("/api/missions/{id}").WithTags("Operation");
        one.MapGet("operation", operation.View)
            .Is("getOperation", "Get the clock, what is overdue, the teams to tell and the latest news.");
        one.MapPut("clock", async (string id, HttpRequest request) => operation.SetClock(id, await request.Bytes()))
            .Takes<ClockRequest>(optional: true).Is("setClock", "Start, set, pause or speed up an exercise clock.");
        one.MapDelete("clock", operation.EndExercise)
            .Is("endExercise", "Drop the exercise clock, for real time or for no clock.");
        one.MapPost("told", async (string id, HttpRequest request) => operation.MarkTold(id, await request.Bytes()))
            .Takes<ToldRequest>().Is("markTold", "Mark teams as told, unless their orders have changed again.");
        one.MapGet("situation", operation.Report).Is("getSituationReport", "Sum up a day, by default the present one.");
    }
}
