using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Data.Sqlite;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Regroup.Server;

/// <summary>
/// Answers whatever goes wrong with problem details, and tells the server's own failures to its operator too.
/// </summary>
internal sealed class Problems(Action<string> complain)
{
    public const string MediaType = "application/problem+json";

    public static Problem Of(Exception failure) => failure switch
    {
        InputException bad => Of(bad),
        UploadException upload => Of(upload.Bad) with { Remarks = upload.Remarks },
        Refusal refusal => Of((int)refusal.Status, refusal.Message),
        BadHttpRequestException { StatusCode: Status413PayloadTooLarge } => Of(Status413PayloadTooLarge,
            $"The request is larger than the limit of {ServerOptions.MostMegabytes} MB."),
        BadHttpRequestException bad => Of(bad.StatusCode, bad.Message),
        ConnectionResetException => Of(Status400BadRequest, "The request broke off."),
        SqliteException or IOException or UnauthorizedAccessException => Of(Status503ServiceUnavailable,
            $"Nothing was stored, as the server's disk failed. It may be full. {failure.Message}"),
        _ => Of(
            Status500InternalServerError, $"Regroup itself failed, with {failure.GetType().Name}: {failure.Message}"),
    };

    public async Task Catch(HttpContext http, RequestDelegate next)
    {
        Problem problem;
        try
        {
            await next(http);
            if (http.Response is not { HasStarted: false, StatusCode: Status404NotFound or Status405MethodNotAllowed })
                return;
            problem = Of(http.Response.StatusCode,
                $"There is no route {http.Request.Method} {http.Request.Path}. /openapi/v1.json lists them all.");
        }
        catch (Exception failure) when (!http.RequestAborted.IsCancellationRequested && !http.Response.HasStarted)
        {
            problem = Of(failure);
            if (problem.Status >= Status500InternalServerError)
                complain($"error: {http.Request.Method} {http.Request.Path}: {problem.Detail}");
        }
        http.Response.StatusCode = problem.Status;
        await http.Response.WriteAsJsonAsync(problem, options: null, MediaType);
    }

    private static Problem Of(InputException bad)
    {
        string detail = bad.Errors is [var only] ? only.ToString() : $"The input has {bad.Errors.Count} errors.";
        return Of(Status400BadRequest, detail) with { Errors = bad.Errors };
    }

    private static Problem Of(int status, string detail) =>
        new(ReasonPhrases.GetReasonPhrase(status), status, detail, [], []);
}
