import type { Way as Sketch } from "./types";

const [WIDTH, HEIGHT, MARGIN] = [340, 180, 18];

/** The shape of the way to a job, north up. It comes with the orders, so it is there out of reach too. */
export function Way({ way, to }: { way: Sketch; to: string | null }) {
  const { east, north, from, metres } = way;
  const span = (values: number[]) => Math.max(...values) - Math.min(...values);
  const middle = (values: number[]) => Math.min(...values) + span(values) / 2;
  const scale = Math.max(span(east) / (WIDTH - 4 * MARGIN), span(north) / (HEIGHT - 2 * MARGIN));
  const [x0, y0] = [middle(east), middle(north)];
  const points = east.map((x, i) => [WIDTH / 2 + (x - x0) / scale, HEIGHT / 2 - (north[i]! - y0) / scale] as const);
  const [start, end] = [points[0]!, points.at(-1)!];
  return (
    <figure class="way">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`The way from ${from} to ${to}`}>
        <polyline points={points.join(" ")} />
        <circle class="start" cx={start[0]} cy={start[1]} r={7} />
        <circle cx={end[0]} cy={end[1]} r={9} />
        <g transform={`translate(${WIDTH - 14},8)`}>
          <path d="M0,0 l6,18 l-6,-5 l-6,5 z" />
          <text y={34}>N</text>
        </g>
      </svg>
      <figcaption>
        {metres < 1000 ? `${metres} m` : `${(metres / 1000).toFixed(1)} km`} from ○&nbsp;{from} to ●&nbsp;{to}
        <small>{way.attribution}</small>
      </figcaption>
    </figure>
  );
}
