using System.Text.RegularExpressions;

namespace Regroup.Benchmarks.Systems;

/// <summary>Selects the datums that can be shifted to WGS 84 well enough, for datums.tsv.</summary>
internal sealed partial class DatumTable
{
    /// <summary>The registry states typical errors, and the largest are about twice these.</summary>
    private const int WorstMetres = 5;

    private const int Wgs84 = 4326;
    private const string Shifts = "helmert_transformation";

    /// <summary>Stated better than they are: a grid, or another shift for the same place, is over 10 m away.</summary>
    private static readonly string[] Doubtful =
    [
        "North American Datum 1927", "Tokyo", "New Zealand Geodetic Datum 1949", "Ain el Abd 1970", "Porto Santo 1995",
        "Reunion 1947", "Kalianpur 1962",
    ];

    private readonly Epsg epsg;
    private readonly Dictionary<int, Row> ellipsoids;

    /// <summary>By datum, the best first: a box, and its shift unless the datum is level with WGS 84.</summary>
    private readonly SortedDictionary<int, List<double[]>> shifts = [];

    private readonly Dictionary<string, int> byName;

    public DatumTable(Epsg epsg)
    {
        (this.epsg, ellipsoids) = (epsg, epsg.ByCode("ellipsoid"));
        var good = GoodShifts();
        HashSet<int> level =
        [
            .. epsg.Datums.Keys.Where(datum => Geocentric().IsMatch(NameOf(datum))),
            .. good.Where(ShowsLevel).Select(SourceOf),
        ];
        foreach (int datum in level)
            shifts[datum] = [epsg.BoxOf("geodetic_datum", datum)];
        foreach (var shift in good.OrderBy(shift => shift.Code("target_crs_code") != Wgs84))
        {
            var (datum, box) = (SourceOf(shift), epsg.BoxOf(Shifts, shift.Code()));
            string area = epsg.AreaOf(Shifts, shift.Code()).Text("description");
            bool isAtSea = area.Contains("offshore") && !area.Contains("onshore");
            if (level.Contains(datum) || isAtSea || Doubtful.Contains(NameOf(datum)) || !CountsFromGreenwich(datum)
                || !level.Contains(epsg.DatumOf(shift.Code("target_crs_code"))))
                continue;
            shifts.TryAdd(datum, []);
            if (!shifts[datum].Exists(known => known.AsSpan().StartsWith(box)))
                shifts[datum].Add([.. box, .. Helmert(shift)]);
        }
        byName = shifts.Keys.ToDictionary(NameOf);
    }

    public bool Has(int datum) => shifts.ContainsKey(datum);

    /// <summary>"Monte Mario (Rome)" is Monte Mario, with longitudes counted from elsewhere.</summary>
    /// <returns>0 if the table has no such datum.</returns>
    public int SameAs(int datum) => !epsg.Datums.ContainsKey(datum) ? 0
        : byName.GetValueOrDefault(CountsFromGreenwich(datum) ? NameOf(datum) : NameOf(datum).Split(" (")[0]);

    public IEnumerable<string> Lines()
    {
        var spellings = Spellings().Where(it => epsg.Datums.ContainsKey(it.Datum))
            .Select(it => (Datum: SameAs(it.Datum), it.Name, Key: Idle().Replace(it.Name.ToLowerInvariant(), "")))
            .DistinctBy(it => (it.Datum, it.Key)).ToList();
        var owners = spellings.CountBy(it => it.Key).ToDictionary();
        foreach (var (datum, own) in shifts)
        {
            var names = spellings.Where(it => it.Datum == datum && (owners[it.Key] == 1 || it.Name == NameOf(datum)));
            var figures = own.Prepend(EllipsoidOf(datum))
                .Select(part => string.Join(' ', part.Select(number => Epsg.Figure(number, 4))));
            yield return $"{datum}\t{string.Join('|', names.Select(it => it.Name))}\t{string.Join('\t', figures)}";
        }
    }

    private IEnumerable<(int Datum, string Name)> Spellings() =>
    [
        .. epsg.Datums.Keys.Select(datum => (datum, NameOf(datum))),
        .. epsg.Rows("alias_name", "table_name = 'geodetic_datum'").Select(row => (row.Code(), row.Text("alt_name"))),
        .. epsg.Geographic.Values.Where(system => system.Code("deprecated") == 0)
            .Select(system => (system.Code("datum_code"), system.Text("name"))),
    ];

    private List<Row> GoodShifts() => epsg.Rows($"{Shifts}_table", $"""
        not deprecated and method_code in (9603, 9606, 9607, 9636) and accuracy <= {WorstMetres} and code not in (
            select superseded_code from supersession where superseded_auth_name = 'EPSG' and same_source_target_crs
            and replacement_table_name like 'helmert%')
        order by accuracy, code desc
        """).FindAll(shift => epsg.Datums.ContainsKey(SourceOf(shift)));

    private bool ShowsLevel(Row shift) => shift.Code("target_crs_code") == Wgs84
        && Math.Sqrt(Helmert(shift)[..3].Sum(metres => metres * metres)) < 3
        && Math.Abs(EllipsoidOf(SourceOf(shift))[0] - Formats.Globe.EquatorMetres) < 1.5;

    private int SourceOf(Row shift) => epsg.DatumOf(shift.Code("source_crs_code"));

    private string NameOf(int datum) => epsg.Datums[datum].Text("name");

    private bool CountsFromGreenwich(int datum) => epsg.Datums[datum].Code("prime_meridian_code") == Epsg.Greenwich;

    /// <summary>The radius, and the inverse flattening.</summary>
    private double[] EllipsoidOf(int datum)
    {
        var shape = ellipsoids[epsg.Datums[datum].Code("ellipsoid_code")];
        double Axis(string which) => epsg.Measure(shape.Number($"semi_{which}_axis"), shape.Code("uom_code"));
        var (a, b, inverse) = (Axis("major"), Axis("minor"), shape.Number("inv_flattening"));
        return [a, inverse != 0 || a == b ? inverse : a / (a - b)];
    }

    /// <summary>Metres, seconds of arc that turn the vector, and parts per million, about the centre.</summary>
    private double[] Helmert(Row shift)
    {
        double Measure(string column, string kind) =>
            epsg.Measure(shift.Number(column), shift.Code($"{kind}_uom_code"));
        double[] Vector(char letter, string kind) => [.. "xyz".Select(axis => Measure($"{letter}{axis}", kind))];
        // These methods turn the frame, and not the vector.
        int sign = shift.Code("method_code") is 9607 or 9636 ? -1 : 1;
        var (move, pivot) = (Vector('t', "translation"), Vector('p', "pivot"));
        double[] turn = [.. Vector('r', "rotation").Select(degrees => sign * double.DegreesToRadians(degrees))];
        double scale = Measure("scale_difference", "scale_difference");
        return
        [
            .. move.Select((metres, i) => metres - scale * pivot[i]
                - turn[(i + 1) % 3] * pivot[(i + 2) % 3] + turn[(i + 2) % 3] * pivot[(i + 1) % 3]),
            .. turn.Select(radians => double.RadiansToDegrees(radians) * 3600),
            scale * 1e6,
        ];
    }

    /// <summary>They are realisations of the ITRS, so the registry sees no need to list a shift.</summary>
    [GeneratedRegex(@"^(World Geodetic System 1984|(International|European|Australian) Terrestrial Reference|IG[Sb]\d"
        + @"|(CR-)?SIRGAS|NAD83 \(|North American Datum of 1983 \(CSRS|China 2000|Geodetic Datum of Malaysia"
        + "|Sistem Referensi Geospasial|Israeli Geodetic Datum|Oman National)")]
    private static partial Regex Geocentric();

    /// <summary>What does not tell two names apart.</summary>
    [GeneratedRegex("^d_|ensemble$|[^a-z0-9+]")]
    private static partial Regex Idle();
}
