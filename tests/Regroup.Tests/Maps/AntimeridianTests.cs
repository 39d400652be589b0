using Regroup.Formats;

namespace Regroup.Tests.Maps;

public sealed class AntimeridianTests
{
    [Theory]
    [InlineData("(179 10, -177 14)", "(179 10, 180 11), (-180 11, -177 14)")]
    [InlineData("(-179 0, 179 2, -179 4)", "(-179 0, -180 1), (180 1, 179 2, 180 3), (-180 3, -179 4)")]
    [InlineData("(180 5, -179 6)", "(-180 5, -179 6)")]
    [InlineData("(-1 5, 1 6)", "(-1 5, 1 6)")]
    public void A_route_is_cut_where_it_crosses(string route, string parts)
    {
        var mark = new Mark("route", "Red", "", [], []) { Points = ShapeText.Parse($"LINESTRING {route}")!.Lines[0] };

        var cut = mark.Cut();

        Assert.Equal($"MULTILINESTRING ({parts})", ShapeText.Write(cut.Shape ?? new([]) { Lines = [cut.Points] }));
    }

    [Fact]
    public void An_area_is_cut_into_halves_that_turn_anticlockwise_and_keep_their_holes()
    {
        var shape = ShapeText.Parse(
            "POLYGON ((179 0, 179 2, -177 2, -177 0, 179 0), (-179 0.5, -178 0.5, -178 1.5, -179 0.5))");
        static double SquareDegrees(IReadOnlyList<Position> ring) =>
            ring.Zip(ring.Skip(1), (a, b) => a.Lon * b.Lat - b.Lon * a.Lat).Sum() / 2;

        var halves = (new Mark("area", "Reef", "", [], []) { Shape = shape }).Cut().Shape!.Polygons;

        Assert.Equal([[2], [6, -0.5]], halves.Select(rings => rings.Select(SquareDegrees).ToArray()));
        Assert.Equal([179, -180], halves.Select(rings => rings[0].Min(corner => corner.Lon)));
    }
}
