import * as L from "leaflet";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Topic } from "../events/EventDialog";
import { BLOCKED } from "../events/roadKinds";
import type { Spot } from "./areas";

/** In pixels. A click this near to a route means that route's road, and not a lane beside it. */
const REACH = 10;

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
  const [corners, setCorners] = useState<L.LatLng[]>([]);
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

  function closeArea() {
    const ring = [...corners, corners[0]!].map((at) => at.wrap()).map(({ lng, lat }) => [lng, lat]);
    finish({ polygons: [[ring.map((corner) => corner.map((degrees) => Number(degrees.toFixed(6))))]] });
  }

  function onClick({ latlng }: L.LeafletMouseEvent) {
    const isOn = (corner?: L.LatLng) => corner && map.project(corner).distanceTo(map.project(latlng)) < REACH;
    if (mode === "road") {
      const { lat, lng } = snapped(map, latlng).wrap();
      finish({ lat, lon: lng });
    } else if (!isOn(corners[0]) && !isOn(corners.at(-1))) setCorners([...corners, latlng]);
    else if (corners.length > 2) closeArea();
  }

  useLayoutEffect(() => {
    if (!mode) return;
    const onKey = (event: KeyboardEvent) => event.key === "Escape" && begin(undefined);
    map.on("click", onClick).doubleClickZoom.disable();
    map.getContainer().classList.add("pointing");
    addEventListener("keydown", onKey);
    return () => {
      map.off("click", onClick).doubleClickZoom.enable();
      map.getContainer().classList.remove("pointing");
      removeEventListener("keydown", onKey);
    };
  });

  useEffect(() => {
    const style = { className: "blocked-area", interactive: false };
    const dots = corners.map((corner) => L.circleMarker(corner, { ...style, radius: 4 }));
    const sketch = L.layerGroup(corners.length > 0 ? [L.polygon(corners, style), ...dots] : []).addTo(map);
    return () => void sketch.remove();
  }, [map, corners]);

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
        <button class="primary" disabled={corners.length < 3} onClick={closeArea}>
          Close this area
        </button>
      )}
    </div>
  );
}
