import * as L from "leaflet";

export interface Tile {
  x: number;
  y: number;
  z: number;
}

/** The server lets no other placeholders through. */
export function addressOf(template: string, { x, y, z }: Tile) {
  const quarter = (bit: number) => ((x >> bit) & 1) + 2 * ((y >> bit) & 1);
  const values: Record<string, unknown> = {
    x,
    y,
    z,
    "-y": 2 ** z - 1 - y,
    q: Array.from({ length: z }, (_, i) => quarter(z - 1 - i)).join(""),
    s: "abc"[(x + y) % 3],
    r: L.Browser.retina ? "@2x" : "",
  };
  return template.replace(/\{(.*?)\}/g, (_, name: string) => String(values[name]));
}

/** A server does not tell its last zoom. So where it lacks a tile, a part of a coarser one is scaled up. */
export class Pictures extends L.GridLayer {
  constructor(private readonly template: string) {
    // Paler, so that routes stand out from whatever the pictures show.
    super({ opacity: 0.7 });
  }

  protected override createTile({ x, y, z }: L.Coords, done: L.DoneCallback) {
    const image = Object.assign(document.createElement("img"), { alt: "" });
    const size = this.getTileSize().x;
    const load = (up: number) => {
      const scale = 2 ** up;
      const [left, top, rest] = [(x % scale) * size, (y % scale) * size, (scale - 1) * size];
      Object.assign(image.style, {
        width: `${scale * size}px`,
        height: `${scale * size}px`,
        margin: `${-top}px 0 0 ${-left}px`,
        clipPath: `inset(${top}px ${rest - left}px ${rest - top}px ${left}px)`,
      });
      image.src = addressOf(this.template, { x: x >> up, y: y >> up, z: z - up });
    };
    let up = 0;
    image.addEventListener("load", () => done(undefined, image));
    image.addEventListener("error", () =>
      up < z && image.isConnected ? load(++up) : done(new Error("There is no such tile."), image),
    );
    load(up);
    return image;
  }
}

/** Leaflet's own control would take the words for HTML. */
export class Credit extends L.Control {
  private readonly element = L.DomUtil.create("div", "leaflet-control-attribution");

  override onAdd = () => this.element;

  /** The routes need no credit of their own on a map of the same data. */
  show(background?: string | null, routes?: string | null) {
    const credits = [background, background?.includes("OpenStreetMap") ? "" : routes && `Routes ${routes}`];
    this.element.textContent = credits.filter(Boolean).join(" · ");
    this.element.hidden = !this.element.textContent;
  }
}
