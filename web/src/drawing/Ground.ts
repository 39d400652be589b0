import * as L from "leaflet";
import type { Tiles } from "../api/source";
import type { Mission, Place } from "../model/mission";
import { isLine, meridianOf, pathsOf } from "../model/shapes";
import { VectorMap } from "../views/basemap/VectorMap";
import { declutter } from "../views/declutter";
import { beside, element, emptyMap } from "../views/leaflet";
import { Credit, Pictures } from "../views/tiles";
import type { Corner } from "./api";
import { drawGraticule } from "./graticule";
import { cornerOf, REACH } from "./useSketch";

/** With more, the handles would hide the outline. */
const MOST_HANDLES = 150;

/** Across less, nobody can draw a line or tell the corners apart. */
const LEAST_PIXELS = 80;

/** A place whose degrees are typed in another form appears once the server has read them. */
export function spotOf({ lat, lon }: Place): Corner | undefined {
  const spot = [lon, lat].map((degrees) => Number(String(degrees).replace(",", ".")));
  return Math.abs(spot[0]!) <= 180 && Math.abs(spot[1]!) <= 90 ? spot : undefined;
}

/** The map of a mission that is being edited: its places on a grid, and on a background if there is one. */
export class Ground {
  readonly map: L.Map;
  private readonly grid = L.layerGroup();
  private readonly marks = L.layerGroup();
  private readonly credit = new Credit({ position: "bottomright" });
  private readonly observer = new ResizeObserver(() => this.map.invalidateSize());
  private base?: VectorMap | Pictures;
  private places: Place[] = [];
  private meridian = 0;

  constructor(private readonly container: HTMLElement) {
    this.map = emptyMap(container).setView([20, 0], 2).setMinZoom(2);
    this.map.addControl(this.credit).addLayer(this.grid).addLayer(this.marks);
    this.map.on("moveend", () => {
      drawGraticule(this.map, this.grid);
      this.placeLabels();
    });
    this.observer.observe(container);
  }

  remove() {
    this.observer.disconnect();
    this.map.remove();
  }

  setTiles(tiles: Tiles | undefined, onError: (error: Error) => void) {
    this.base?.remove();
    this.base = tiles?.vector
      ? new VectorMap(this.map, { ...tiles, vector: tiles.vector }, onError)
      : tiles && new Pictures(tiles.address).addTo(this.map);
    this.credit.show(tiles?.attribution);
    this.placeLabels();
  }

  /** @param onMove Gets a corner of the chosen place, or its position if it has no shape, and where it was put. */
  show(
    mission: Mission,
    chosen: string | undefined,
    onSelect: (id: string) => void,
    onMove?: (place: Place, from: Corner, to: Corner) => void,
  ) {
    this.places = (mission.places ?? []).filter(spotOf);
    this.meridian = this.places.length > 0 ? meridianOf(this.places.map(inDegrees)) : 0;
    this.marks.clearLayers();
    const worked = new Set(mission.tasks.map((task) => task.place));
    for (const place of this.places) {
      const isChosen = place.id === chosen;
      const select = () => onSelect(place.id);
      const mark = element("i", worked.has(place.id) ? "phase waiting" : "phase base");
      const site = element("div", isChosen ? "site chosen" : "site", mark, element("span", "label", place.id));
      const move = isChosen && onMove ? (from: Corner, to: Corner) => onMove(place, from, to) : undefined;
      this.addMark(spotOf(place)!, site, place.shape ? undefined : move).on("click", select);
      if (!place.shape) continue;
      const style = { className: `${isLine(place) ? "stretch" : "area"}${isChosen ? " chosen" : ""}` };
      L.geoJSON(place.shape as GeoJSON.Geometry, { style, coordsToLatLng: this.inOnePiece })
        .on("click", select)
        .addTo(this.marks);
      const corners = move ? pathsOf(place).flatMap((path) => (isLine(place) ? path : path.slice(1))) : [];
      if (corners.length <= MOST_HANDLES) for (const at of corners) this.addMark(at, element("i", "handle"), move);
    }
    this.placeLabels();
  }

  /** Brings all places into view, or one, and that large enough to work on. */
  fit(id?: string) {
    const shown = this.places.filter((place) => id === undefined || place.id === id);
    const bounds = L.latLngBounds(
      shown.flatMap((place) => [spotOf(place)!, ...pathsOf(place).flat()]).map(this.inOnePiece),
    );
    if (!bounds.isValid()) return;
    const across = this.map.project(bounds.getNorthWest()).distanceTo(this.map.project(bounds.getSouthEast()));
    const isShape = id !== undefined && !!shown[0]!.shape;
    if (id !== undefined && this.map.getBounds().contains(bounds) && (!isShape || across >= LEAST_PIXELS)) return;
    this.map.fitBounds(bounds, { padding: [40, 40], maxZoom: isShape ? 17 : 15, animate: false });
  }

  /** A corner near one of a neighbour's is that corner, so that the two areas leave no gap. */
  readonly snap = (at: L.LatLng) => {
    const click = this.map.project(at);
    const corners = this.places.flatMap((place) => pathsOf(place).flat()).map((corner) => beside(at.lng, corner));
    return corners.find((corner) => this.map.project(corner).distanceTo(click) < REACH) ?? at;
  };

  private readonly inOnePiece = (corner: Corner) => beside(this.meridian, corner);

  private addMark(at: Corner, html: HTMLElement, onMove?: (from: Corner, to: Corner) => void) {
    const icon = L.divIcon({ html, className: "", iconSize: [0, 0] });
    const options = { icon, keyboard: false, draggable: !!onMove, zIndexOffset: onMove ? 1000 : 0 };
    const marker = L.marker(this.inOnePiece(at), options).addTo(this.marks);
    return marker.on("dragend", () => onMove!(at, cornerOf(marker.getLatLng())));
  }

  private placeLabels() {
    const covered = declutter(this.container);
    if (this.base instanceof VectorMap) this.base.giveWay(covered, new Set(this.places.map((place) => place.id)));
  }
}

const inDegrees = (place: Place) => ({ ...place, lon: spotOf(place)![0] });
