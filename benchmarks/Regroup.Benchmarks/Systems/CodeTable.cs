using Regroup.Formats;

namespace Regroup.Benchmarks.Systems;

/// <summary>Selects the systems on the datums of a <see cref="DatumTable"/>, for codes.tsv.</summary>
internal sealed class CodeTable(Epsg epsg, DatumTable datums)
{
    private const int Degree = 9122, MostParameters = 7;

    private static readonly (Term Term, int[] Parameters)[] Terms =
    [
        (Term.Lat, [8801, 8811, 8821]), (Term.Lon, [8802, 8812, 8822, 8833]), (Term.Parallel, [8823, 8832, 8818]),
        (Term.SecondParallel, [8824]), (Term.Scale, [8805, 8815, 8819]), (Term.East, [8806, 8816, 8826]),
        (Term.North, [8807, 8817, 8827]), (Term.Azimuth, [8813, 1036]), (Term.Skew, [8814]),
    ];

    private readonly Dictionary<int, Row>
        conversions = epsg.ByCode("conversion"), meridians = epsg.ByCode("prime_meridian");

    private readonly ILookup<int, Row> axes = epsg.Rows("axis").ToLookup(axis => axis.Code("coordinate_system_code"));

    public IEnumerable<string> Lines() => OfDegrees().Concat(Projected()).GroupBy(it => it.Grid, it => it.Use)
        .Select(alike => $"{alike.Key}\t{string.Join(' ', alike)}").Order(StringComparer.Ordinal);

    private static Method? MethodOf(Row conversion) => conversion.Code("method_code") switch
    {
        9807 => Method.TransverseMercator,
        9808 => Method.SouthOriented,
        9801 or 9802 => Method.Lambert,
        9822 => Method.Albers,
        9804 or 9805 => Method.Mercator,
        1024 => Method.WebMercator,
        9820 => Method.Azimuthal,
        9809 => Method.Stereographic,
        9810 or 9829 => Method.Polar,
        9812 => Method.Hotine,
        9815 => Method.HotineCentre,
        1041 => Method.Krovak,
        _ => null,
    };

    private IEnumerable<Row> AxesOf(Row system) => axes[system.Code("coordinate_system_code")];

    private IEnumerable<(string Grid, string Use)> OfDegrees() =>
        from system in epsg.Geographic.Values
        let datum = system.Code("datum_code")
        let isKnown = datums.Has(datum) && system.Code("deprecated") == 0
            && AxesOf(system).First().Code("uom_code") == Degree
        where isKnown || !datums.Has(datum)
        select isKnown
            ? ($"{Method.Degrees}\t", $"{system.Code()}:{datum}")
            : ($"{Registry.Unshifted}\t", $"{system.Code()}");

    private IEnumerable<(string Grid, string Use)> Projected()
    {
        foreach (var system in epsg.Rows("projected_crs", "not deprecated"))
        {
            var conversion = conversions[system.Code("conversion_code")];
            int datum = epsg.DatumOf(system.Code("geodetic_crs_code"));
            if (MethodOf(conversion) is not { } method || datums.SameAs(datum) == 0 || IsLocal(system, conversion))
                continue;
            if (method is not (Method.Polar or Method.SouthOriented)
                && AxesOf(system).Any(axis => axis.Text("orientation") is "west" or "south"))
                continue;
            double unit = epsg.Measure(1, AxesOf(system).First().Code("uom_code"));
            yield return ($"{method}\t{string.Join(' ', TermsOf(conversion, datum))}",
                $"{system.Code()}:{datums.SameAs(datum)}{(unit == 1 ? "" : $":{Epsg.Figure(unit, 10)}")}");
        }
    }

    /// <summary>The grids of single counties and mines are legion, and hardly ever named by their code alone.</summary>
    private bool IsLocal(Row system, Row conversion) =>
        epsg.BoxOf("projected_crs", system.Code()) is [var west, var south, var east, var north]
        && (east - west + (east < west ? 360 : 0)) % 360 * (north - south) < 1.5
        && !conversion.Text("name").Contains("SPCS")
        && epsg.Geographic[system.Code("geodetic_crs_code")].Text("name")
            is ['N', 'A', 'D', '8', '3', ..] or ['G', 'D', 'A', ..];

    private IEnumerable<string> TermsOf(Row conversion, int datum)
    {
        var meridian = meridians[epsg.Datums[datum].Code("prime_meridian_code")];
        double offset = epsg.Measure(meridian.Number("longitude"), meridian.Code("uom_code"));
        return
            from term in Terms
            from place in Enumerable.Range(1, MostParameters)
            where term.Parameters.Contains(conversion.Code($"param{place}_code"))
            let given = epsg.Measure(
                conversion.Number($"param{place}_value"), conversion.Code($"param{place}_uom_code"))
            let value = given + (term.Term == Term.Lon ? offset : 0)
            where value != 0 || term.Term is Term.Parallel or Term.SecondParallel
            select $"{term.Term}={Epsg.Figure(value, term.Term is Term.East or Term.North ? 2 : 9)}";
    }
}
