import * as L from "leaflet";
import { useRef, useState } from "preact/hooks";
import type { Corner } from "../drawing/api";
import { REACH, useSketch } from "../drawing/useSketch";
import type { Topic } from "../events/EventDialog";
import { BLOCKED } from "../events/roadKinds";
import type { Spot } from "./spot";

/** A click near a route means that route's road, and not a lane beside it. */
function snapped(map: L.Map, at: L.LatLng) {
  const click = map.project(at);
  let nearest = { point: click, distance: REACH };
  map.eachLayer((layer) => {
    if (!(layer instanceof L.Polyline && layer.options.className?.split(" ").includes("route"))) return;
    const paths = layer.getLatLngs();
    for (const path of (Array.isArray(paths[0]) ? paths : [paths]) as L.LatLng[][]) {
      // A line of two points is a flight, or the walk from the road.
      const points = path.length > 2 ? path.map((corner) => map.project(corner)) : [];
      for (const [i, end] of points.slice(1).entries()) {
        const point = L.LineUtil.closestPointOnSegment(click, points[i]!, end);
        if (point.distanceTo(click) < nearest.distance) nearest = { point, distance: point.distanceTo(click) };
      }
    }
  });
  return map.unproject(nearest.point);
}

/** "Close a road", and the pointing that follows it: at one road, or round an area. */
export function Pointer({ map, ask }: { map: L.Map; ask: (topic: Topic) => void }) {
  const [mode, setMode] = useState<"road" | "area">();
  const [corners, setCorners] = useState<Corner[]>([]);
  const first = useRef<HTMLButtonElement>(null);

  function begin(next?: typeof mode) {
    setMode(next);
    setCorners([]);
    first.current!.focus();
  }

  function finish(spot?: Spot) {
    begin(undefined);
    ask({ kind: BLOCKED, spot });
  }

  const closeArea = useSketch(map, {
    figure: mode === "road" ? "point" : mode,
    corners,
    className: "blocked-area",
    snap: mode === "road" ? (at) => snapped(map, at) : undefined,
    onCorners: setCorners,
    onDone: (path) => finish(mode === "road" ? { lon: path[0]![0]!, lat: path[0]![1]! } : { polygons: [[path]] }),
    onCancel: () => begin(undefined),
  });

  return (
    <div class={`road-pointer ${mode ? "active" : ""}`}>
      <p role="status">
        {mode === "road" && "Point at the road that is closed."}
        {mode === "area" && "Point at each corner of the area."}
      </p>
      <button ref={first} onClick={() => begin(mode ? undefined : "road")}>
        {mode ? "Cancel" : "Close a road"}
      </button>
      {mode === "road" && <button onClick={() => begin("area")}>Draw an area</button>}
      {mode === "road" && <button onClick={() => finish()}>Position or file</button>}
      {mode === "area" && (
        <button class="primary" disabled={!closeArea} onClick={closeArea}>
          Close this area
        </button>
      )}
    </div>
  );
}
