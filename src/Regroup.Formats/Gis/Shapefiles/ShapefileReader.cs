using System.Buffers.Binary;

namespace Regroup.Formats;

/// <summary>
/// Reads a Shapefile from front to back, so that a zip of a million buildings is never unpacked, and takes its rings
/// as they were drawn, valid or not.
/// </summary>
internal sealed class ShapefileReader(string file, Remarks remarks)
{
    private const int HeaderLength = 100, FileCode = 9994;

    /// <summary>A corner takes up to 32 bytes, with its height and its measure.</summary>
    private const int LongestRecord = 32 * FileLimits.Corners;

    /// <summary>Known once reading has begun.</summary>
    public string? Title { get; private set; }

    public IEnumerable<Feature> Read(string? layer) => Placed(layer).Explaining(Explain);

    public string[] Layers() => Failures.Explaining(() =>
    {
        using var content = InputFile.OpenChecked(file);
        using var parts = new ShapefileParts(file, content);
        return parts.Layers;
    }, Explain);

    private InputException? Explain(Exception failure) => failure switch
    {
        InvalidDataException or EndOfStreamException or NotSupportedException => FileError.At(file, null,
            "The Shapefile is damaged or cut short. Get it again, or open it in QGIS and save it anew."),
        IOException or UnauthorizedAccessException => InputFile.Unreadable(file, failure),
        _ => null,
    };

    private IEnumerable<Feature> Placed(string? layer)
    {
        using var content = InputFile.OpenChecked(file);
        using var parts = new ShapefileParts(file, content);
        parts.Choose(layer);
        Title = parts.Name;
        var georeference = new Georeference(file, remarks);
        var placed = parts.Text(".prj") is { } system
            ? georeference.From(system, Features(parts))
            : georeference.Unstated($"There is no {parts.Name}.prj to name the coordinate system",
                "Ask the sender for that file, or assign the system in QGIS and save the layer anew.", Features(parts));
        foreach (var feature in placed)
            yield return feature;
    }

    private IEnumerable<Feature> Features(ShapefileParts parts)
    {
        using Stream? shapes = parts.Open(".shp"), index = parts.Open(".shx"), rows = parts.Open(".dbf");
        var table = rows is null ? null : new DbaseTable(file, rows, parts.Text(".cpg"), remarks);
        if (table is null)
            remarks.Warn(file, $"There is no {parts.Name}.dbf, so the features have no names or other properties.");
        int number = 0;
        foreach (var record in Records(shapes ?? throw new FileNotFoundException(), index))
        {
            var feature = new Feature(++number, null);
            if (number > FileLimits.LayerFeatures)
                throw Drawing.TooMany(file, "features", FileLimits.LayerFeatures);
            if (number > table?.Count)
                throw Mismatched();
            if (table?.ReadInto(feature) is false)
                continue;
            ReadShape(new(record.Span), feature);
            yield return feature;
        }
        if (number < table?.Count)
            throw Mismatched();

        InputException Mismatched() => FileError.At(file, null, $"{parts.Name}.dbf does not have one row for each "
            + "shape. The files are of different versions, or damaged: get them again.");
    }

    /// <summary>Each is valid until the next is read. The index leads past what edits have left behind.</summary>
    private IEnumerable<ReadOnlyMemory<byte>> Records(Stream shapes, Stream? index)
    {
        byte[] buffer = new byte[1 << 16], head = new byte[8];
        long at = HeaderLength, end = LengthOf(shapes), listed = index is null ? 0 : (LengthOf(index) - at) / 8;
        while (index is null ? at < end : listed-- > 0)
        {
            index?.ReadExactly(head);
            long start = index is null ? at : Bytes(head, 0);
            if (start < at)
                throw FileError.At(file, null, "The shapes are out of order, as after an edit. Save it anew in QGIS.");
            for (; at < start; at += Math.Min(buffer.Length, start - at))
                shapes.ReadExactly(buffer, 0, (int)Math.Min(buffer.Length, start - at));
            shapes.ReadExactly(head);
            long length = Bytes(head, 4);
            if ((at += head.Length + length) > end)
                throw new InvalidDataException();
            if (length > LongestRecord)
                throw Drawing.TooMany(file, "corners in one feature", FileLimits.Corners);
            if (length > buffer.Length)
                buffer = new byte[length];
            shapes.ReadExactly(buffer, 0, (int)length);
            yield return buffer.AsMemory(0, (int)length);
        }
    }

    private static long LengthOf(Stream part)
    {
        var header = new byte[HeaderLength];
        part.ReadExactly(header);
        return BinaryPrimitives.ReadInt32BigEndian(header) == FileCode
            ? Bytes(header, 24)
            : throw new InvalidDataException();
    }

    /// <summary>Lengths and offsets count words of two bytes.</summary>
    private static long Bytes(byte[] header, int at) => 2L * BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(at));

    /// <summary>Types with heights are 10 higher, and with measures 20. Both follow what is read.</summary>
    private void ReadShape(GeometryBytes record, Feature feature)
    {
        const int Box = 32;
        switch (record.Integer())
        {
            case 0:
                break;
            case 1 or 11 or 21:
                record.PointInto(feature);
                break;
            case 8 or 18 or 28:
                record.Take(Box);
                feature.Points.AddRange(record.Path(record.Integer()));
                break;
            case 3 or 13 or 23:
                record.Take(Box);
                feature.Lines.AddRange(Paths(record));
                break;
            case 5 or 15 or 25:
                record.Take(Box);
                feature.Polygons.AddRange(ShapefileRings.Nest(Paths(record)));
                break;
            case 31:
                throw FileError.At(file, null, "The layer holds bodies in 3D (MultiPatch). Save their footprints.");
            default:
                throw new InvalidDataException();
        }
    }

    private static List<Position[]> Paths(GeometryBytes record)
    {
        int parts = record.Count(4), corners = record.Count(16);
        var starts = new GeometryBytes(record.Take(4 * parts));
        List<Position[]> paths = new(parts);
        for (int part = 1, start = parts > 0 ? starts.Integer() : 0; part <= parts; part++)
        {
            int end = part < parts ? starts.Integer() : corners;
            if (record.Path(end - start) is [_, ..] path)
                paths.Add(path);
            start = end;
        }
        return paths;
    }
}
