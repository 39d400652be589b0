using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Regroup.Formats;

/// <summary>Reads a table of features in a GeoPackage.</summary>
internal sealed class GeoPackageReader(string file, Remarks remarks)
{
    /// <summary>Known once reading has begun.</summary>
    public string? Title { get; private set; }

    public IEnumerable<Feature> Read(string? layer) => Placed(layer).Explaining(failure => failure switch
    {
        SqliteException or InvalidDataException => FileError.At(file, null,
            "The GeoPackage is damaged or cut short. Get it again, or open it in QGIS and save it anew."),
        FormatException => FileError.At(file, null, failure.Message),
        IOException or UnauthorizedAccessException => InputFile.Unreadable(file, failure),
        _ => null,
    });

    private static string? Text(object? value) =>
        value is byte[] or DBNull ? null : Convert.ToString(value, CultureInfo.InvariantCulture);

    private IEnumerable<Feature> Placed(string? layer)
    {
        InputFile.OpenChecked(file).Dispose();
        using var database = new ForeignDatabase(file);
        var layers = database.Rows("gpkg_geometry_columns").Take(FileLimits.Features)
            .Where(row => Text(row.GetValueOrDefault("table_name")) is not null).ToList();
        if (layers is [])
            throw FileError.At(file, null, "The file has no layer of areas, lines or points. Rasters are not read.");
        string[] names = [.. layers.Select(row => Text(row["table_name"])!)];
        string table = Title = LayerChoice.Of(file, names, layer);
        if (!database.Has(table))
            throw FileError.At(file, null, $"The layer '{FileError.Excerpt(table)}' is a view. Save it as a table.");

        var chosen = layers[Array.IndexOf(names, table)];
        var features = Features(database, table, Text(chosen.GetValueOrDefault("column_name")) ?? "");
        var georeference = new Georeference(file, remarks);
        var placed = SystemOf(database, chosen.GetValueOrDefault("srs_id")) is { } system
            ? georeference.From(system, features)
            : georeference.Unstated("The layer names no coordinate system",
                "Assign its system in QGIS, and save it anew.", features);
        foreach (var feature in placed)
            yield return feature;
    }

    private static string? SystemOf(ForeignDatabase database, object? id)
    {
        var system = database.Rows("gpkg_spatial_ref_sys").FirstOrDefault(row => Equals(row.GetValueOrDefault("srs_id"), id));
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
