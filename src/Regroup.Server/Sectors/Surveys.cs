using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>Makes sectors for requests. It holds no lock of the missions, so they go on meanwhile.</summary>
internal sealed class Surveys(Layers layers, RoadTravel roads, BaseMaps maps) : IDisposable
{
    /// <summary>Each may hold a million buildings. One that was called off need not hold up the next.</summary>
    private readonly SemaphoreSlim turns = new(2);

    private readonly SectorsReader reader = new(layers, roads.Shelf.Extracts);

    /// <summary>Travel on roads takes longest to find, and has no bearing on the sectors.</summary>
    public async Task<SectorsView> Preview(byte[] request, CancellationToken gone)
    {
        var order = reader.Read(request);
        var (survey, remarks) = await Make(order, (mission, _) => mission, gone);
        return SectorViews.Of(survey, order.Extract is not null, remarks, MapOf(survey.Mission, order.Extract));
    }

    public async Task<Draft> Draft(byte[] request, CancellationToken gone)
    {
        var order = reader.Read(request);
        var chosen = roads with { Chosen = order.Extract, Cancellation = gone };
        var (survey, remarks) = await Make(order, (mission, said) => chosen.Applied(mission, false, said)!, gone);
        return new(survey.Mission, remarks);
    }

    /// <summary>The map to draw an area on, before there are sectors.</summary>
    public BaseMapView? MapOf(string id, Position near)
    {
        var extract = roads.Shelf.Extracts.Find(id) ?? throw Refusal.Missing("extract", id);
        return MapOf(new() { Places = [new("") { Lat = near.Lat, Lon = near.Lon }], Teams = [], Tasks = [] }, extract);
    }

    public void Dispose() => turns.Dispose();

    /// <summary>Where the server keeps a file means nothing to a client, and nor do the command's options.</summary>
    private static string Plain(string text, SurveyOrder order) => Assumable.Worded(order.Files.Aggregate(
        text, (rest, path) => rest.Replace(path, Path.GetFileName(path), StringComparison.Ordinal)));

    private BaseMapView? MapOf(Mission mission, Extract? extract) =>
        maps.Of(mission with { Roads = extract is null ? null : new(extract.Name, extract.Fingerprint) });

    private async Task<(Survey Survey, List<string> Remarks)> Make(
        SurveyOrder order, Func<Mission, Remarks, Mission> onRoads, CancellationToken gone)
    {
        var setting = order.Options.Setting with { Roads = order.Extract is null ? null : onRoads };
        List<string> said = [];
        await turns.WaitAsync(gone);
        try
        {
            var remarks = new Remarks(remark => said.Add(Plain(remark, order)));
            return (Survey.Of(order.Source, order.Options with { Setting = setting }, remarks, gone), said);
        }
        catch (InputException bad)
        {
            throw new UploadException(new([.. bad.Errors.Select(error => error with
            {
                File = error.File is null ? null : Path.GetFileName(error.File),
                Path = Assumable.FieldOf(error.Path),
                Message = Plain(error.Message, order),
            })]), said);
        }
        finally
        {
            turns.Release();
        }
    }
}
