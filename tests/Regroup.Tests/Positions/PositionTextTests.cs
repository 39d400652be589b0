using Regroup.Formats;
using static System.FormattableString;

namespace Regroup.Tests.Positions;

/// <summary>The values of grid references are those of GeographicLib's GeoConvert.</summary>
public sealed class PositionTextTests
{
    [Theory]
    [InlineData("-33.51, 151.255")]
    [InlineData("-33,51 151,255")]
    [InlineData("-33,51,151,255")]
    [InlineData("(−33,51; +151,255)")]
    [InlineData("33.51° S, 151.255° E")]
    [InlineData("S33.51 E151.255")]
    [InlineData("151.255e 33.51s")]
    [InlineData("33°30'36\"S 151°15'18\"E")]
    [InlineData("33°30′36″S151°15′18″E")]
    [InlineData("33º 30’ 36” South, 151º 15’ 18” East")]
    [InlineData("-33°30'36'', 151°15'18''")]
    [InlineData("S 33° 30,6' E 151° 15,3'")]
    [InlineData("33°30'.6S 151°15'.3E")]
    [InlineData("33 30 36 S 151 15 18 E")]
    [InlineData("-33 30.6, 151 15.3")]
    [InlineData("33-30-36S/151-15-18E")]
    [InlineData("33:30:36S 151:15:18E")]
    [InlineData("33d30m36sS 151d15m18sE")]
    [InlineData("-33d 30m 36s, 151d 15m 18s")]
    [InlineData("33 deg 30' 36.00\" S, 151 deg 15' 18.00\" E")]
    [InlineData("333036S1511518E")]
    [InlineData("3330.600,S,15115.300,E")]
    [InlineData("南緯33度30分36秒 東経151度15分18秒")]
    [InlineData("Lon: 151.255, Lat: -33.51")]
    [InlineData("POINT(151.255 -33.51)")]
    [InlineData("SRID=4326;Point Z (151.255 -33.51 12)")]
    [InlineData("-33.51 151.255 12.0 4.5")]
    [InlineData("geo:-33.51,151.255,12;u=30")]
    [InlineData("geo:0,0?q=-33.51,151.255(Weir)")]
    [InlineData("https://maps.example/?q=-33.51%2C151.255&z=9")]
    public void Degrees_are_read_in_every_spelling(string typed) =>
        Assert.Equal(new Position(151.255, -33.51), PositionText.Find(typed));

    [Theory]
    [InlineData("32T PT 81034 37780", 47.268502, 11.393302)]
    [InlineData("32tpt8103437780", 47.268502, 11.393302)]
    [InlineData("32T PT 810 377", 47.268223, 11.393495)]
    [InlineData("32TPT83", 47.242398, 11.444526)]
    [InlineData("4Q FJ 18417 56542", 21.306900, -157.858296)]
    [InlineData("32T 681034.383 5237780.319", 47.2685, 11.3933)]
    [InlineData("UTM 32 N 681034mE 5237780mN", 47.2685, 11.3933)]
    [InlineData("SRID=32632;POINT(681034 5237780)", 47.2685, 11.3933)]
    [InlineData("56H 334900.57 6252288.753", -33.8568, 151.2153)]
    [InlineData("56S 334900.57 6252288.753", -33.8568, 151.2153)]
    [InlineData("334900.57, 6252288.753, zone 56 south", -33.8568, 151.2153)]
    [InlineData("54S 500000 3984409", 36.004152, 141)]
    public void Grid_references_are_read(string typed, double lat, double lon)
    {
        var at = PositionText.Find(typed)!.Value;

        Assert.Equal(lat, at.Lat, 1e-5);
        Assert.Equal(lon, at.Lon, 1e-5);
    }

    [Fact]
    public void What_the_orders_print_leads_back_to_the_place()
    {
        var random = new Random(3);
        for (int i = 0; i < 500; i++)
        {
            var place = new Place("x") { Lat = 163 * random.NextDouble() - 80, Lon = 360 * random.NextDouble() - 180 };
            var utm = Utm.Of(place.Point!.Value)!.Value;
            string half = utm.IsNorth ? "north" : "south";
            string metres = Invariant($"{utm.Zone} {half} {utm.Easting:F1} {utm.Northing:F1}");

            Assert.All([place.Degrees!, place.GridReference!, metres], typed =>
                Assert.InRange(Globe.Kilometres(place.Point!.Value, PositionText.Parse(typed)), 0, 0.001));
        }
    }

    [Fact]
    public void Names_stay_names() => Assert.All(
        [
            "Depot", "3, 4", "12", "4.5", "N5 E3", "5N 3W", "12 Elm 34", "21 Elm 1234", "1st Ave 12", "2nd", "4 RAR",
            "Point 7", "Point (north)", "10-12, 14-16", "1 2 3 4", "A1/B2", "Km 12.5", "Geo: lab 2", "[1, 2]", "1.2.3",
            "E45 N7", "45 334370", "https://wiki.example/site/12", "14.2 - 15.8",
        ],
        name => Assert.Null(PositionText.Find(name)));

    [Theory]
    [InlineData("18S 323400 4306500", "'18 north' or '18 south'")]
    [InlineData("33s 500000 4000000", "S could be the south")]
    [InlineData("32 681034 5237780", "hemisphere")]
    [InlineData("32R 681034 5237780", "not in a band R")]
    [InlineData("61T 681034 5237780", "no zone 61")]
    [InlineData("32T PT 8103 377", "as many digits")]
    [InlineData("32T AT 810 377", "no square AT")]
    [InlineData("47°16'N 11°23'O", "east in some languages")]
    [InlineData("47°76'N 11°23'E", "up to 59")]
    [InlineData("-47.2N 11.3E", "both a minus and N")]
    [InlineData("47.2N 11.3S", "E or W")]
    [InlineData("47,5,11", "where the latitude ends")]
    [InlineData("11.39,47.26,0", "longitude first")]
    [InlineData("[11.39, 47.26]", "longitude first")]
    [InlineData("151.25, -33.5", "swapped")]
    [InlineData("SRID=3857;POINT(1268000 5986000)", "SRID 3857")]
    [InlineData("geo:0,0?q=Main+Street", "no point")]
    [InlineData("PT 81034 37780", "with its zone")]
    public void What_is_wrong_or_ambiguous_is_refused_with_its_cause(string typed, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => PositionText.Parse(typed)).Message);

    [Theory]
    [InlineData("47,11", "Base", 47.0)]
    [InlineData("Camp = 47°30'N 11°E", "Camp", 47.5)]
    [InlineData("geo:47.5,11;u=5", "Base", 47.5)]
    [InlineData("A=B=SRID=4326;POINT(11 47.5)", "A=B", 47.5)]
    [InlineData("Gate=2", "Gate=2", null)]
    public void A_base_is_a_name_or_a_position_or_both(string typed, string id, double? lat) =>
        Assert.Equal(new Place(id) { Lat = lat, Lon = lat is null ? null : 11 }, Setting.BaseOf(typed));

    [Fact]
    public void Json_takes_typed_positions()
    {
        static Mission With(string fields) =>
            MissionFile.Parse($$"""{"places": [{"id": "x", {{fields}} }], "teams": [], "tasks": []}""");
        var expected = new Place("x") { Lat = 47.5, Lon = -11.25 };

        Assert.Equal(expected, With(""" "lat": "47,5", "lon": "11°15'W" """).Places[0]);
        Assert.Equal(expected, With(""" "position": "47 30 N, 11 15 W" """).Places[0]);
        Assert.Contains("Remove them",
            Assert.Throws<InputException>(() => With(""" "lat": 1, "lon": 2, "position": "3, 4" """)).Message);
    }
}
