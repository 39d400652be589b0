namespace Regroup.Atlas;

/// <summary>An order of points in which near ones mostly follow each other.</summary>
internal static class ZCurve
{
    /// <summary>Interleaves the bits of two coordinates, which count whole steps from 0.</summary>
    public static ulong Key(double x, double y) => Spread((uint)x) | Spread((uint)y) << 1;

    private static ulong Spread(ulong bits)
    {
        bits = (bits | bits << 16) & 0x0000FFFF0000FFFF;
        bits = (bits | bits << 8) & 0x00FF00FF00FF00FF;
        bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0F;
        bits = (bits | bits << 2) & 0x3333333333333333;
        return (bits | bits << 1) & 0x5555555555555555;
    }
}
