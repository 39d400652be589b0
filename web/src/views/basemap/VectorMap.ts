import * as L from "leaflet";
import type { Tiles, VectorTiles } from "../../api/source";
import type { Box } from "../declutter";
import { addressOf, type Tile } from "../tiles";
import { corridorOf } from "./corridor";
import { letter } from "./lettering";
import { paint } from "./paint";
import { sheetOf, SIDE, type Name, type Point, type Sheet } from "./sheet";

const [MOST_KEPT, MOST_IN_VIEW] = [300, 150];

/** The share of the view that is drawn beyond each edge, for the start of a drag. */
const MARGIN = 0.15;

const parentOf = ({ x, y, z }: Tile): Tile => ({ x: x >> 1, y: y >> 1, z: z - 1 });

/**
 * Draws vector tiles for the view as a whole. So they are sharp at any zoom, and their names can give way to the
 * mission's.
 */
export class VectorMap {
  private readonly ground = L.DomUtil.create("canvas", "ground");
  private readonly lettering = L.DomUtil.create("canvas", "lettering");
  /** By address: undefined while it is on its way, and null if there is none. */
  private readonly sheets = new Map<string, Sheet | null | undefined>();
  private names: Name[] = [];
  private mission = { boxes: [] as Box[], names: new Set<string>() };
  private routes: L.LatLng[][] = [];
  private corridor?: ReturnType<typeof corridorOf>;
  private isStale = true;
  private isRemoved = false;
  private isRequested = false;

  constructor(
    private readonly map: L.Map,
    private readonly tiles: Tiles & { vector: VectorTiles },
    private readonly onError: (error: Error) => void,
  ) {
    map.getPane("tilePane")!.append(this.ground);
    (map.getPane("lettering") ?? map.createPane("lettering")).append(this.lettering);
    this.lettering.role = "img";
    map.on("zoom moveend resize", () => this.request(true)).on("unload", () => (this.isRemoved = true));
    void document.fonts.ready.then(() => this.request(false));
    this.request(true);
  }

  remove() {
    this.isRemoved = true;
    this.ground.remove();
    this.lettering.remove();
  }

  /**
   * @param boxes From the corner of the view.
   * @param names Those that the mission shows already.
   */
  giveWay(boxes: Box[], names: Set<string>) {
    this.mission = { boxes, names };
    this.request(false);
  }

  /** Names stand beside these, and never on them. */
  keepOff(routes: L.LatLng[][]) {
    [this.routes, this.corridor] = [routes, undefined];
  }

  private request(isStale: boolean) {
    this.isStale ||= isStale;
    if (this.isRequested) return;
    this.isRequested = true;
    requestAnimationFrame(() => {
      this.isRequested = false;
      if (this.isRemoved || this.map.getZoom() === undefined) return;
      if (this.isStale) this.drawGround();
      this.isStale = false;
      this.drawNames();
    });
  }

  /** Clears the canvas and lays it over the view, whose corner becomes its origin. */
  private penOf(canvas: HTMLCanvasElement, margin: L.Point) {
    const size = this.map.getSize().add(margin.multiplyBy(2));
    L.DomUtil.setPosition(canvas, this.map.containerPointToLayerPoint(margin.multiplyBy(-1)));
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
    const pen = canvas.getContext("2d")!;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.translate(margin.x, margin.y);
    return pen;
  }

  private drawGround() {
    const { minZoom, maxZoom } = this.tiles.vector;
    const [zoom, margin] = [this.map.getZoom(), this.map.getSize().multiplyBy(MARGIN).round()];
    const z = Math.max(minZoom, Math.min(maxZoom, Math.round(zoom) - 1));
    const side = 256 * 2 ** (zoom - z);
    const view = this.map.getPixelBounds();
    const corner = view.min!;
    const [first, last] = [corner.subtract(margin), view.max!.add(margin)].map((at) => at.divideBy(side).floor());
    const pen = this.penOf(this.ground, margin);
    [this.names, this.corridor] = [[], undefined];
    if ((last!.x - first!.x + 1) * (last!.y - first!.y + 1) > MOST_IN_VIEW) return;

    const sharp = (pixels: number) => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
    for (let y = Math.max(0, first!.y); y <= Math.min(last!.y, 2 ** z - 1); y++) {
      for (let x = first!.x; x <= last!.x; x++) {
        // Columns go on past 180°.
        const found = this.best({ x: x & (2 ** z - 1), y, z }, true);
        if (!found) continue;
        const up = z - found.z;
        const scale = (side * 2 ** up) / SIDE;
        const origin = L.point((x >> up) << up, (y >> up) << up)
          .multiplyBy(side)
          .subtract(corner);
        const [left, top] = [sharp(x * side - corner.x), sharp(y * side - corner.y)];
        pen.save();
        pen.beginPath();
        pen.rect(left, top, sharp((x + 1) * side - corner.x) - left, sharp((y + 1) * side - corner.y) - top);
        pen.clip();
        pen.transform(scale, 0, 0, scale, origin.x, origin.y);
        paint(pen, found.sheet, zoom, scale);
        pen.restore();
        this.addNames(found.sheet, (at) => ({ x: origin.x + at.x * scale, y: origin.y + at.y * scale }));
      }
    }
    this.names.sort((a, b) => a.rank - b.rank);
  }

  private addNames(sheet: Sheet, toView: (at: Point) => Point) {
    for (const name of sheet.names) {
      const [from, to] = [toView(name.from), name.to && toView(name.to)];
      // No letter is narrower, and most stretches are too short to be worth measuring.
      if (!to || Math.hypot(to.x - from.x, to.y - from.y) > 4 * name.text.length)
        this.names.push({ ...name, from, to });
    }
  }

  private drawNames() {
    const size = this.map.getSize();
    const view = { left: 0, top: 0, width: size.x, height: size.y };
    const names = this.names.filter(({ text, to }) => to || !this.mission.names.has(text));
    const pen = this.penOf(this.lettering, L.point(0, 0));
    this.corridor ??= corridorOf(this.map, this.routes);
    const written = letter(pen, names, this.map.getZoom(), view, this.mission.boxes, this.corridor);
    this.lettering.ariaLabel = `Names on the map: ${[...new Set(written)].join(", ") || "none"}`;
  }

  /** The tile's sheet or, while that is on its way or where there is none, a coarser one. */
  private best(tile: Tile, isWanted: boolean): { sheet: Sheet; z: number } | undefined {
    const address = addressOf(this.tiles.address, tile);
    if (isWanted && !this.sheets.has(address)) void this.load(address);
    const sheet = this.sheets.get(address);
    // The map's order is that of use.
    if (this.sheets.delete(address)) this.sheets.set(address, sheet);
    if (sheet) return { sheet, z: tile.z };
    return tile.z > this.tiles.vector.minZoom ? this.best(parentOf(tile), isWanted && sheet === null) : undefined;
  }

  private async load(address: string) {
    this.sheets.set(address, undefined);
    if (this.sheets.size > MOST_KEPT) this.sheets.delete(this.sheets.keys().next().value!);
    try {
      const bytes = await this.tiles.vector.read(address);
      this.sheets.set(address, bytes ? sheetOf(bytes) : null);
      this.request(true);
    } catch (error) {
      // It is asked for again when the view next changes.
      this.map.once("movestart", () => this.sheets.delete(address));
      if (!this.isRemoved) this.onError(error as Error);
    }
  }
}
