using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Regroup.Formats;

/// <summary>
/// Finds and reads the columns that say where a row is. Names such as GPS, Position or X are also those of people's
/// own columns, so their cells must show that they hold positions.
/// </summary>
internal sealed partial class PositionColumns
{
    /// <summary>A coarse grid reference may be this far from the degrees beside it.</summary>
    private const double AgreeKm = 1;

    private readonly HeadedTable table;
    private readonly List<Source> sources = [];
    private readonly ILookup<Axis?, int> sides;

    /// <param name="areNeeded">Whether travel goes by them, so that columns which cannot be read are an error.</param>
    public PositionColumns(HeadedTable table, bool areNeeded = true)
    {
        this.table = table;
        sides = table.Unclaimed.ToLookup(SidesIn);
        List<int> free = [.. sides[null]];
        if (table.PositionOf(Column.Lat) is { } lat && table.PositionOf(Column.Lon) is { } lon)
            AddDegrees(lat, lon);
        else
            FindNamedPair([.. free, .. new[] { Column.Lat, Column.Lon }.Select(table.PositionOf).OfType<int>()],
                areNeeded);
        FindAxes(free, areNeeded);
        foreach (int position in free.Where(HoldsPositions))
            Add([position], row => Whole(row[position]));
        if (table.PositionOf(Column.Shape) is { } shape)
            sources.Add(new([shape], row => IsPoint(row[shape]) ? Whole(row[shape]) : null));
        if (sources.Count > 0)
            free.FindAll(position => Extra().IsMatch(Words(position))).ForEach(position => table.Claim(position));
    }

    /// <summary>Whether a cell for a shape holds a point instead.</summary>
    public static bool IsPoint(Entry shape) => PositionText.IsMeant(shape.Cell.Text);

    /// <summary>What a cell calls its place. Nobody goes by what a program wrote, such as POINT (11.4 47.3).</summary>
    public static Label? LabelOf(Entry name, NameIndex names) =>
        name.Name() is { } label && (names.Find(label) is not null || !PositionText.IsForPrograms(label.Text))
            ? label
            : null;

    /// <summary>The cells that a place's latitude and longitude come from.</summary>
    public (Entry Lat, Entry Lon) CellsOf(Entry name) => Filled(name.Row).FirstOrDefault() is { Cells: var cells }
        ? (name.Row[cells[0]], name.Row[cells[^1]])
        : (name, name);

    /// <param name="path">The place as the validators name it.</param>
    public void Trace(string path, Entry name)
    {
        table.Findings.Trace(path, name);
        table.Findings.Trace($"{path}.lat", CellsOf(name).Lat);
        table.Findings.Trace($"{path}.lon", CellsOf(name).Lon);
    }

    public bool AreFound => sources.Count > 0;

    public bool AreFilled(TableRow row) => Filled(row).Any();

    /// <summary>A place where its row says, or else its name; or one without coordinates.</summary>
    /// <param name="names">Those that stay names, whatever they look like. Null if the name defines a place.</param>
    public Place Locate(string id, Entry name, NameIndex? names)
    {
        var (row, at, first) = (name.Row, (Position?)null, 0);
        foreach (var source in Filled(row))
        {
            bool isRemark = at is not null && source.Cells is [var only] && !PositionText.IsMeant(row[only].Cell.Text);
            if (isRemark || source.Read(row) is not { } other)
                continue;
            if (at is not { } known)
                (at, first) = (other, source.Cells[0]);
            else if (known != default && other != default && Globe.Kilometres(known, other) is > AgreeKm and var km)
                WarnOfRival(row[source.Cells[0]], km, table.Title(first));
        }
        if (at is null && Array.Find([Column.Lat, Column.Lon], column => !row[column].IsNone) is { } lone)
            at = InOneCell(row[lone]);
        if (at is null && names is not null && name.Name() is { } label && names.Find(label) is null
            && PositionText.IsMeant(label.Text))
            at = name.Read(_ => PositionText.Parse(label.Text, OrderOf(name)));
        return new(id) { Lat = at?.Lat, Lon = at?.Lon };
    }

    /// <summary>Beside a listed place, a column such as MGRS repeats its position, in rounded figures.</summary>
    /// <returns>False if the row has its own Latitude and Longitude, which must then be the same.</returns>
    public bool Defer(Entry name, Place typed, Place listed)
    {
        var cell = CellsOf(name).Lat;
        if (cell.Position == table.PositionOf(Column.Lat))
            return false;
        if (Globe.Kilometres(typed.Point!.Value, listed.Point!.Value) is > AgreeKm and var km)
            WarnOfRival(cell, km, listed.Id);
        return true;
    }

    private void WarnOfRival(Entry entry, double km, string first) =>
        table.Findings.Warn(entry.Error(Invariant($"This is {km:0.#} km from '{first}', which counts.")));

    private IEnumerable<Source> Filled(TableRow row) =>
        sources.Where(source => source.Cells.Any(position => !row[position].IsNone));

    private void Add(int[] cells, Func<TableRow, Position?> read)
    {
        Array.ForEach(cells, position => table.Claim(position));
        sources.Add(new(cells, read));
        if (Datum().Match(table.Heading(cells[0])) is { Success: true } datum)
        {
            table.Findings.Warn(table.At(table.Header, cells[0], $"{datum} is not converted. Read as WGS 84, these "
                + "positions may be hundreds of metres out. Convert them."));
        }
    }

    /// <summary>A header's words in capitals: "_site_latitude" and "siteLatitude" are both SITE LATITUDE.</summary>
    private string Words(int position) =>
        Letters.Fold(string.Join(' ', Word().Matches(table.Title(position)).Select(word => word.Value)));

    private IEnumerable<string> Texts(int position) =>
        table.Rows.Select(row => row[position]).Where(entry => !entry.IsNone).Select(entry => entry.Cell.Text);

    private bool HoldsPositions(int position) => Texts(position) is var texts && (WholeName().IsMatch(Words(position))
        ? texts.Any(PositionText.IsMeant)
        // A form names the column by its question.
        : sources.Count == 0 && texts.Any() && texts.All(PositionText.IsForPrograms));

    /// <summary>Two headers that differ only in their words for latitude and longitude.</summary>
    private void FindNamedPair(List<int> free, bool areNeeded)
    {
        var pairs = (
            from lat in free
            where LatWord().IsMatch(Words(lat)) && !LonWord().IsMatch(Words(lat))
            from lon in free
            where LonWord().IsMatch(Words(lon))
                && LatWord().Replace(Words(lat), "") == LonWord().Replace(Words(lon), "")
            select (lat, lon)).ToList();
        if (pairs is not [var first, .. var others] || (others is not [] && !areNeeded))
            return;
        AddDegrees(first.lat, first.lon);
        foreach (var (lat, lon) in others)
        {
            table.RefuseHeader(lat, $"'{table.Title(first.lat)}' is a latitude too. Give each position in one pair "
                + "of columns, and put # before the other headers.");
            Array.ForEach([lat, lon], position => table.Claim(position));
        }
    }

    /// <summary>X and Y, or Easting and Northing: degrees or, with a zone, metres.</summary>
    private void FindAxes(List<int> free, bool areNeeded)
    {
        int Named(Regex name) => free.Where(position => name.IsMatch(Words(position))).DefaultIfEmpty(-1).First();
        var (x, y, zone) = (Named(EastName()), Named(NorthName()), Named(ZoneName()));
        if (x < 0 || y < 0 || sources.Count > 0)
            return;
        double[] sizes = [.. Texts(x).Concat(Texts(y)).Where(Numbers.IsNumber)
            .Select(text => Math.Abs(Numbers.Parse(text, ".,")))];
        bool mayBeSkills = Words(x) == "X" && !table.Has(Column.Skill) && !table.Has(Column.PlaceId);
        string headed = ZoneInHeader().Match(table.Title(x)).Value;
        // Whole numbers are rather those of a sketch's own grid.
        bool areDegrees = sizes.All(size => size <= 180) && (mayBeSkills || !areNeeded
            ? sizes.Any(size => size > 1 && Math.Round(size, 1) != size) && (areNeeded || !mayBeSkills)
            : sizes is [] || !sizes.All(double.IsInteger));
        if (areDegrees)
        {
            AddDegrees(y, x);
        }
        else if ((zone >= 0 || headed != "") && (Words(x) != "X" || sizes.Any(size => size > 100_000)))
        {
            Add([y, x], row => InZone(row[x], row[y], zone < 0 ? null : row[zone], headed));
            if (zone >= 0)
                table.Claim(zone);
        }
        else if (areNeeded && (!mayBeSkills || sizes.Any(size => size > 100_000)))
        {
            table.RefuseHeader(x, "These look like projected coordinates. If they are UTM, add a column Zone, with "
                + "values such as 32T. If not, convert them to WGS 84 (EPSG:4326), or put # before both headers.");
            Add([y, x], _ => default(Position));
        }
    }

    private void AddDegrees(int lat, int lon)
    {
        var (north, east) = (Of(lat, Axis.Latitude, South()), Of(lon, Axis.Longitude, West()));
        Add([lat, lon], row => row[lat].IsNone || row[lon].IsNone
            ? InOneCell(row[row[lat].IsNone ? lon : lat], row[row[lat].IsNone ? lat : lon])
            : new(east.Read(row), north.Read(row)));

        DegreeColumn Of(int position, Axis axis, Regex negative)
        {
            int? letters = sides[axis].Cast<int?>().FirstOrDefault();
            if (letters is { } found)
                table.Claim(found);
            return new(position, axis, NegatesAll(position, negative), letters);
        }
    }

    /// <summary>As "Longitude (W)" does. "Longitude (E/W)" and "(- for west)" only explain the signs.</summary>
    private bool NegatesAll(int position, Regex hemisphere) => hemisphere.IsMatch(Words(position))
        && !OfSigns().IsMatch(Words(position)) && !Sign().IsMatch(table.Title(position));

    /// <summary>Such as "Lat dir" or "E/W", over nothing but hemispheres.</summary>
    private Axis? SidesIn(int position) =>
        Words(position) is var words && !LatWord().IsMatch(words) && !LonWord().IsMatch(words)
            && !SideName().IsMatch(words) || !Texts(position).Any() ? null
        : Texts(position).Select(Column.Key).All(side => side is "N" or "S" or "NORTH" or "SOUTH") ? Axis.Latitude
        : Texts(position).Select(Column.Key).All(side => side is "E" or "W" or "EAST" or "WEST") ? Axis.Longitude
        : null;

    /// <summary>A whole position may have been pasted into one cell of a pair.</summary>
    private Position InOneCell(Entry filled, Entry? empty = null)
    {
        if (PositionText.IsMeant(filled.Cell.Text))
            return Whole(filled);
        (empty ?? filled).Refuse("The row has one coordinate. Give a latitude and a longitude.");
        return default;
    }

    private Position Whole(Entry entry) => entry.Read(text => Numbers.IsNumber(text)
        ? throw new FormatException($"'{text}' is one number. Give a latitude and a longitude, as in 47.26, 11.39.")
        : PositionText.Parse(text, OrderOf(entry)));

    private AxisOrder OrderOf(Entry entry)
    {
        string words = Words(entry.Position!.Value);
        var (lat, lon) = (LatWord().Match(words), LonWord().Match(words));
        return lat.Success && lon.Success ? lat.Index < lon.Index ? AxisOrder.LatFirst : AxisOrder.LonFirst
            : words is "X Y" or "XY" or "LONLAT" or "LNGLAT" or "LONGLAT" ? AxisOrder.LonFirst
            : words is "GEOLOCATION" or "LATLON" or "LATLNG" or "LATLONG" ? AxisOrder.LatFirst
            : AxisOrder.Unsaid;
    }

    private static Position InZone(Entry x, Entry y, Entry? zone, string headed)
    {
        foreach (var entry in new[] { x, y, zone ?? x }.Where(entry => entry.IsNone))
            entry.Refuse("UTM needs a zone, an easting and a northing. Fill this in.");
        return (Metres(x), Metres(y)) is ({ } east, { } north)
            ? (zone ?? x).Read(text => GridText.InZone(zone is null ? headed : text, east, north))
            : default;

        // No easting is under 100 km, so one mark before three digits groups thousands.
        static double? Metres(Entry entry) => entry.Parse((text, _) =>
            Numbers.Parse(text.TrimEnd('m', 'E', 'N', ' '), ".,") is var metres && metres < 1000
            && entry.Cell.Kind == CellKind.Text && text is [.., '.' or ',', _, _, _] ? metres * 1000 : metres);
    }

    /// <param name="Cells">The latitude's column first, and the longitude's last.</param>
    private sealed record Source(int[] Cells, Func<TableRow, Position?> Read);

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(LAT|LATITUDE?|BREITE|BREITENGRAD|ENLEM|緯度)\b( [NS]$| NORTH$| SOUTH$)?")]
    private static partial Regex LatWord();

    [GeneratedRegex(@"\b(LON|LNG|LONG|LONGITUDE?|LÄNGE|LÄNGENGRAD|BOYLAM|経度)\b( [EW]$| EAST$| WEST$)?")]
    private static partial Regex LonWord();

    [GeneratedRegex(@"\b(S|SOUTH)$(?<!M S)")]
    private static partial Regex South();

    [GeneratedRegex(@"\b(W|WEST)$")]
    private static partial Regex West();

    [GeneratedRegex(@"\b(N|E|NORTH|EAST|NEG\w*|MINUS|SIGN\w*)\b")]
    private static partial Regex OfSigns();

    /// <summary>Not a hyphen or a dash between words.</summary>
    [GeneratedRegex(@"[+±<]|(?<!\w ?)[-−–]|[-−–]\W*$")]
    private static partial Regex Sign();

    [GeneratedRegex(@"^((POINT|UTM|COORD|GPS) )?X( ?COORD(INATE)?| UTM.*| M| WGS 84)?$|\bEASTINGS?\b|^UTM E$")]
    private static partial Regex EastName();

    [GeneratedRegex(@"^((POINT|UTM|COORD|GPS) )?Y( ?COORD(INATE)?| UTM.*| M| WGS 84)?$|\bNORTHINGS?\b|^UTM N$")]
    private static partial Regex NorthName();

    [GeneratedRegex(@"^(N ?S|E ?W)$|\bHEMI")]
    private static partial Regex SideName();

    /// <summary>Those in wide use that are far from WGS 84.</summary>
    [GeneratedRegex(@"(?<![a-z])(NAD[ _-]?(19)?27|ED[ _-]?(19)?50|OSGB[ _-]?((19)?36)?|AGD[ _-]?(66|84)|SAD[ _-]?69"
        + @"|PSAD[ _-]?56|GCJ[ _-]?02|BD[ _-]?09|SK[ _-]?42|Arc[ _-]?19[56]0|DHDN|Pulkovo|Tokyo|Everest|Bessel)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Datum();

    [GeneratedRegex("^((UTM|GRID) ?)?ZONE$")]
    private static partial Regex ZoneName();

    [GeneratedRegex(@"(?<![0-9])[0-9]{1,2} ?([Nn]orth|[Ss]outh|[C-X])\b")]
    private static partial Regex ZoneInHeader();

    [GeneratedRegex(@"\b(GPS|CO ?ORD\w*|KOORD\w*|POSITION|POS|(GEO)?LOCATION|GEO(POINT|M|METRY)?|POINT|WKT|MGRS|USNG"
        + @"|UTM(REF)?|GRID|DMS|DDM|MAP|LAT(ITUDE)? ?(AND )?L[ON]\w*|L[ON]\w* ?LAT(ITUDE)?|X ?Y)\b")]
    private static partial Regex WholeName();

    /// <summary>What survey forms write beside a point.</summary>
    [GeneratedRegex(@". (ALTITUDE|PRECISION|ACCURACY)$")]
    private static partial Regex Extra();
}
