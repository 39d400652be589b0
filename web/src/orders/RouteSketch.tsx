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

/** The day's stops and the ways between them, in black and white. */
export function RouteSketch({ scene, sheet }: { scene: Scene; sheet: Sheet }) {
  const route = routeOf(sheet)
    .map((id) => scene.places.get(id)!)
    .filter((place) => place.lat !== undefined);
  if (route.length === 0) return null;
  const signs = signsOf(sheet);
  const places = [...new Set(route)];
  const sites = places.filter(({ id }) => /\d/.test(signs.get(id)!));
  const corners = sites.flatMap(pathsOf).flat();
  const ways = route.slice(1).map((place, i) => {
    const drive = sheet.steps.findLast((step) => step.origin === route[i]!.id && step.place === place.id);
    return drive && scene.lines.get(drive);
  });
  const bends = ways.flatMap((way) => way ?? []);
  const { project, metresPerUnit } = fit([...places.map(({ lon, lat }) => [lon!, lat!]), ...corners, ...bends]);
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
        <Leg key={i} from={at.get(route[i]!)!} via={ways[i]?.map(project)} to={at.get(place)!} />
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
function Leg({ from, via, to }: { from: Point; via?: Point[]; to: Point }) {
  const points = [from, ...(via ?? []), to];
  let length = 0;
  const reached = points.map((point, i) => (length += distance(points[i - 1] ?? from, point)));
  function along(goal: number) {
    const i = reached.findIndex((far) => far > goal);
    const [a, b, share] = [points[i - 1]!, points[i]!, (goal - reached[i - 1]!) / (reached[i]! - reached[i - 1]!)];
    return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
  }
  return (
    <>
      <path class={via && "way"} d={`M${points.map(pair).join(" ")}`} />
      {length > 4 * RADIUS && <Arrow tail={along(0.38 * length - 4)} tip={along(0.38 * length + 4)} />}
    </>
  );
}

function Arrow({ tail, tip }: { tail: Point; tip: Point }) {
  const angle = (Math.atan2(tip.y - tail.y, tip.x - tail.x) * 180) / Math.PI;
  return <path class="solid" d="M0,0 l-8,3.5 v-7 z" transform={`translate(${pair(tip)}) rotate(${angle})`} />;
}

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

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
  const hiddenBy = (point: Point) => [...placed.values()].find((other) => distance(point, other) < 2 * RADIUS);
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
