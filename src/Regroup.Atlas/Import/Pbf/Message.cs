using System.Text;
using Google.Protobuf;

namespace Regroup.Atlas;

/// <summary>
/// Steps through the fields of a Protocol Buffers message. Unlike generated classes it copies nothing, and passes
/// over what is not asked for, which is most of an extract.
/// </summary>
internal struct Message(ArraySegment<byte> bytes)
{
    private readonly CodedInputStream input = Open(bytes);

    public int Field { get; private set; }

    /// <summary>The field's value, if it is a number.</summary>
    public long Number { get; private set; }

    /// <summary>The field's value, if it is text, a message or a packed list.</summary>
    public ArraySegment<byte> Bytes { get; private set; }

    public readonly long Signed => Unzigzag(Number);

    public readonly string Text => Encoding.UTF8.GetString(Bytes);

    public bool Next()
    {
        uint tag = input.ReadTag();
        if (tag == 0)
            return false;
        (Field, Number, Bytes) = (WireFormat.GetTagFieldNumber(tag), 0, ArraySegment<byte>.Empty);
        var type = WireFormat.GetTagWireType(tag);
        if (type == WireFormat.WireType.Varint)
        {
            Number = input.ReadInt64();
            return true;
        }
        int start = (int)input.Position;
        input.SkipLastField();
        if (type == WireFormat.WireType.LengthDelimited)
        {
            start += 1 + bytes.Array.AsSpan(start).IndexOfAnyInRange((byte)0, (byte)0x7F);
            Bytes = new(bytes.Array!, start, (int)input.Position - start);
        }
        return true;
    }

    public static long[] Numbers(ArraySegment<byte> packed)
    {
        int count = 0;
        foreach (byte part in packed.AsSpan())
            count += ~part >> 7 & 1;
        if (count == 0)
            return [];
        var numbers = new long[count];
        var list = Open(packed);
        for (int at = 0; at < count; at++)
            numbers[at] = list.ReadInt64();
        return numbers;
    }

    /// <summary>Reads a list in which each number is stored as its difference from the last.</summary>
    public static long[] Sums(ArraySegment<byte> packed)
    {
        long[] numbers = Numbers(packed);
        long sum = 0;
        foreach (ref long number in numbers.AsSpan())
            number = sum += Unzigzag(number);
        return numbers;
    }

    private static long Unzigzag(long number) => (number >>> 1) ^ -(number & 1);

    private static CodedInputStream Open(ArraySegment<byte> bytes) => new(bytes.Array ?? [], bytes.Offset, bytes.Count);
}
