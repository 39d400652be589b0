/** Where a road is blocked: at a point, or in an area whose corners are [longitude, latitude]. */
export type Spot = { lat: number; lon: number } | { polygons: number[][][][] };

function polygonsIn(item?: GeoJSON.GeoJSON | null): number[][][][] {
  switch (item?.type) {
    case "FeatureCollection":
      return item.features.flatMap(polygonsIn);
    case "Feature":
      return polygonsIn(item.geometry);
    case "GeometryCollection":
      return item.geometries.flatMap(polygonsIn);
    case "Polygon":
      return [item.coordinates];
    case "MultiPolygon":
      return item.coordinates;
    default:
      return [];
  }
}

/** All the polygons of a GeoJSON file. The server checks their corners. */
export async function readArea(file: File) {
  const polygons = await file
    .text()
    .then((text) => polygonsIn(JSON.parse(text)))
    .catch(() => Promise.reject(new Error(`${file.name} is not GeoJSON. Export the area as that, in WGS 84.`)));
  if (!Array.isArray(polygons) || polygons.length === 0)
    throw new Error(`${file.name} has no polygon. Points and lines enclose no roads.`);
  return polygons;
}
