namespace Regroup.Research;

internal static class Hypervolume
{
    /// <summary>
    /// The exact volume that the points dominate up to the reference, for one to three minimised objectives.
    /// Points that are dominated, repeated or not better than the reference on every objective add nothing.
    /// </summary>
    public static double Of(IReadOnlyList<double[]> points, double[] reference)
    {
        ArgumentOutOfRangeException.ThrowIfZero(reference.Length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(reference.Length, 3);

        // Each point spans a box with the reference. A missing objective gives the box a side of 1.
        double Side(double[] point, int axis) => axis < reference.Length ? reference[axis] - point[axis] : 1;
        var boxes = points
            .Select(point => (Width: Side(point, 0), Height: Side(point, 1), Depth: Side(point, 2)))
            .Where(box => box is { Width: > 0, Height: > 0, Depth: > 0 })
            .OrderByDescending(box => box.Depth);

        // Whatever a box adds to the cross-section of the deeper ones, it adds over its whole depth.
        var section = new Staircase();
        return boxes.Sum(box => section.Add(box.Width, box.Height) * box.Depth);
    }

    /// <summary>The union of rectangles with a corner at the origin, as steps that grow wider and lower.</summary>
    private sealed class Staircase
    {
        private readonly List<double> widths = [0, double.PositiveInfinity];
        private readonly List<double> heights = [double.PositiveInfinity, 0];

        /// <returns>The area gained.</returns>
        public double Add(double width, double height)
        {
            var found = widths.BinarySearch(width);
            var next = found < 0 ? ~found : found;
            if (heights[next] >= height)
            {
                return 0;
            }

            var first = next;
            var gained = (width - widths[first - 1]) * (height - heights[first]);
            while (heights[first - 1] <= height)
            {
                first--;
                gained += (widths[first] - widths[first - 1]) * (height - heights[first]);
            }

            var covered = next - first + (found < 0 ? 0 : 1);
            widths.RemoveRange(first, covered);
            heights.RemoveRange(first, covered);
            widths.Insert(first, width);
            heights.Insert(first, height);
            return gained;
        }
    }
}
