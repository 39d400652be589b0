namespace Regroup.Formats;

/// <summary>A saved response of OSRM's table service.</summary>
/// <param name="Seconds">Row = source, column = destination. Null where there is no route.</param>
/// <param name="Sources">Null if the request had <c>skip_waypoints</c>.</param>
internal sealed record OsrmTable(string File, double?[][] Seconds, Waypoint[]? Sources, Waypoint[]? Destinations)
{
    private static readonly Interval Leg = new(0, 60 * Limits.Leg.Max, "a duration in seconds");

    /// <summary>The cells for which OSRM found no route, and took the straight line at its fallback speed.</summary>
    private HashSet<(int Row, int Column)> Guesses { get; init; } = [];

    public static OsrmTable Read(string path) => JsonSource.Read(path, InputFile.Read(path), root =>
    {
        if (root.Find("code")?.PeekText() is { } code && !code.Trim().Equals("Ok", StringComparison.OrdinalIgnoreCase))
        {
            throw FileError.At(path, null, $"OSRM answered with the error '{FileError.Excerpt(code)}', not a table. "
                + FileError.Excerpt(root.Find("message")?.PeekText() ?? "Repeat the request."));
        }
        var durations = root.Find("durations") ?? throw FileError.At(path, null,
            "There are no 'durations'. Save the response of OSRM's table service, with annotations=duration.");
        var (sources, destinations) = (ReadWaypoints(root.Find("sources")), ReadWaypoints(root.Find("destinations")));
        var seconds = durations.List(row => row.List(ReadLeg));
        var (rows, columns) = (sources?.Length ?? seconds.Length, destinations?.Length ?? seconds.Length);
        if (seconds.Length == 0 || seconds.Length != rows || seconds.Any(row => row.Length != columns))
            durations.Report("Expected one row per source, and in each row one duration per destination.");
        var guesses = root.Find("fallback_speed_cells") is { IsNull: false } cells
            ? cells.List(cell => ReadCell(cell, rows, columns))
            : [];
        return new OsrmTable(path, seconds, sources, destinations) { Guesses = [.. guesses] };
    });

    /// <summary>The mission with this table as its travel. A place without coordinates takes its waypoint's.</summary>
    public Mission ApplyTo(Mission mission, Remarks remarks)
    {
        FileLimits.CheckMatrix(File, mission.Places.Count);
        var matcher = new WaypointMatcher(File, mission);
        int?[] rows = matcher.Match(mission.Places, Sources, Seconds.Length, "source");
        Place[] places = [.. mission.Places.Select((place, i) => place.Lat is null && rows[i] is { } row
            && Sources?[row].At is { } at ? place with { Lat = at.Lat, Lon = at.Lon } : place)];
        int?[] columns = matcher.Match(places, Destinations, Seconds[0].Length, "destination");
        matcher.Explain(remarks);
        WarnOfGuesses(mission, rows, columns, remarks);

        double? Minutes(int from, int to) => from == to ? 0
            : (rows[from], columns[to]) is ({ } row, { } column) ? Seconds[row][column] / 60
            : null;
        double?[][] minutes = [.. rows.Select((_, from) => columns.Select((_, to) => Minutes(from, to)).ToArray())];
        var travel = TravelModes.Replace(mission.Travel, new TravelMatrix(minutes));
        return mission with { Places = places, Travel = travel };
    }

    private void WarnOfGuesses(Mission mission, int?[] rows, int?[] columns, Remarks remarks)
    {
        if (Guesses.Count == 0)
            return;
        bool IsGuess(int from, int to) =>
            from != to && (rows[from], columns[to]) is ({ } row, { } column) && Guesses.Contains((row, column));
        var all = Enumerable.Range(0, rows.Length);
        var legs = all.SelectMany(a => all.Where(b => IsGuess(a, b) && (a < b || !IsGuess(b, a))), (a, b) => (a, b));
        string[] named =
        [
            .. legs.Take(Remarks.MostNamed).Select(leg => $"'{mission.Places[leg.a].Id}' to "
                + $"'{mission.Places[leg.b].Id}'{(IsGuess(leg.b, leg.a) ? " and back" : "")}"),
        ];
        if (named.Length > 0)
        {
            remarks.Warn(File, $"OSRM found no road from {Remarks.Some(named, legs.Count())}. These times are guesses "
                + "along the straight line, which may cross water. Correct them, or ask without fallback_speed.");
        }
    }

    private static (int, int) ReadCell(Node cell, int rows, int columns)
    {
        if (cell.List(index => index.Number()) is [>= 0 and var row, >= 0 and var column]
            && row < rows && column < columns)
        {
            return ((int)row, (int)column);
        }
        cell.Report("Expected a row and a column of 'durations', counted from 0.");
        return default;
    }

    private static double? ReadLeg(Node node)
    {
        double? seconds = node.IsNull ? null : node.Number();
        if (seconds is { } value && !Leg.Contains(value))
            node.Report(Leg.Objection(value));
        return seconds;
    }

    private static Waypoint[]? ReadWaypoints(Node? list) => list is null or { IsNull: true } ? null : list.List(node =>
    {
        var at = node.Member("location") is { } location ? ShapeForm.ReadPosition(location) : default;
        if (PlaceValidator.Objection(at) is { } objection)
            node.Report(objection, "location");
        return new Waypoint(at, node.Find("distance") is { IsNull: false } metres ? metres.Number() / 1000 : 0);
    });
}

/// <summary>A position of the request, moved to the nearest road.</summary>
/// <param name="MovedKm">How far it was moved; 0 if the response does not say.</param>
internal sealed record Waypoint(Position At, double MovedKm);
