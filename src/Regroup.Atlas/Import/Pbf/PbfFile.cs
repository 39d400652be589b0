using System.Buffers.Binary;
using System.IO.Compression;
using Microsoft.Win32.SafeHandles;
using Regroup.Formats;

namespace Regroup.Atlas;

/// <summary>Where a packed block lies in the file.</summary>
internal sealed record Blob(string Type, long Offset, int Length)
{
    /// <summary>What it may hold. A first reading narrows this down, so that later ones can pass it over.</summary>
    public OsmKinds Kinds { get; set; } = OsmKinds.Nodes | OsmKinds.Ways | OsmKinds.Relations;
}

/// <summary>The container, as in fileformat.proto: a row of blocks, each packed by itself.</summary>
internal sealed class PbfFile(string path) : IDisposable
{
    public const string Repack = "Write it anew with: osmium cat FILE -o region.osm.pbf";

    private const int MostBytes = ExtractLimits.BlockMegabytes << 20;

    private readonly SafeFileHandle handle =
        File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private long unpacked;

    public long Length => RandomAccess.GetLength(handle);

    public void Dispose() => handle.Dispose();

    public List<Blob> Blobs()
    {
        List<Blob> blobs = [];
        for (long at = 0, end = Length; at < end; at = blobs[^1].Offset + blobs[^1].Length)
        {
            int headerLength = BinaryPrimitives.ReadInt32BigEndian(Read(at, 4));
            if (headerLength is <= 0 or > ExtractLimits.BlockHeaderBytes)
                throw new InvalidDataException();
            var (type, length) = ("", 0L);
            for (var header = new Message(Read(at + 4, headerLength)); header.Next();)
            {
                type = header.Field == 1 ? header.Text : type;
                length = header.Field == 3 ? header.Number : length;
            }
            // The format allows for other types, but none is in use: to pass over one would hide damage.
            if (type is not ("OSMHeader" or "OSMData"))
                throw new InvalidDataException();
            blobs.Add(new(type, at + 4 + headerLength, BlockSize(length)));
            if (blobs[^1].Offset + length > end)
                throw new EndOfStreamException();
            if (blobs.Count > ExtractLimits.Blocks)
                throw Refusal($"The extract has more blocks than the limit of {ExtractLimits.Blocks}. {Repack}");
        }
        return blobs;
    }

    public ArraySegment<byte> Unpack(Blob blob)
    {
        ArraySegment<byte> packed = default;
        int size = 0;
        for (var field = new Message(Read(blob.Offset, blob.Length)); field.Next();)
        {
            switch (field.Field)
            {
                case 1:
                    return field.Bytes;
                case 2:
                    size = BlockSize(field.Number);
                    break;
                case 3:
                    packed = field.Bytes;
                    break;
                case >= 4 and <= 7:
                    string method = field.Field switch { 4 => "LZMA", 5 => "bzip2", 6 => "LZ4", _ => "Zstandard" };
                    throw Refusal($"The extract is packed with {method}, and only zlib is read. {Repack}");
            }
        }
        if (Interlocked.Add(ref unpacked, size) > MostBytes + ExtractLimits.Expansion * Length)
            throw Refusal($"The extract unpacks to more than the limit of {ExtractLimits.Expansion} times its size.");
        using var zlib = new ZLibStream(
            new MemoryStream(packed.Array ?? [], packed.Offset, packed.Count), CompressionMode.Decompress);
        // Asking for one byte more reads on to the checksum.
        var bytes = GC.AllocateUninitializedArray<byte>(size + 1);
        return size > 0 && zlib.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == size
            ? new(bytes, 0, size)
            : throw new InvalidDataException();
    }

    public byte[] Read(long offset, int length)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(length);
        for (int done = 0, count; done < length; done += count)
        {
            if ((count = RandomAccess.Read(handle, bytes.AsSpan(done), offset + done)) == 0)
                throw new EndOfStreamException();
        }
        return bytes;
    }

    private int BlockSize(long stated) => stated switch
    {
        <= 0 => throw new InvalidDataException(),
        > MostBytes => throw Refusal(
            $"A block is larger than the limit of {ExtractLimits.BlockMegabytes} MB. The extract may be damaged."),
        _ => (int)stated,
    };

    private InputException Refusal(string message) => FileError.At(path, null, message);
}
