namespace Regroup.Atlas;

/// <summary>How large an extract may be. See docs/commander/roads.md.</summary>
internal static class ExtractLimits
{
    public const int Gigabytes = 8;

    /// <summary>The format's own limits.</summary>
    public const int BlockMegabytes = 32, BlockHeaderBytes = 64 << 10;

    public const int Blocks = 1_000_000;

    /// <summary>How many times its size a file may unpack to, beyond one block. Real ones stay below five.</summary>
    public const int Expansion = 30;

    /// <summary>Inside the box that is read. Each takes 16 bytes, and twice that for a moment.</summary>
    public const int Nodes = 40_000_000;

    /// <summary>The points of all roads and paths inside the box.</summary>
    public const int RoadPoints = 30_000_000;
}
