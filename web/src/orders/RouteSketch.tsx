import type { Place } from "../model/mission";
import type { Scene } from "../model/scene";
import { isLine, pathsOf } from "../model/shapes";
import { routeOf, signsOf, type Sheet } from "./sheets";

const [WIDTH, HEIGHT] = [340, 200];
const MARGIN = { x: 48, top: 26, bottom: 46 };
const RADIUS = 9;
const METRES_PER_DEGREE = 111_195;
/** In metres. A day in one place would have no scale. */
const LEAST_SPAN = 400;
const LONGEST_NAME = 20;

type Point = { x: number; y: number };

/** The day's stops and the straight lines between them, in black and white. */
export function RouteSketch({ scene, sheet }: { scene: Scene; sheet: Sheet }) {
  const route = routeOf(sheet)
    .map((id) => scene.places.get(id)!)
    .filter((place) => place.lat !== undefined);
  if (route.length === 0) return null;
  const signs = signsOf(sheet);
  const places = [...new Set(route)];
  const sites = places.filter(({ id }) => /\d/.test(signs.get(id)!));
  const corners = sites.flatMap(pathsOf).flat();
  const { project, metresPerUnit } = fit([...places.map(({ lon, lat }) => [lon!, lat!]), ...corners]);
  const at = spread(places, ({ lon, lat }) => project([lon!, lat!]));
  const bar = roundDown(100 * metresPerUnit);

  return (
    <svg class="route-sketch" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="Map of the route">
      {sites.flatMap((site) =>
        pathsOf(site).map((path, i) => {
          const [key, points] = [`${i} ${site.id}`, path.map(project).map(pair).join(" ")];
          return isLine(site) ? <polyline key={key} points={points} /> : <polygon key={key} points={points} />;
        }),
      )}
      {route.slice(1).map((place, i) => (
        <Leg key={i} from={at.get(route[i]!)!} to={at.get(place)!} />
      ))}
      {names(at).map(({ text, x, y }) => (
        <text key={`${x} ${y}`} class="name" x={x} y={y}>
          {text}
        </text>
      ))}
      {[...at].map(([{ id }, point]) => (
        <g key={id} class={/\d/.test(signs.get(id)!) ? "stop" : "post"} transform={`translate(${pair(point)})`}>
          <circle r={RADIUS} />
          <text y={4}>{signs.get(id)}</text>
        </g>
      ))}
      <g transform={`translate(${WIDTH - 10},4)`}>
        <path class="solid" d="M0,0 l5,16 l-5,-4 l-5,4 z" />
        <text y={27}>N</text>
      </g>
      <g class="scale" transform={`translate(2,${HEIGHT - 4})`}>
        <path d={`M0,-5 v5 h${bar / metresPerUnit} v-5`} />
        <text x={bar / metresPerUnit + 5}>{bar < 1000 ? `${bar} m` : `${bar / 1000} km`}</text>
      </g>
    </svg>
  );
}

/** Its arrow stands before the middle, so that the way there and the way back each show theirs. */
function Leg({ from, to }: { from: Point; to: Point }) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const angle = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return (
    <g transform={`translate(${pair(from)}) rotate(${angle})`}>
      <path d={`M0,0 H${length}`} />
      {length > 4 * RADIUS && <path class="solid" d={`M${0.38 * length + 4},0 l-8,3.5 v-7 z`} />}
    </g>
  );
}

const pair = ({ x, y }: Point) => `${x.toFixed(1)},${y.toFixed(1)}`;

/** Lays longitudes and latitudes flat, north up and to one scale, so that all of them are in the picture. */
function fit(positions: number[][]) {
  const [lon0, lat0] = positions[0] as [number, number];
  const metres = ([lon, lat]: number[]) => ({
    x: (((lon! - lon0 + 540) % 360) - 180) * METRES_PER_DEGREE * Math.cos((lat0 * Math.PI) / 180),
    y: (lat0 - lat!) * METRES_PER_DEGREE,
  });
  const points = positions.map(metres);
  const extent = (axis: keyof Point) => {
    const [least, most] = [Math.min, Math.max].map((pick) => points.reduce((a, point) => pick(a, point[axis]), 0));
    return { middle: (least! + most!) / 2, span: Math.max(LEAST_SPAN, most! - least!) };
  };
  const [across, down, height] = [extent("x"), extent("y"), HEIGHT - MARGIN.top - MARGIN.bottom];
  const metresPerUnit = Math.max(across.span / (WIDTH - 2 * MARGIN.x), down.span / height);
  const project = (position: number[]) => ({
    x: WIDTH / 2 + (metres(position).x - across.middle) / metresPerUnit,
    y: MARGIN.top + height / 2 + (metres(position).y - down.middle) / metresPerUnit,
  });
  return { project, metresPerUnit };
}

/** A stop that would hide an earlier one moves aside, in the direction in which it lies. */
function spread(places: Place[], pointOf: (place: Place) => Point) {
  const placed = new Map<Place, Point>();
  const hiddenBy = (point: Point) =>
    [...placed.values()].find(({ x, y }) => Math.hypot(point.x - x, point.y - y) < 2 * RADIUS);
  for (const place of places) {
    const point = pointOf(place);
    const other = hiddenBy(point) ?? point;
    const angle = Math.atan2(point.y - other.y, point.x - other.x);
    while (hiddenBy(point)) Object.assign(point, { x: point.x + Math.cos(angle), y: point.y + Math.sin(angle) });
    placed.set(place, point);
  }
  return placed;
}

/** Each below its stop, or else above it. Where there is no room, the number must do. */
function names(at: Map<Place, Point>) {
  const taken = [...at.values()].map(({ x, y }) => ({ x, y: y + 4, half: RADIUS }));
  return [...at].flatMap(([{ id }, point]) => {
    const letters = Array.from(id);
    const text = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : id;
    const half = 2.9 * text.length;
    const x = Math.min(Math.max(point.x, half), WIDTH - 20 - half);
    const y = [point.y + RADIUS + 12, point.y - RADIUS - 5].find((line) =>
      taken.every((box) => Math.abs(box.x - x) > box.half + half || Math.abs(box.y - line) > 14),
    );
    if (y === undefined) return [];
    taken.push({ x, y, half });
    return { text, x, y };
  });
}

/** To 1, 2 or 5 times a power of ten. */
function roundDown(value: number) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}
