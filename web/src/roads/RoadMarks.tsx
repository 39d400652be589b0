import * as L from "leaflet";
import { useEffect } from "preact/hooks";
import type { Scene } from "../model/scene";
import { decode } from "../model/ways";
import { beside } from "../views/leaflet";
import type { Block, Roads } from "./api";

/** What the map is to move to, as latitudes and longitudes. */
export type Focus = L.LatLngTuple[];

export const extentOf = ({ lat, lon, shape }: Block): Focus =>
  shape ? shape.flat(2).map(([x, y]) => [y!, x!]) : [[lat!, lon!]];

/** Draws the blocks, the sites that they cut off and the roads that matter most. */
export function RoadMarks(props: { map: L.Map; scene: Scene; roads: Roads; focus?: Focus; showsCritical: boolean }) {
  const { map, scene, roads, focus, showsCritical } = props;
  /** On the side of 180° that the map shows. */
  const near = ([lat, lon]: L.LatLngTuple) => beside(map.getCenter().lng, [lon, lat]);
  const along = (path: number[][]) => path.map(([lon, lat]) => near([lat!, lon!]));

  useEffect(() => {
    const layer = L.layerGroup().addTo(map);
    // Above the routes, however often those are drawn anew.
    (map.getPane("blocks") ?? map.createPane("blocks")).style.zIndex = "450";
    const line = (encoded: string, className: string, pane = "overlayPane") =>
      L.polyline(along(decode(encoded)), { className, pane, interactive: false }).addTo(layer);
    function sign(at: L.LatLng, kind: string, title: string, textContent = "") {
      // Leaflet takes a string for HTML, so names reach it only inside elements.
      const html = Object.assign(document.createElement("i"), { className: `road-sign ${kind}`, title, textContent });
      const icon = L.divIcon({ html, className: "", iconSize: [0, 0] });
      L.marker(at, { icon, keyboard: false, zIndexOffset: kind === "cut-off" ? -1000 : 800 }).addTo(layer);
    }

    for (const [i, road] of showsCritical ? roads.critical.entries() : []) {
      line(road.line, "critical-road").bringToBack();
      sign(near([road.lat, road.lon]), "critical", road.name, String(i + 1));
    }
    for (const block of roads.blocks) {
      const rings = block.shape?.map((polygon) => polygon.map(along));
      if (rings) L.polygon(rings, { className: "blocked-area", interactive: false }).addTo(layer);
      for (const encoded of block.line) line(encoded, "blocked-road", "blocks");
      sign(L.latLngBounds(extentOf(block).map(near)).getCenter(), "block", `${block.name} is blocked`);
    }
    for (const { place } of roads.cutOff) {
      const { lat, lon } = scene.places.get(place) ?? {};
      if (lat !== undefined) sign(near([lat, lon!]), "cut-off", `${place} is cut off`);
    }
    return () => void layer.remove();
  }, [map, roads, showsCritical]);

  useEffect(() => {
    if (!focus) return;
    map.fitBounds(L.latLngBounds(focus.map(near)), { padding: [30, 30], maxZoom: 15.5, animate: false });
    map.getContainer().scrollIntoView({ block: "nearest" });
  }, [focus]);
  return null;
}
