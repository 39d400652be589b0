using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Regroup.Formats;

/// <summary>Reads a table of features in a GeoPackage.</summary>
internal sealed class GeoPackageReader(string file, Remarks remarks)
{
    /// <summary>Known once reading has begun.</summary>
    public string? Title { get; private set; }

    public IEnumerable<Feature> Read(string? layer) => Placed(layer).Explaining(Explain);

    public string[] Layers() => Failures.Explaining(() =>
    {
        using var database = new ForeignDatabase(file);
        return LayersIn(database).Select(layer => layer.Table).ToArray();
    }, Explain);

    private InputException? Explain(Exception failure) => failure switch
    {
        SqliteException or InvalidDataException => FileError.At(file, null,
            "The GeoPackage is damaged or cut short. Get it again, or open it in QGIS and save it anew."),
        FormatException => FileError.At(file, null, failure.Message),
        IOException or UnauthorizedAccessException => InputFile.Unreadable(file, failure),
        _ => null,
    };

    private static string? Text(object? value) =>
        value is byte[] or DBNull ? null : Convert.ToString(value, CultureInfo.InvariantCulture);

    private static IEnumerable<(string Table, string Geometry, object? System)> LayersIn(ForeignDatabase database) =>
        from row in database.Rows("gpkg_geometry_columns").Take(FileLimits.Features)
        let table = Text(row.GetValueOrDefault("table_name"))
        where table is not null
        select (table, Text(row.GetValueOrDefault("column_name")) ?? "", row.GetValueOrDefault("srs_id"));

    private IEnumerable<Feature> Placed(string? layer)
    {
        using var database = new ForeignDatabase(file);
        var layers = LayersIn(database).ToList();
        if (layers is [])
            throw FileError.At(file, null, "The file has no layer of areas, lines or points. Rasters are not read.");
        string table = Title = LayerChoice.Of(file, layers.ConvertAll(each => each.Table), layer);
        if (!database.Has(table))
            throw FileError.At(file, null, $"The layer '{FileError.Excerpt(table)}' is a view. Save it as a table.");

        var chosen = layers.Find(each => each.Table == table);
        var features = Features(database, table, chosen.Geometry);
        var georeference = new Georeference(file, remarks);
        var placed = SystemOf(database, chosen.System) is { } system
            ? georeference.From(system, features)
            : georeference.Unstated("The layer names no coordinate system",
                "Assign its system in QGIS, and save it anew.", features);
        foreach (var feature in placed)
            yield return feature;
    }

    private static string? SystemOf(ForeignDatabase database, object? id)
    {
        var system = database.Rows("gpkg_spatial_ref_sys")
            .FirstOrDefault(row => Equals(row.GetValueOrDefault("srs_id"), id));
        string? Field(string name) => Text(system?.GetValueOrDefault(name))?.Trim() is [_, ..] text
            && !text.Equals("undefined", StringComparison.OrdinalIgnoreCase) ? text : null;
        return id is 0L or -1L || Field("srs_name") == "Undefined SRS" ? null
            : Field("definition_12_063") ?? Field("definition")
            ?? (Field("organization") is { } registry ? $"{registry}:{Field("organization_coordsys_id")}" : null);
    }

    private static IEnumerable<Feature> Features(ForeignDatabase database, string table, string geometry)
    {
        int number = 0;
        foreach (var row in database.Rows(table))
        {
            var feature = new Feature(++number, null);
            foreach (var (column, value) in row)
                feature.Add(column, Text(value));
            if ((row.GetValueOrDefault(geometry) ?? throw new InvalidDataException()) is byte[] blob)
                GeometryBlob.Read(blob, feature);
            yield return feature;
        }
    }
}
