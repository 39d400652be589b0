import * as L from "leaflet";
import { useLayoutEffect } from "preact/hooks";
import { beside } from "../views/leaflet";
import type { Corner } from "./api";

/** In pixels. A click this near to something means that thing. */
export const REACH = 10;

const LEAST = { point: 1, line: 2, area: 3 };

export type Figure = keyof typeof LEAST;

/** To about a decimetre. */
export const cornerOf = (at: L.LatLng): Corner => [at.wrap().lng, at.lat].map((degrees) => Number(degrees.toFixed(6)));

/**
 * Takes the corners of a figure from clicks on the map, or from Enter at its middle. The first or the last corner once
 * more ends it, Backspace takes one back, and Escape gives up.
 * @returns What ends the figure, once it has corners enough.
 */
export function useSketch(
  map: L.Map | undefined,
  sketch: {
    figure?: Figure;
    corners: Corner[];
    className: string;
    snap?: (at: L.LatLng) => L.LatLng;
    onCorners: (corners: Corner[]) => void;
    /** An area's last corner is its first again. */
    onDone: (corners: Corner[]) => void;
    onCancel: () => void;
  },
) {
  const { figure, corners, className, onCorners, onDone } = sketch;
  const finish =
    figure && corners.length >= LEAST[figure]
      ? () => onDone(figure === "area" ? [...corners, corners[0]!] : corners)
      : undefined;

  useLayoutEffect(() => {
    if (!map || !figure) return;
    function point(at: L.LatLng) {
      const isOn = (corner?: Corner) =>
        corner && map!.project(beside(at.lng, corner)).distanceTo(map!.project(at)) < REACH;
      const corner = cornerOf(sketch.snap?.(at) ?? at);
      if (figure === "point") onDone([corner]);
      else if (isOn(corners.at(-1)) || (figure === "area" && isOn(corners[0]))) finish?.();
      else onCorners([...corners, corner]);
    }
    const onClick = ({ latlng }: L.LeafletMouseEvent) => point(latlng);
    function onKey({ key, target }: KeyboardEvent) {
      if ((target as Element).closest?.("dialog")) return;
      if (key === "Escape") sketch.onCancel();
      if (target !== map!.getContainer()) return;
      if (key === "Enter") point(map!.getCenter());
      if (key === "Backspace") onCorners(corners.slice(0, -1));
    }
    map.on("click", onClick).doubleClickZoom.disable();
    map.getContainer().classList.add("pointing");
    addEventListener("keydown", onKey);
    return () => {
      map.off("click", onClick).doubleClickZoom.enable();
      map.getContainer().classList.remove("pointing");
      removeEventListener("keydown", onKey);
    };
  });

  useLayoutEffect(() => {
    if (!map || corners.length === 0) return;
    const style = { className, interactive: false };
    const path = corners.map((corner) => beside(map.getCenter().lng, corner));
    const dots = path.map((corner) => L.circleMarker(corner, { ...style, radius: 4 }));
    const drawn = L.layerGroup([figure === "area" ? L.polygon(path, style) : L.polyline(path, style), ...dots]).addTo(
      map,
    );
    return () => void drawn.remove();
  }, [map, corners]);

  return finish;
}
