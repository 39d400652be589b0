using System.Buffers.Binary;

namespace Regroup.Formats;

/// <summary>Reads the numbers of a binary geometry. Damage gets an <see cref="InvalidDataException"/>.</summary>
internal ref struct GeometryBytes(ReadOnlySpan<byte> bytes)
{
    private ReadOnlySpan<byte> rest = bytes;

    public bool IsBigEndian { get; set; }

    public ReadOnlySpan<byte> Take(int count)
    {
        var taken = (uint)count <= rest.Length ? rest[..count] : throw new InvalidDataException();
        rest = rest[count..];
        return taken;
    }

    public int Integer() =>
        IsBigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4)) : BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    /// <summary>A number of things, for which there must be room.</summary>
    public int Count(int bytesEach) =>
        Integer() is >= 0 and var count && count <= rest.Length / bytesEach ? count : throw new InvalidDataException();

    /// <param name="extras">How many numbers follow each position, such as its height.</param>
    public Position[] Path(int count, int extras = 0)
    {
        var path = (uint)count <= rest.Length / 16 ? new Position[count] : throw new InvalidDataException();
        for (int i = 0; i < count; i++)
        {
            path[i] = new(Number(), Number());
            Take(8 * extras);
        }
        return path;
    }

    /// <summary>Adds a point, unless it is empty, which is written as no number or the lowest.</summary>
    public void PointInto(Feature feature, int extras = 0)
    {
        if (Path(1, extras)[0] is { Lon: > -1e38 } point)
            feature.Points.Add(point);
    }

    private double Number() =>
        IsBigEndian ? BinaryPrimitives.ReadDoubleBigEndian(Take(8)) : BinaryPrimitives.ReadDoubleLittleEndian(Take(8));
}
