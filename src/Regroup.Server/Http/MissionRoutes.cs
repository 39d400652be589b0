using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Regroup.Formats;

namespace Regroup.Server;

internal sealed class MissionRoutes(Missions missions, Disruptions disruptions, RoadTravel roads)
{
    private static readonly string[] Formats = ["json", "xlsx"];

    public void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api/missions").WithTags("Missions");
        all.MapGet("", missions.All).Is("listMissions", "List the missions, the last changed first.");
        all.MapPost("", async (HttpRequest request) => Create(await Upload.Read(request, roads))).Takes<Mission>()
            .Produces<Problem>(StatusCodes.Status400BadRequest)
            .Is("createMission",
                "Create a mission from JSON, or from a workbook, a map with its teams, CSV tables or a plan set.");
        all.MapPost("example", () => Create(Drafting.FromJson(Embedded.Example)))
            .Is("createExample", "Create a mission from the example.");

        var one = all.MapGroup("{id}");
        one.MapGet("", missions.View).Is("getMission", "Get a mission, with its newest plan set, choice and job.");
        one.MapPut("", Edit).Takes<Mission>().Is("editMission", "Replace a mission, until a plan is adopted.");
        one.MapDelete("", Delete).Is("deleteMission", "Delete a mission, with its plans and history.");
        one.MapGet("file", Download).GivesFile(Formats).Is("downloadMission", "Download a mission as json or xlsx.");
        one.MapGet("history", missions.History).Is("getHistory", "List what has happened, the oldest first.");
        one.MapPost("solves", Solve).Takes<SearchRequest>(optional: true)
            .Is("solve", "Queue a search, which starts from the newest plans.");
        one.MapPut("choice", Choose).Takes<Choice>().Is("choose", "Adopt a plan.");
        one.MapPost("disruptions", Report).Takes<DisruptionRequest>()
            .Is("reportDisruption", "Apply events once, repair the plans, and queue a replan.");
        one.MapPost("what-ifs", async (string id, HttpRequest request) => disruptions.WhatIf(id, await request.Bytes()))
            .Takes<DisruptionRequest>().Is("askWhatIf", "Try events out, and store nothing.");
        one.MapPost("previews", Preview).Takes<DisruptionRequest>()
            .Is("previewReport", "Say when a report is for and what it would do.");
        one.MapGet("reports", disruptions.All).Is("listReports", "List the reports, in the order in which they came.");
        one.MapPost("reports/{report}/withdrawal", Withdraw).Takes<WithdrawalRequest>(optional: true)
            .Is("withdrawReport", "Take a report out of the log, repair the plans, and queue a replan.");
    }

    private Created<MissionView> Create(Draft draft)
    {
        var mission = missions.Create(draft);
        return TypedResults.Created($"/api/missions/{mission.Id}", mission);
    }

    private async Task<MissionView> Edit(string id, string? revision, HttpRequest request)
    {
        if (!int.TryParse(revision, NumberStyles.None, CultureInfo.InvariantCulture, out int began))
            throw new InputException("revision", "Name the revision that the edit began from, as in ?revision=1.");
        var draft = await Upload.Read(request, roads with { Earlier = missions.Editable(id).Mission });
        return missions.Edit(id, began, draft);
    }

    private NoContent Delete(string id)
    {
        missions.Delete(id);
        return TypedResults.NoContent();
    }

    private IResult Download(string id, string? format)
    {
        format = Exchange.Format(format ?? Formats[0], Formats);
        var mission = missions.Given(id);
        using var folder = new TemporaryFolder();
        string file = folder.PathOf($"mission.{format}");
        try
        {
            if (Grid.IsWorkbook(file))
                MissionTables.Write(file, mission);
            else
                MissionFile.Write(file, mission);
        }
        catch (InputException bad)
        {
            throw folder.Hidden(bad);
        }
        return Exchange.Download(File.ReadAllBytes(file), format, mission.Name, "mission");
    }

    private async Task<Accepted<JobView>> Solve(string id, HttpRequest request)
    {
        var job = missions.Solve(id, Requests.Search(await request.Bytes(), missions.Given(id)));
        return TypedResults.Accepted($"/api/jobs/{job.Id}", job);
    }

    private async Task<MissionView> Choose(string id, HttpRequest request) =>
        missions.Choose(id, Requests.Choice(await request.Bytes()));

    private async Task<ReportPreview> Preview(string id, HttpRequest request) =>
        disruptions.Preview(id, await request.Bytes());

    private async Task<DisruptionResult> Withdraw(string id, string report, HttpRequest request) =>
        disruptions.Withdraw(id, report, await request.Bytes());

    private async Task<DisruptionResult> Report(
        string id, [FromHeader(Name = "Idempotency-Key")] string? key, HttpRequest request) =>
        disruptions.Report(id, await request.Bytes(), key);
}
