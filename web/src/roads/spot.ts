/** Where a road is blocked: at a point, or in an area whose corners are [longitude, latitude]. */
export type Spot = { lat: number; lon: number } | { polygons: number[][][][] };
