using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Regroup.Atlas;
using Regroup.Formats;

namespace Regroup.Server;

/// <summary>The geometry behind the editor's map. Nothing is stored: the answers go into an edit.</summary>
internal sealed class ShapeRoutes(Missions missions, RoadShelf shelf, BaseMaps maps)
{
    private const string NoGround = "An area would hold less than a square metre. Draw it larger.";

    public void Map(IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("/api").WithTags("Drawing");
        all.MapPost("positions", async (HttpRequest request) => PositionIn(await request.Bytes()))
            .Takes<PositionRequest>().Is("readPosition", "Read a position as people type it.");

        var one = all.MapGroup("missions/{id}");
        one.MapGet("map", Background).Produces<Backdrop>().Produces(StatusCodes.Status204NoContent)
            .Is("getBackdrop", "Get the tiles to draw on, round a position or else round the mission.");
        Route("measure", "Measure areas and lines.", (mission, body, gone) =>
        {
            var sketch = Sketch.Read(body);
            return [.. sketch.Shapes.SelectMany(shape =>
                Pieces(mission, sketch, [shape.Lines.Count > 0 ? shape : Outlines.Untangled(shape)], gone))];
        });
        Route("split", "Split an area along a line.", (mission, body, gone) =>
        {
            var sketch = Sketch.Read(body, (1, 1), "line");
            return Pieces(mission, sketch, Outlines.Split(sketch.Shapes[0], sketch.Line), gone);
        });
        Route("cut", "Cut an area into compact parts of about equal ground.", (mission, body, gone) =>
        {
            var sketch = Sketch.Read(body, (1, 1), "parts");
            var area = Outlines.Untangled(sketch.Shapes[0]);
            if (area.Polygons is [])
                throw new InputException("shapes", NoGround);
            var box = Box.Around(area.Polygons.SelectMany(rings => rings[0]), 0.5);
            var barriers = FromExtract(mission, Measured(area), from => LocalityImport.Read(from, box, gone).Barriers);
            var parts = Cutter.CutArea(area, sketch.Parts, barriers ?? [], gone);
            return Pieces(mission, sketch, [.. parts.Select(Outlines.Untangled)], gone);
        });
        Route("merge", "Join areas into one.", (mission, body, gone) =>
        {
            var sketch = Sketch.Read(body, (2, int.MaxValue));
            return Pieces(mission, sketch, [Outlines.Merge(sketch.Shapes)], gone);
        });

        void Route(string name, string summary, Func<Mission, byte[], CancellationToken, List<Piece>> answer) =>
            one.MapPost($"shapes/{name}", async (string id, HttpRequest request, CancellationToken gone) =>
                    answer(missions.Given(id), await request.Bytes(), gone))
                .Takes<ShapeRequest>().Is($"{name}Shapes", summary);
    }

    private static PositionView PositionIn(byte[] body)
    {
        string text = JsonSource.Read(null, body, root => root.Fields(["text"]).Required("text").Text());
        var at = Typed.Position("text", text);
        return new(at.Lat, at.Lon);
    }

    private static Piece Measured(Shape shape)
    {
        static double[][] Path(IEnumerable<Position> path) => [.. path.Select(at => new[] { at.Lon, at.Lat })];
        if (shape.Lines.Count > 0)
        {
            var drawn = new Feature(1, null);
            drawn.Lines.AddRange(shape.Lines.Select(path => path.ToArray()));
            var line = Site.Along(drawn) ?? throw new InputException("shapes", "The line has no length. Draw it anew.");
            return new(new("MultiLineString", shape.Lines.Select(Path)), line.At.Lat, line.At.Lon, 0, line.Size, null);
        }
        var area = Area.Measure(shape.Polygons.Select(rings => rings.Select(ring => ring.ToArray()).ToArray()))
            ?? throw new InputException("shapes", NoGround);
        return new(new("MultiPolygon", shape.Polygons.Select(rings => rings.Select(Path))),
            area.Inside.Lat, area.Inside.Lon, area.SquareMetres / 1e6, 0, null);
    }

    /// <summary>Teams go to the middlemost building, since the middle of the ground may be a mountain.</summary>
    private static Piece Counted(Piece piece, List<Position> buildings)
    {
        if (buildings is [])
            return piece with { Buildings = 0 };
        var middle = new Position(
            buildings.Average(at => Antimeridian.Near(piece.Lon, at.Lon)), buildings.Average(at => at.Lat));
        var (lon, lat) = buildings.MinBy(at => Globe.Kilometres(at, middle));
        return piece with { Lat = Math.Round(lat, 6), Lon = Math.Round(lon, 6), Buildings = buildings.Count };
    }

    /// <param name="shapes">They do not overlap.</param>
    private List<Piece> Pieces(Mission mission, Sketch sketch, List<Shape> shapes, CancellationToken gone)
    {
        var pieces = shapes.ConvertAll(Measured);
        return sketch.Buildings && shapes[0].Lines is []
            && FromExtract(mission, pieces[0], from => Buildings.In(from, Outlines.Merge(shapes), gone))
                is { } buildings
                ? [.. pieces.Zip(Outlines.Sort(shapes, buildings), Counted)]
                : pieces;
    }

    /// <returns>Null if no extract shows that ground.</returns>
    private T? FromExtract<T>(Mission mission, Piece near, Func<Extract, T> read) where T : class
    {
        if (shelf.ExtractOf(mission with { Places = [new("") { Lat = near.Lat, Lon = near.Lon }] }) is not { } extract)
            return null;
        try
        {
            return read(extract);
        }
        catch (InputException bad)
        {
            throw FileError.Named(bad, extract.Name);
        }
    }

    private IResult Background(string id, string? near) =>
        maps.Near(missions.Given(id), near is null ? null : Typed.Position("near", near)) is { } backdrop
            ? Results.Ok(backdrop)
            : Results.NoContent();
}
