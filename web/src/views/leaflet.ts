import * as L from "leaflet";

/** Leaflet takes a string for HTML, so names reach it only inside elements. */
export function element(tag: string, className: string, ...children: (string | Node)[]) {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

/** A map with a scale and nothing on it. Its owner tells it when its size changes. */
export function emptyMap(container: HTMLElement) {
  const map = L.map(container, {
    attributionControl: false,
    zoomSnap: 0,
    zoomAnimation: false,
    maxZoom: 19,
    trackResize: false,
    keyboardPanDelta: 40,
  });
  return map.addControl(L.control.scale({ imperial: false }));
}

/** Longitudes go on past 180°, so that a mission on both sides of it is not torn apart. */
export const beside = (meridian: number, [lon, lat]: number[]) =>
  L.latLng(lat!, lon! - 360 * Math.round((lon! - meridian) / 360));

/** Bounds as the server gives them, which may reach across 180°. */
export const boundsOf = ([west, south, east, north]: number[]) =>
  L.latLngBounds([south!, west!], [north!, east! < west! ? east! + 360 : east!]);
