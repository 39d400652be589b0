using static Regroup.Tests.Shorthand;

namespace Regroup.Tests.Missions;

public sealed class TravelTimesTests
{
    private static readonly TravelTimes Roads = Of(
        Places("a", "b", "c", "d"),
        new TravelMatrix([[9, 1.2, 100, null], [2, 0, 1.2, null], [null, 0.1 * 3 / 0.1, 0, 5], [null, null, null, 0]]));

    [Theory]
    [InlineData(0, 0, 0)] // Staying takes no time, whatever the cell says.
    [InlineData(0, 1, 2)]
    [InlineData(2, 1, 3)] // 3.0000000000000004 is noise.
    [InlineData(0, 2, 100)] // A given leg holds, though a chain is shorter.
    [InlineData(0, 3, 9)] // 2 + 2 + 5: each leg of a chain is rounded up.
    [InlineData(2, 0, 5)]
    [InlineData(3, 0, Minutes.Never)]
    [InlineData(TravelTimes.Nowhere, 3, 0)]
    [InlineData(3, TravelTimes.Nowhere, 0)]
    public void A_matrix_gives_legs_and_chains(int from, int to, int minutes) =>
        Assert.Equal(minutes, Roads.Between(from, to));

    [Fact]
    public void Places_connect_only_with_a_way_back()
    {
        Assert.True(Roads.Connects(0, 2));
        Assert.False(Roads.Connects(0, 3));
        Assert.False(Roads.Connects(3, 0));
    }

    [Theory]
    [InlineData(1, 0, 60, 1, 112)] // A degree is 111.195 km.
    [InlineData(0, 1, 30, 1.3, 290)]
    [InlineData(0, 180, 60, 1, 20016)]
    [InlineData(0, 0, 60, 1, 0)]
    public void Speed_follows_the_great_circle(double lat, double lon, double speed, double detour, int minutes)
    {
        Place[] places = [new("a") { Lat = 0, Lon = 0 }, new("b") { Lat = lat, Lon = lon }];
        Assert.Equal(minutes, Of(places, new TravelSpeed(speed, detour)).Between(0, 1));
    }

    [Fact]
    public void The_way_across_the_date_line_is_the_short_one()
    {
        Place[] places = [new("a") { Lat = 60, Lon = 179.5 }, new("b") { Lat = 60, Lon = -179.5 }];
        Assert.Equal(56, Of(places, new TravelSpeed(60)).Between(0, 1));
    }

    [Fact]
    public void Without_travel_all_places_are_at_hand() => Assert.Equal(0, Of(Places("a", "b"), null).Between(0, 1));

    private static TravelTimes Of(Place[] places, Travel? travel) =>
        new(new Mission { Places = places, Travel = travel, Teams = [], Tasks = [] });
}
