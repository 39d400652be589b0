using Regroup.Formats;
using Regroup.Tests.Tables;

namespace Regroup.Tests.Positions;

public sealed class PositionColumnTests : TableScratch
{
    public PositionColumnTests() => Save("mission.csv", "Speed (km/h),40");

    [Theory]
    [InlineData("Location", "47°16'06.6\"N 11°23'35.9\"E")]
    [InlineData("Location", "32T PT 81034 37780")]
    [InlineData("GPS", "47.2685, 11.3933")]
    [InlineData("Coordinates (lon, lat)", "11.3933, 47.2685")]
    [InlineData("Grid ref", "32T 681034 5237780")]
    [InlineData("WKT", "POINT (11.3933 47.2685)")]
    [InlineData("_geolocation", "[47.2685, 11.3933]")]
    [InlineData("Where is the damage?", "47.2685 11.3933 574.0 3.9")]
    [InlineData("_spot_latitude;_spot_longitude;_spot_altitude;_spot_precision", "47.2685;11.3933;574;4")]
    [InlineData("GPS Lat;GPS Long", "N 47 16.11;E 11 23.598")]
    [InlineData("Latitude;Longitude", "47°16,11';11°23,598'")]
    [InlineData("Latitude;Longitude", "47.2685, 11.3933;")]
    [InlineData("Lat;Lon;MGRS", ";;32TPT8103437780")]
    [InlineData("Latitude (N/S);Longitude (E/W)", "47.2685;11.3933")]
    [InlineData("Latitude (negative south);Longitude (- for west)", "47.2685;11.3933")]
    [InlineData("Lat (+N, -S);Lon (W -)", "47.2685;11.3933")]
    [InlineData("X;Y", "11,3933;47,2685")]
    [InlineData("Zone;Easting;Northing", "32N;681.034;5.237.780")]
    [InlineData("Easting (UTM 32T);Northing", "681034;5237780")]
    public void A_task_is_where_its_columns_say(string headers, string cells)
    {
        var mission = ReadWith("tasks", $"Task;{headers};urban\nWeir;{cells};60");

        var place = Assert.Single(mission.Places);
        Assert.Equal(place.Id, mission.Tasks[0].Place);
        Assert.Equal(47.2685, place.Lat!.Value, 1e-5);
        Assert.Equal(11.3933, place.Lon!.Value, 1e-5);
        Assert.Empty(Told);
    }

    [Theory]
    [InlineData("MGRS", "32T PT 810 377", null)]
    [InlineData("GPS", "47.3685, 11.3933", "11.1 km from 'Weir', which counts")]
    [InlineData("X;Y", "3;4", "not read")]
    [InlineData("Start lat;Start lon;End lat;End lon", "47.2;11.3;47.3;11.4", "not read")]
    public void A_listed_place_stays_where_it_is(string headers, string cells, string? warning)
    {
        Save("places.csv", "Place,Lat,Lon\nWeir,47.2685,11.3933");

        var mission = ReadWith("tasks", $"Task;Skill;Work;Place;{headers}\nA;urban;60;Weir;{cells}");

        Assert.Equal([new("Weir") { Lat = 47.2685, Lon = 11.3933 }], mission.Places);
        Assert.Equal(warning is null, Told is []);
        Assert.All(Told, told => Assert.Contains(warning!, told));
    }

    [Fact]
    public void A_header_may_give_the_hemisphere()
    {
        var place = ReadWith("places", "Place;Latitude (S);Longitude (°W)\nPier;33.5;70.25").Places[0];

        Assert.Equal((-33.5, -70.25), (place.Lat, place.Lon));
    }

    [Theory]
    [InlineData("#geo+lat;#geo+lon", "47°30'N;11,25")]
    [InlineData("#geo+coord;#meta", "47.5, 11.25;")]
    public void Hashtags_may_name_the_columns(string tags, string cells) => Assert.Equal(
        [new("Weir") { Lat = 47.5, Lon = 11.25 }],
        ReadWith("tasks", $"Task;P;Q;Skill;Work\n#activity;{tags};#sector;#targeted\nWeir;{cells};urban;60").Places);

    [Fact]
    public void A_point_that_a_program_wrote_is_named_by_its_task()
    {
        var mission = ReadWith("tasks",
            "Task;site;_site_latitude;_site_longitude;urban\nWeir;47.2 11.3 0 5;47.2;11.3;60");

        Assert.Equal([new("Weir") { Lat = 47.2, Lon = 11.3 }], mission.Places);
    }

    [Fact]
    public void Columns_that_only_sound_like_positions_keep_their_meaning()
    {
        var mission = ReadWith("teams", "Team;Position;GPS;Photo;x;y;urban\nRed;Medic;yes;https://a.example/1;2;0,5;1");

        Assert.Empty(mission.Places);
        Assert.Equal(["x", "y", "urban"], mission.Teams[0].Skills.Keys);
    }

    [Fact]
    public void Two_positions_in_a_row_must_agree()
    {
        var mission = ReadWith("tasks", "Task;Lat;Lon;GPS;urban\nWeir;47.2;11.3;47.3, 11.3;60");

        Assert.Equal(47.2, mission.Places[0].Lat);
        Assert.Contains("11.1 km from 'Lat'", Assert.Single(Told));
    }

    [Theory]
    [InlineData("Lat;Lon", "11°E;47.2", "row 2, column B (Lat)", "no latitude")]
    [InlineData("Lat;Lon", "47.2;", "row 2, column C (Lon)", "one coordinate")]
    [InlineData("Y;X", "136.91;37.42", "row 2, column B (Y)", "swapped")]
    [InlineData("Easting;Northing", "681034;5237780", "row 1, column B (Easting)", "add a column Zone")]
    [InlineData("Zone;X;Y", "32;681034;5237780", "row 2, column B (Zone)", "hemisphere")]
    [InlineData("Place", "32T PT 8103 377", "row 2, column B (Place)", "as many digits")]
    [InlineData("Lat 1;Lon 1;Lat 2;Lon 2", "1;2;3;4", "row 1, column D (Lat 2)", "a latitude too")]
    public void An_error_names_its_cell(string headers, string cells, string where, string cause)
    {
        var error = OnlyError(() => ReadWith("tasks", $"Task;{headers};urban\nWeir;{cells};60"));

        Assert.Equal(where, error.Path);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void An_event_with_a_position_brings_its_place()
    {
        string path = Save("events.csv", """
            At;Event;Team;Task;Place;GPS;Skill;Work
            20;new place;;;Dam;47°30'N 11°15'E
            20;new task;;Weir;;47.25, 11.5;urban;10
            20;moved;Red;;geo:47.75,11
            """);

        AssertSame(new(20,
        [
            new PlaceAdded(new("Dam") { Lat = 47.5, Lon = 11.25 }),
            new TaskAdded(new("Weir") { Place = "Weir", Work = new Dictionary<string, double> { ["urban"] = 10 } }),
            new TeamMoved("Red", "Red at minute 20"),
            new PlaceAdded(new("Weir") { Lat = 47.25, Lon = 11.5 }),
            new PlaceAdded(new("Red at minute 20") { Lat = 47.75, Lon = 11 }),
        ]), DisruptionFile.Read(path));
    }
}
