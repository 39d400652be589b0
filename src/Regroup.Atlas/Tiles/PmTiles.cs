using System.Buffers.Binary;
using System.IO.Compression;
using System.Text.Json;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Version 3 of PMTiles: a header, and directories that list the tiles along a Hilbert curve.</summary>
internal sealed class PmTiles : TileFile
{
    private const int HeaderBytes = 127, MostDepth = 4;

    /// <summary>Where the header has the offset and the length of each section.</summary>
    private const int Root = 8, Metadata = 24, Leaves = 40, Tiles = 56;

    private const int DirectoryPacking = 97, TilePacking = 98;

    private readonly byte[] header = new byte[HeaderBytes];
    private readonly Entry[] root;

    public PmTiles(string path) : base(path)
    {
        using var file = File.OpenRead(path);
        file.ReadExactly(header);
        if (!header.StartsWith("PMTiles\u0003"u8))
            throw FileError.At(path, null, "Only version 3 of PMTiles is read. Change it with: pmtiles convert");
        foreach (int section in (int[])[Root, Metadata, Leaves, Tiles])
        {
            Require(Number(section) >= 0 && Number(section + 8) >= 0);
            if (Number(section + 8) > file.Length - Number(section))
                throw new EndOfStreamException();
        }
        if (header[DirectoryPacking] > 3 || header[TilePacking] > 3)
            throw FileError.At(path, null, "The map is packed in a way that is not read. Take one packed with gzip.");
        MediaType = header[99] switch
        {
            1 => Vector,
            2 => "image/png",
            3 => "image/jpeg",
            4 => "image/webp",
            5 => "image/avif",
            _ => throw FileError.At(path, null, "The map holds neither Mapbox vector tiles nor pictures."),
        };
        (MinZoom, MaxZoom) = (header[100], header[101]);
        Bounds = Degrees(106) < Degrees(114) ? new(Degrees(102), Degrees(106), Degrees(110), Degrees(114)) : null;
        root = DirectoryOf(Part(file, Root, 0, Number(Root + 8)));

        byte[] json = Part(file, Metadata, 0, Number(Metadata + 8));
        using var metadata = JsonDocument.Parse(json is [] ? "{}"u8.ToArray() : json);
        CheckLayers(metadata.RootElement);
        Credit(metadata.RootElement.TryGetProperty("attribution", out var credit) ? credit.GetString() : null);
    }

    /// <summary>The tiles of all coarser zooms come first.</summary>
    public static long IdOf(Tile tile)
    {
        var (id, x, y) = (((1L << 2 * tile.Zoom) - 1) / 3, tile.X, tile.Y);
        for (int half = 1 << tile.Zoom >> 1; half > 0; half >>= 1)
        {
            var (east, south) = ((x & half) != 0, (y & half) != 0);
            id += (long)half * half * (east ? south ? 2 : 3 : south ? 1 : 0);
            if (!south)
                (x, y) = east ? (~y, ~x) : (y, x);
        }
        return id;
    }

    protected override byte[]? Find(Tile tile)
    {
        using var file = File.OpenRead(Path);
        var (id, directory) = (IdOf(tile), root);
        for (int depth = 0; depth < MostDepth; depth++)
        {
            if (Array.FindLastIndex(directory, entry => entry.Id <= id) is not (>= 0 and var index))
                return null;
            var (first, run, offset, length) = directory[index];
            if (run > 0)
                return id - first < run ? Part(file, Tiles, offset, length) : null;
            directory = DirectoryOf(Part(file, Leaves, offset, length));
        }
        throw new InvalidDataException();
    }

    /// <summary>It holds the ids of all entries, then their runs, their lengths and their offsets.</summary>
    private static Entry[] DirectoryOf(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        int count = reader.Read7BitEncodedInt();
        Require(count >= 0 && count <= bytes.Length / 4);
        long[] Column() => [.. Enumerable.Range(0, count).Select(_ => reader.Read7BitEncodedInt64())];
        long[] steps = Column(), runs = Column(), lengths = Column(), offsets = Column();
        var (entries, last) = (new Entry[count], default(Entry));
        for (int at = 0; at < count; at++)
        {
            long offset = offsets[at] == 0 ? last.Offset + last.Length : offsets[at] - 1;
            entries[at] = last = new(last.Id + steps[at], runs[at], offset, lengths[at]);
        }
        return entries;
    }

    private byte[] Part(FileStream file, int section, long offset, long length)
    {
        Require(length is >= 0 and <= MostBytes && offset >= 0 && offset <= Number(section + 8) - length);
        byte[] bytes = new byte[length];
        file.Position = Number(section) + offset;
        file.ReadExactly(bytes);
        return header[section == Tiles ? TilePacking : DirectoryPacking] switch
        {
            2 => Gunzip(bytes),
            3 => Unpack(new BrotliStream(new MemoryStream(bytes), CompressionMode.Decompress)),
            _ => bytes,
        };
    }

    private long Number(int at) => BinaryPrimitives.ReadInt64LittleEndian(header.AsSpan(at));

    private double Degrees(int at) => BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(at)) / 1e7;

    /// <param name="Run">How many tiles in a row have these bytes, or 0 if they are a further directory.</param>
    private readonly record struct Entry(long Id, long Run, long Offset, long Length);
}
