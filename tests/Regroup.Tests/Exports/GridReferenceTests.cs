using Regroup.Formats;

namespace Regroup.Tests.Exports;

/// <summary>The expected values are those of GeographicLib's GeoConvert.</summary>
public sealed class GridReferenceTests
{
    [Theory]
    [InlineData(47.2685, 11.3933, "32T PT 81034 37780", 681034.383, 5237780.319)]
    [InlineData(0, 0, "31N AA 66021 00000", 166021.443, 0)]
    [InlineData(-0.00001, -78.5, "17M QV 78276 99998", 778276.317, 9999998.894)]
    [InlineData(-33.8568, 151.2153, "56H LH 34900 52288", 334900.570, 6252288.753)]
    [InlineData(21.3069, -157.8583, "04Q FJ 18417 56542", 618417.090, 2356542.457)]
    [InlineData(-16.8, 180, "01K AB 80210 40148", 180210.983, 8140148.366)]
    [InlineData(55.99, 5.3221, "31U FC 44846 07400", 644846.869, 6207400.261)]
    [InlineData(60.3913, 5.3221, "32V KN 97353 00648", 297353.933, 6700648.345)]
    [InlineData(79.5, 8.9, "31X FJ 19832 31851", 619832.740, 8831851.295)]
    [InlineData(78.2232, 15.6267, "33X WG 14278 83355", 514278.715, 8683355.469)]
    [InlineData(80.1, 33.1, "37X CJ 86944 98486", 386944.527, 8898486.983)]
    [InlineData(83.9, -30, "26X MU 64424 17856", 464424.320, 9317856.466)]
    [InlineData(-79.9, 166.7, "58C ES 33277 29089", 533277.242, 1129089.613)]
    public void A_position_has_its_reference(double lat, double lon, string mgrs, double easting, double northing)
    {
        var utm = Utm.Of(new(lon, lat))!.Value;

        Assert.Equal(mgrs, Mgrs.Of(new(lon, lat)).ToString());
        Assert.Equal(easting, utm.Easting, 0.001);
        Assert.Equal(northing, utm.Northing, 0.001);
    }

    [Fact]
    public void Both_grids_lead_back_to_the_position()
    {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++)
        {
            var at = new Position(360 * random.NextDouble() - 180, 164 * random.NextDouble() - 80);

            Assert.InRange(1000 * Globe.Kilometres(at, Utm.Of(at)!.Value.ToPosition()), 0, 0.001);
            Assert.InRange(1000 * Globe.Kilometres(at, Mgrs.Of(at)!.Value.ToUtm()!.Value.ToPosition()), 0, 0.72);
        }
    }

    [Fact]
    public void The_poles_have_no_reference() =>
        Assert.All([84, 90, -80.001, -90], lat => Assert.Null(Mgrs.Of(new(10, lat))));

    [Theory]
    [InlineData(61, 'T', 'P', 'T')]
    [InlineData(32, 'I', 'P', 'T')]
    [InlineData(32, 'T', 'A', 'T')]
    [InlineData(32, 'T', 'P', 'W')]
    [InlineData(32, 'T', 'P', 'F')]
    public void A_square_that_its_zone_lacks_is_nowhere(int zone, char band, char column, char row) =>
        Assert.Null(new Mgrs(zone, band, column, row, 0, 0).ToUtm());
}
