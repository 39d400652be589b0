using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Regroup.Atlas.Routing;

/// <summary>Keeps a network as its arrays lie in memory, each with its length and a checksum.</summary>
internal static class NetworkFile
{
    /// <summary>Raise the number when the arrays change, or the vertices of a <see cref="TurnGraph"/>.</summary>
    private static ReadOnlySpan<byte> Layout => "Regroup roads 1\n"u8;

    public static void Write(Stream stream, RoadGraph graph, int[][] orders)
    {
        stream.Write(Layout);
        Put([graph.Junctions]);
        Put(graph.From);
        Put(graph.To);
        Put(graph.FirstPoint);
        Put(graph.Lat);
        Put(graph.Lon);
        Put(graph.Metres);
        Put(graph.Traits);
        Put(graph.Name);
        Put(Array.ConvertAll(graph.Names, name => name.Length));
        Put(string.Concat(graph.Names).ToCharArray());
        Put([orders.Length]);
        foreach (var (forward, backward, bans) in graph.Passabilities)
        {
            Put(forward);
            Put(backward);
            Put(bans);
        }
        foreach (int[] order in orders) Put(order);

        void Put<T>(T[] array) where T : unmanaged
        {
            var bytes = MemoryMarshal.AsBytes(array.AsSpan());
            stream.Write(MemoryMarshal.AsBytes([array.Length, ~array.Length, Checksum(bytes)]));
            stream.Write(bytes);
        }
    }

    public static (RoadGraph Graph, int[][] Orders) Read(Stream stream)
    {
        if (!Layout.SequenceEqual(Raw<byte>(Layout.Length)))
        {
            throw new InvalidDataException("These are not roads that this version of Regroup has imported.");
        }
        var graph = new RoadGraph
        {
            Junctions = Take<int>()[0],
            From = Take<int>(),
            To = Take<int>(),
            FirstPoint = Take<int>(),
            Lat = Take<int>(),
            Lon = Take<int>(),
            Metres = Take<float>(),
            Traits = Take<RoadTraits>(),
            Name = Take<int>(),
            Names = Split(Take<int>(), Take<char>()),
            Passabilities = Array.ConvertAll(
                new int[Take<int>()[0]], _ => new Passability(Take<int>(), Take<int>(), Take<TurnBan>())),
        };
        return (graph, Array.ConvertAll(graph.Passabilities, _ => Take<int>()));

        T[] Take<T>() where T : unmanaged
        {
            int[] head = Raw<int>(3);
            if (head[0] != ~head[1] || (uint)head[0] > int.MaxValue / Unsafe.SizeOf<T>()) throw Damaged();
            var array = Raw<T>(head[0]);
            return Checksum(MemoryMarshal.AsBytes(array.AsSpan())) == head[2] ? array : throw Damaged();
        }

        T[] Raw<T>(int count) where T : unmanaged
        {
            var array = new T[count];
            var bytes = MemoryMarshal.AsBytes(array.AsSpan());
            return stream.ReadAtLeast(bytes, bytes.Length, false) == bytes.Length ? array : throw Damaged();
        }
    }

    private static InvalidDataException Damaged() => new("The imported roads are damaged.");

    private static string[] Split(int[] lengths, char[] text)
    {
        int end = 0;
        return Array.ConvertAll(lengths, length => new string(text, (end += length) - length, length));
    }

    private static int Checksum(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes)) sum = BitOperations.Crc32C(sum, word);
        foreach (byte rest in bytes[^(bytes.Length % 8)..]) sum = BitOperations.Crc32C(sum, rest);
        return (int)sum;
    }
}
