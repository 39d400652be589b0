using System.Runtime.ExceptionServices;
using System.Security.Cryptography;
using Google.Protobuf;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>An .osm.pbf file. It is not held open, and is safe across threads.</summary>
internal sealed class Extract
{
    private const string FetchAgain = "Download or copy it again.";

    private readonly List<Blob> blobs;

    private Extract(string path, PbfFile file)
    {
        Path = path;
        if (file.Length > (long)ExtractLimits.Gigabytes << 30)
        {
            throw FileError.At(path, null, $"The extract is larger than the limit of {ExtractLimits.Gigabytes} GB. "
                + "Take that of a smaller region.");
        }
        blobs = file.Blobs();
        Bounds = ReadHeader(file.Unpack(blobs[0]));
        Fingerprint = FingerprintOf(file);
        blobs.RemoveAll(blob => blob.Type != "OSMData");
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>Sixteen hexadecimal digits that follow from the content alone.</summary>
    public string Fingerprint { get; }

    /// <summary>What the file says that it covers, if it does.</summary>
    public Box? Bounds { get; }

    /// <exception cref="InputException">It is no extract, is cut short, or cannot be read.</exception>
    public static Extract Open(string path) => Guarded(path, () =>
    {
        CheckKind(path);
        using var file = new PbfFile(path);
        return new Extract(path, file);
    });

    /// <param name="progress">Gets shares that rise to 1, from any thread but one at a time.</param>
    /// <exception cref="InputException">The extract is damaged, or holds too much inside the box.</exception>
    public RoadGraph ReadRoads(
        Box? clip = null, Action<double>? progress = null, CancellationToken cancellation = default) =>
        RoadImport.Read(this, clip, progress, cancellation);

    /// <summary>Reads every block that holds any of these kinds, on all cores.</summary>
    /// <returns>What was made of each, in the file's order.</returns>
    public T[] Scan<T>(OsmKinds kinds, Func<OsmBlock, T> read, Action<double>? progress, CancellationToken cancellation)
        where T : class => Guarded(Path, () =>
    {
        using var file = new PbfFile(Path);
        var chosen = blobs.FindAll(blob => (blob.Kinds & kinds) != 0);
        var results = new T?[chosen.Count];
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        int done = 0;
        try
        {
            Parallel.For(0, chosen.Count, options, index =>
            {
                var block = new OsmBlock(file.Unpack(chosen[index]));
                chosen[index].Kinds = block.Kinds;
                results[index] = (block.Kinds & kinds) != 0 ? read(block) : null;
                lock (results)
                    progress?.Invoke((double)++done / chosen.Count);
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
        return results.OfType<T>().ToArray();
    });

    public InputException TooLarge(string limit) => FileError.At(Path, null,
        $"The mission's region holds more than the limit of {limit}. Split the mission, or keep only the roads with: "
        + "osmium tags-filter FILE w/highway w/route=ferry r/type=restriction -o roads.osm.pbf");

    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw error switch
            {
                EndOfStreamException => FileError.At(path, null, $"The extract is cut short. {FetchAgain}"),
                InvalidDataException or InvalidProtocolBufferException =>
                    FileError.At(path, null, $"The extract is damaged. {FetchAgain}"),
                _ => InputFile.Unreadable(path, error),
            };
        }
    }

    private static void CheckKind(string path)
    {
        using var stream = InputFile.Open(path);
        if (!stream.CanSeek)
            throw FileError.At(path, null, "An extract is read more than once, so it cannot be a pipe. Name a file.");
        if (FileKind.InsteadOfExtract(path, stream) is { } kind)
            throw FileError.At(path, null, kind);
    }

    /// <summary>Of a large file it takes the sizes of all blocks, which any edit changes, and 256 samples.</summary>
    private string FingerprintOf(PbfFile file)
    {
        const int Sample = 64 << 10;
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var blob in blobs)
            hash.AppendData(BitConverter.GetBytes(blob.Length));
        for (long at = 0, end = file.Length; at < end; at += Math.Max(Sample, end / 256))
            hash.AppendData(file.Read(at, (int)Math.Min(Sample, end - at)));
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
    }

    private Box? ReadHeader(ArraySegment<byte> bytes)
    {
        var sides = new double[5];
        for (var header = new Message(bytes); header.Next();)
        {
            if (header.Field == 1)
            {
                for (var side = new Message(header.Bytes); side.Next() && side.Field < sides.Length;)
                    sides[side.Field] = side.Signed / 1e9;
            }
            else if (Obstacle(header.Field, header.Text) is { } obstacle)
            {
                throw FileError.At(Path, null, obstacle);
            }
        }
        return sides is [_, >= -180 and <= 180, >= -180 and <= 180, <= 90 and var north, >= -90 and var south]
            && south < north ? new(sides[1], south, sides[2], north) : null;
    }

    /// <summary>Field 4 lists the features that a reader must have, and 5 the others.</summary>
    private static string? Obstacle(int field, string feature) => (field, feature) switch
    {
        (5, "LocationsOnWays") => "This extract keeps its coordinates in its ways, where they are not read. "
            + "Use the one that it was made from.",
        (not 4, _) or (_, "OsmSchema-V0.6" or "DenseNodes") => null,
        (_, "HistoricalInformation") => "This is a history file, with every past version of the map. "
            + "Take today's with: osmium time-filter FILE -o region.osm.pbf",
        _ => $"The extract needs the feature '{FileError.Excerpt(feature)}', which is not read. {PbfFile.Repack}",
    };
}
