import * as L from "leaflet";
import { element } from "../views/leaflet";

const STEPS = [0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20];

/** The least pixels between two lines. */
const APART = 100;

/** Draws a grid of degrees over the view, with their numbers along its top and its right edge. */
export function drawGraticule(map: L.Map, layer: L.LayerGroup) {
  layer.clearLayers();
  const [view, wide] = [map.getBounds(), map.getBounds().pad(0.5)];
  const step = STEPS.find((degrees) => (256 * 2 ** map.getZoom() * degrees) / 360 >= APART) ?? 45;
  const between = (from: number, to: number) =>
    Array.from({ length: (to - from) / step + 1 }, (_, i) => (Math.ceil(from / step) + i) * step);

  function add(ends: L.LatLngTuple[], at: L.LatLngTuple, degrees: number, signs: "NS" | "EW") {
    const text = `${Math.abs(degrees).toFixed(String(step).split(".")[1]?.length)}° ${signs[degrees < 0 ? 1 : 0]}`;
    const html = element("span", signs === "NS" ? "degrees parallel" : "degrees", text);
    const icon = L.divIcon({ html, className: "", iconSize: [0, 0] });
    L.polyline(ends, { className: "graticule", interactive: false }).addTo(layer).bringToBack();
    L.marker(at, { icon, interactive: false, keyboard: false, zIndexOffset: -2000 }).addTo(layer);
  }
  for (const lon of between(wide.getWest(), wide.getEast())) {
    const ends = [wide.getSouth(), wide.getNorth()].map((lat): L.LatLngTuple => [lat, lon]);
    add(ends, [view.getNorth(), lon], L.latLng(0, lon).wrap().lng, "EW");
  }
  for (const lat of between(Math.max(-80, wide.getSouth()), Math.min(80, wide.getNorth()))) {
    const ends = [wide.getWest(), wide.getEast()].map((lon): L.LatLngTuple => [lat, lon]);
    add(ends, [lat, view.getEast()], lat, "NS");
  }
}
