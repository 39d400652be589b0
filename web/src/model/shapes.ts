import type { Place } from "./mission";

export const isLine = ({ shape }: Place) => shape?.type === "LineString" || shape?.type === "MultiLineString";

/** The rings or the lines of a place, each a list of [longitude, latitude]. */
export function pathsOf({ shape }: Place) {
  if (!shape) return [];
  const parts = shape.type.startsWith("Multi") ? shape.coordinates : [shape.coordinates];
  return (shape.type.endsWith("Polygon") ? parts.flat() : parts) as number[][][];
}

/** The mean longitude, taken round the globe: that of 179° and -179° is 180°. */
export function meridianOf(places: Place[]) {
  const angles = places.flatMap(({ lon }) => (lon === undefined ? [] : (lon * Math.PI) / 180));
  const sum = (part: (angle: number) => number) => angles.reduce((total, angle) => total + part(angle), 0);
  return (Math.atan2(sum(Math.sin), sum(Math.cos)) * 180) / Math.PI;
}
