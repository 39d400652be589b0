using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Regroup.Server;

internal sealed class JobRoutes(Searches searches, CancellationToken stopping)
{
    private const int MillisecondsBetweenLooks = 100, LooksBetweenSignsOfLife = 100;

    public void Map(IEndpointRouteBuilder app)
    {
        var job = app.MapGroup("/api/jobs/{id}").WithTags("Jobs");
        job.MapGet("", searches.View).Is("getJob", "Get a job's state and progress.");
        job.MapGet("stream", IResult (string id) => TypedResults.ServerSentEvents(Watch(searches.View(id))))
            .Produces<JobView>(StatusCodes.Status200OK, "text/event-stream")
            .Is("streamJob", "Get the job as a server-sent event whenever it changes, until it has ended.");
        job.MapPost("stop", searches.Stop).Is("stopJob", "End a job now, with its best plans so far.");
    }

    /// <summary>Sends the latest state, so a slow listener misses some and holds nothing up.</summary>
    private async IAsyncEnumerable<JobView> Watch(
        JobView sent, [EnumeratorCancellation] CancellationToken gone = default)
    {
        yield return sent;
        var job = searches.Find(sent.Id);
        for (int looks = 1; sent.State is JobState.Queued or JobState.Running; looks++)
        {
            if (job is null || gone.IsCancellationRequested || stopping.IsCancellationRequested)
                yield break;
            await Task.WhenAny(job.Ended, Task.Delay(MillisecondsBetweenLooks, gone));
            if (!ReferenceEquals(job.View, sent) || looks % LooksBetweenSignsOfLife == 0)
                yield return sent = job.View;
        }
    }
}
