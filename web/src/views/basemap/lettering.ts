import { overlap, type Box } from "../declutter";
import type { Name, Point } from "./sheet";

/** In pixels: the air around a name, how often one is tried along a stretch, and how soon it may come again. */
const [AIR, STRIDE, REPEAT] = [7, 120, 300];

/** The last rank that a zoom names. Settlements have those below 10, and roads and rivers the others. */
const isShown = (rank: number, zoom: number) =>
  zoom >= ([0, 0, 9.5, 11.5, 12, 13, 14, 14][rank] ?? (rank < 14 ? 13.5 : 15.3));

function fontOf({ rank, to, isWater }: Name) {
  const size = to ? 10.5 : ([14, 13, 11.5][rank] ?? 11);
  return `${isWater ? "italic" : ""} ${rank < 2 ? 600 : 450} ${size}px Inter, sans-serif`;
}

/** Where the middle of a text of this width could stand: for each spot, on it and then beside it. */
function spotsOf({ from, to }: Name, width: number, angle: number): Point[] {
  const around = ({ x, y }: Point, steps: number[]) =>
    steps.map((step) => ({ x: x - step * Math.sin(angle), y: y + step * Math.cos(angle) }));
  if (!to)
    return [
      ...around(from, [0, -18, 18]),
      ...[1, -1].map((side) => ({ ...from, x: from.x + side * (width / 2 + 14) })),
    ];
  const room = Math.hypot(to.x - from.x, to.y - from.y) - width;
  const count = room < 0 ? 0 : Math.ceil((room + 1) / STRIDE);
  return Array.from({ length: count }, (_, i) => (width / 2 + (room * (i + 0.5)) / count) / (room + width)).flatMap(
    (share) => around({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }, [0, -12, 12]),
  );
}

/** A row of squares, since a slanting text would block too much with one box. */
function cover({ x, y }: Point, width: number, angle: number): Box[] {
  const side = 10 + AIR;
  const count = Math.ceil(width / 10);
  return Array.from({ length: count + 1 }, (_, i) => {
    const along = (i / count - 0.5) * (width - 10);
    const [left, top] = [x + along * Math.cos(angle) - side / 2, y + along * Math.sin(angle) - side / 2];
    return { left, top, width: side, height: side };
  });
}

/**
 * Writes the names that fit, and leaves out the rest.
 * @param names In pixels, and in the order of their ranks.
 * @param view Names lie wholly inside it.
 * @param occupied By the mission's own marks and labels.
 * @param isOnRoute Whether a text at this point would hide a route.
 * @returns Those written.
 */
export function letter(
  pen: CanvasRenderingContext2D,
  names: Name[],
  zoom: number,
  view: Box,
  occupied: Box[],
  isOnRoute: (at: Point) => boolean,
) {
  const taken = [...occupied];
  const written: (Point & { text: string })[] = [];
  const isFree = (box: Box) =>
    box.left >= view.left &&
    box.top >= view.top &&
    box.left + box.width <= view.left + view.width &&
    box.top + box.height <= view.top + view.height &&
    !isOnRoute({ x: box.left + box.width / 2, y: box.top + box.height / 2 }) &&
    !taken.some((other) => overlap(box, other));
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 3 });
  pen.strokeStyle = "#ffffffd0";

  for (const name of names.filter(({ rank }) => isShown(rank, zoom))) {
    const { text, from, to } = name;
    pen.font = fontOf(name);
    const { width } = pen.measureText(text);
    const angle = to ? Math.atan((to.y - from.y) / (to.x - from.x)) : 0;
    for (const at of spotsOf(name, width, angle)) {
      if (written.some((other) => other.text === text && Math.hypot(other.x - at.x, other.y - at.y) < REPEAT)) continue;
      const boxes = cover(at, width, angle);
      if (!boxes.every(isFree)) continue;
      taken.push(...boxes);
      written.push({ ...at, text });
      pen.save();
      pen.translate(at.x, at.y);
      pen.rotate(angle);
      pen.fillStyle = name.isWater ? "#5d849b" : "#72777b";
      pen.strokeText(text, 0, 0);
      pen.fillText(text, 0, 0);
      pen.restore();
    }
  }
  return written.map(({ text }) => text);
}
