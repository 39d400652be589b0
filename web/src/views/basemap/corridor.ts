import * as L from "leaflet";
import type { Point } from "./sheet";

/** In pixels. A point counts as near in a line's own cell, and in those around it. */
const CELL = 4;
const AROUND = [-CELL, 0, CELL];

const cellOf = (x: number, y: number) => Math.floor(x / CELL) * 10_000 + Math.floor(y / CELL);

/** Tells whether a point of the view lies near any of the lines. */
export function corridorOf(map: L.Map, lines: L.LatLng[][]) {
  const view = L.bounds([0, 0], map.getSize());
  const cells = new Set<number>();
  for (const line of lines) {
    const points = line.map((at) => map.latLngToContainerPoint(at));
    for (let i = 1; i < points.length; i++) {
      const [from, to] = L.LineUtil.clipSegment(points[i - 1]!, points[i]!, view) || [];
      if (!from || !to) continue;
      const steps = Math.ceil(from.distanceTo(to) / CELL);
      for (let step = 0; step < steps; step++)
        cells.add(cellOf(from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps));
    }
  }
  return ({ x, y }: Point) => AROUND.some((right) => AROUND.some((down) => cells.has(cellOf(x + right, y + down))));
}
