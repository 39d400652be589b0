import * as L from "leaflet";
import type { Tiles } from "../api/source";
import type { Day, Step } from "../api/types";
import type { Place } from "../model/mission";
import { isBegun, PHASES, phaseOf, shareDone, type Phase } from "../model/progress";
import { whereabouts, type Scene, type Selection } from "../model/scene";
import { isLine, meridianOf } from "../model/shapes";
import { percent } from "../model/words";
import { VectorMap } from "./basemap/VectorMap";
import { declutter } from "./declutter";
import { beside, element, emptyMap } from "./leaflet";
import { Credit, Pictures } from "./tiles";

/** A place with several tasks shows the first of these that any of them is in. */
const URGENCY: Phase[] = [
  "running",
  "assumed-running",
  "unserved",
  "assumed-begun",
  "begun",
  "waiting",
  "foreseen",
  "assumed",
  "done",
  "cancelled",
];

const AREA_FILL: Partial<Record<Phase, number>> = {
  running: 0.35,
  "assumed-running": 0.35,
  foreseen: 0.04,
  done: 0.04,
};

/** The point at this share of a line's length. */
function pointAlong(line: L.LatLng[], share: number) {
  const lengths = line.slice(1).map((to, i) => to.distanceTo(line[i]!));
  let rest = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [i, length] of lengths.entries()) {
    const [from, to, part] = [line[i]!, line[i + 1]!, rest / length];
    if (part < 1) return L.latLng(from.lat + part * (to.lat - from.lat), from.lng + part * (to.lng - from.lng));
    rest -= length;
  }
  return line.at(-1);
}

/** Areas, places, routes and teams, on a background if there is one. */
export class MissionMap {
  readonly map: L.Map;
  private readonly ground = L.layerGroup();
  private readonly teams = L.layerGroup();
  private readonly credit = new Credit({ position: "bottomright" });
  private readonly base?: VectorMap;
  private readonly observer = new ResizeObserver(() => this.resize());
  private sites: { mark: HTMLElement; share: HTMLElement; tasks: string[]; area?: L.GeoJSON }[] = [];
  private meridian = 0;
  private bounds?: L.LatLngBounds;
  private fitted?: { centre: L.LatLng; zoom: number };
  private scene!: Scene;
  private selection: Selection = {};

  constructor(
    private readonly container: HTMLElement,
    private readonly onSelect: (selection: Selection) => void,
    onError: (error: Error) => void,
    private readonly tiles?: Tiles,
  ) {
    this.map = emptyMap(container);
    if (tiles?.vector) this.base = new VectorMap(this.map, { ...tiles, vector: tiles.vector }, onError);
    else if (tiles) new Pictures(tiles.address).addTo(this.map);
    this.credit.addTo(this.map);
    this.map
      .addLayer(this.ground)
      .addLayer(this.teams)
      .on("moveend", () => this.placeLabels());
    this.observer.observe(container);
  }

  remove() {
    this.observer.disconnect();
    this.map.remove();
  }

  /** @param day Only its routes are drawn, and places without work on it fade. */
  show(scene: Scene, selection: Selection, day?: Day) {
    this.credit.show(this.tiles?.attribution, scene.attribution);
    [this.scene, this.selection, this.sites] = [scene, selection, []];
    this.meridian = meridianOf([...scene.places.values()]);
    this.ground.clearLayers();
    const visited = day && new Set(scene.steps.filter((step) => step.day === day.day).map((step) => step.place));
    const bounds = L.latLngBounds([]);
    for (const place of scene.places.values()) {
      const position = this.positionOf(place.id);
      if (position) bounds.extend(this.addPlace(place, position, visited));
    }
    if (!this.bounds?.equals(bounds)) {
      this.bounds = bounds;
      this.fit();
    }

    this.addRoutes(day);
  }

  moveTo(minute: number, present: number) {
    for (const { mark, share, tasks, area } of this.sites) {
      const phases = tasks.map((task) => phaseOf(this.scene, task, minute, present));
      const phase = URGENCY.find((urgent) => phases.includes(urgent));
      if (!phase) continue;
      mark.className = `phase ${phase}`;
      mark.textContent = PHASES[phase].sign;
      const done = isBegun(phase) ? percent(shareDone(this.scene, tasks[phases.indexOf(phase)]!, minute)) : "";
      mark.style.setProperty("--done", done);
      share.textContent = done && ` ${done}`;
      area?.setStyle({ fillOpacity: AREA_FILL[phase] ?? 0.15 });
    }
    this.addTeams(minute);
    this.placeLabels();
  }

  /** A road may lead far round the places. */
  private fit() {
    this.map.invalidateSize();
    if (!this.bounds) return;
    const all = L.latLngBounds([...this.scene.lines.values()].flat().map(this.inOnePiece)).extend(this.bounds);
    this.map.fitBounds(all, { padding: [28, 32], maxZoom: 16, animate: false });
    this.fitted = { centre: this.map.getCenter(), zoom: this.map.getZoom() };
  }

  /** Whoever has gone to a bridge stays there when a notice takes some room. */
  private resize() {
    const { map, fitted } = this;
    if (fitted && (fitted.zoom !== map.getZoom() || !fitted.centre.equals(map.getCenter()))) map.invalidateSize();
    else this.fit();
  }

  private positionOf(id?: string | null) {
    const place = this.scene.places.get(id ?? "");
    return place?.lat === undefined ? undefined : this.inOnePiece([place.lon!, place.lat]);
  }

  private readonly inOnePiece = (corner: number[]) => beside(this.meridian, corner);

  private addMarker(layer: L.LayerGroup, position: L.LatLng, html: HTMLElement, zIndexOffset: number) {
    const icon = L.divIcon({ html, className: "", iconSize: [0, 0] });
    return L.marker(position, { icon, keyboard: false, zIndexOffset }).addTo(layer);
  }

  /** Gives the ground that the place covers. */
  private addPlace(place: Place, position: L.LatLng, visited?: Set<string | null>) {
    const { scene, selection } = this;
    const tasks = scene.set.mission.tasks.filter((task) => task.place === place.id).map((task) => task.id);
    const isChosen = tasks.some((task) => scene.concerns(selection, task));
    const isBase = scene.plan.teams.some((team) => team.base === place.id);
    // Each click selects the place's next task.
    const next = tasks[(tasks.indexOf(selection.task ?? "") + 1) % tasks.length];
    const onClick = () => next && this.onSelect({ task: next });

    const mark = element("i", isBase ? "phase base" : "phase spot");
    const share = element("b", "");
    const site = element("div", isChosen ? "site chosen" : "site", mark, element("span", "label", place.id, share));
    const isUnserved = tasks.some((task) => scene.states.get(task)?.status === "unserved");
    site.classList.toggle("faded", !!visited && !(visited.has(place.id) || isUnserved || isBase || isChosen));
    site.title = place.id;
    this.addMarker(this.ground, position, site, isChosen ? 500 : 0).on("click", onClick);
    const style = { className: `${isLine(place) ? "stretch" : "area"}${isChosen ? " chosen" : ""}` };
    const area =
      place.shape &&
      L.geoJSON(place.shape as GeoJSON.Geometry, { style, coordsToLatLng: this.inOnePiece })
        .on("click", onClick)
        .addTo(this.ground);
    this.sites.push({ mark, share, tasks, area });
    return area?.getBounds() ?? position;
  }

  private lineOf(drive: Step) {
    const way = this.scene.lines.get(drive)?.map(this.inOnePiece);
    return way ?? [this.positionOf(drive.origin), this.positionOf(drive.place)].filter((end) => !!end);
  }

  private addRoutes(day?: Day) {
    const { scene, selection } = this;
    const drives = scene.plan.teams.flatMap(({ team, steps }) =>
      steps
        .filter((step) => step.kind === "drive" && !step.brokenOff && (!day || step.day === day.day))
        .map((step) => ({
          line: this.lineOf(step),
          isChosen: team === selection.team || step.task === selection.task,
          isWayHome: step.wayHome,
        })),
    );
    this.base?.keepOff(drives.map((drive) => drive.line));
    const isAnyChosen = drives.some((drive) => drive.isChosen);
    const isBold = !!this.tiles || scene.lines.size > 0;
    for (const isChosen of [false, true]) {
      for (const isWayHome of [true, false]) {
        const alike = drives.filter((drive) => drive.isChosen === isChosen && drive.isWayHome === isWayHome);
        const marks = {
          route: true,
          bold: isBold,
          chosen: isChosen,
          other: isAnyChosen && !isChosen,
          homeward: isWayHome,
        };
        const className = Object.entries(marks)
          .flatMap(([mark, holds]) => (holds ? [mark] : []))
          .join(" ");
        L.polyline(
          alike.map((drive) => drive.line),
          { className, interactive: false },
        ).addTo(this.ground);
      }
    }
  }

  private placeLabels() {
    const covered = declutter(this.container);
    this.base?.giveWay(covered, new Set(this.scene.places.keys()));
  }

  private addTeams(minute: number) {
    const groups = new Map<string, { position: L.LatLng; names: string[]; isDriving: boolean }>();
    for (const team of this.scene.plan.teams) {
      const { step, place } = whereabouts(team, minute);
      const line = step?.kind === "drive" ? this.lineOf(step) : [];
      const share = step?.to ? (minute - step.from) / (step.to - step.from) : 0;
      const isDriving = line.length > 1;
      const position = isDriving ? pointAlong(line, share) : this.positionOf(place);
      if (!position) continue;
      const group = groups.get(String(position)) ?? { position, names: [], isDriving };
      group.names[team.team === this.selection.team ? "unshift" : "push"](team.team);
      groups.set(String(position), group);
    }

    this.teams.clearLayers();
    for (const { position, names, isDriving } of groups.values()) {
      const isChosen = names[0] === this.selection.team;
      const label = element("span", "label", names.length > 1 ? `${names[0]} +${names.length - 1}` : names[0]!);
      const crew = element("div", isChosen ? "crew chosen" : "crew", element("i", isDriving ? "driving" : ""), label);
      crew.title = names.join(", ");
      const next = isChosen
        ? (names
            .slice(1)
            .sort()
            .find((name) => name > names[0]!) ?? names.toSorted()[0])
        : names[0];
      this.addMarker(this.teams, position, crew, isChosen ? 2000 : 1000).on("click", () =>
        this.onSelect({ team: next }),
      );
    }
  }
}
