import { VectorTile } from "@mapbox/vector-tile";
import { PbfReader } from "pbf";
import { has, kindOf, rankOf, type Kind } from "./schema";

/** The width of a sheet in its own units, and in pixels at its own zoom. */
export const SIDE = 512;

export interface Point {
  x: number;
  y: number;
}

/** A settlement's name, or that of a road or river along a straight stretch. The lowest rank is written first. */
export interface Name {
  text: string;
  rank: number;
  from: Point;
  to?: Point;
  isWater?: boolean;
}

export type Stroke = Kind | `${Kind} ${"bridge" | "tunnel"}`;

/** A tile, ready to be drawn. */
export interface Sheet {
  paths: Map<Stroke, Path2D>;
  names: Name[];
}

const NAMED: Kind[] = ["river", "trunk", "primary", "secondary", "minor", "stream", "service"];
const FIRST_LINE_RANK = 10;

/** The parts of a line that hardly bend. */
function stretchesOf(line: Point[]) {
  const heading = (i: number) => Math.atan2(line[i + 1]!.y - line[i]!.y, line[i + 1]!.x - line[i]!.x);
  const stretches: { from: Point; to: Point }[] = [];
  for (let first = 0, last = 1; last < line.length; last++) {
    if (last < line.length - 1 && Math.cos(heading(last) - heading(first)) > 0.95) continue;
    stretches.push({ from: line[first]!, to: line[last]! });
    first = last;
  }
  return stretches;
}

export function sheetOf(bytes: Uint8Array): Sheet {
  const { paths, names }: Sheet = { paths: new Map(), names: [] };
  for (const [layerName, layer] of Object.entries(new VectorTile(new PbfReader(bytes)).layers)) {
    const scale = SIDE / layer.extent;
    for (let i = 0; i < layer.length; i++) {
      const feature = layer.feature(i);
      const { properties, type } = feature;
      const text = String(properties.name ?? properties["name:latin"] ?? properties.ref ?? "");
      const parts = () =>
        feature.loadGeometry().map((part) => part.map(({ x, y }) => ({ x: x * scale, y: y * scale })));
      if (type === 1) {
        const rank = rankOf(layerName, properties);
        if (text && rank >= 0) for (const from of parts().flat()) names.push({ text, rank, from });
        continue;
      }

      const kind = kindOf(layerName, properties, type === 3);
      if (!kind) continue;
      const level = type === 2 && (["bridge", "tunnel"] as const).find((what) => has(properties, what));
      const stroke: Stroke = level ? `${kind} ${level}` : kind;
      const path = paths.get(stroke) ?? paths.set(stroke, new Path2D()).get(stroke)!;
      for (const part of parts()) {
        // This layer repeats the roads, for their names alone.
        if (layerName !== "transportation_name") part.forEach(({ x, y }, at) => path[at ? "lineTo" : "moveTo"](x, y));
        if (!text || !NAMED.includes(kind)) continue;
        const name = {
          text,
          rank: FIRST_LINE_RANK + NAMED.indexOf(kind),
          isWater: kind === "river" || kind === "stream",
        };
        for (const stretch of stretchesOf(part)) names.push({ ...name, ...stretch });
      }
    }
  }
  return { paths, names };
}
