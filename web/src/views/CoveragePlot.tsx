import { scaleLinear } from "d3-scale";
import type { Curve } from "../api/types";
import type { Clock } from "../model/clock";
import { percent } from "../model/words";
import { useWidth } from "../ui/hooks";

const [HEIGHT, TOP, RIGHT, BOTTOM, LEFT] = [240, 20, 12, 24, 42];

/** In pixels: room for "13 Jun 06:00". */
const TICK_GAP = 90;

/** @param props.lines The selected plan's first. */
export function CoveragePlot(props: {
  lines: readonly (Curve & { look: string })[];
  clock: Clock;
  now: number;
  label: string;
}) {
  const { lines, clock, now } = props;
  const [ref, width] = useWidth<HTMLDivElement>();
  const end = Math.max(1, now, ...lines.map(({ points }) => points.at(-1)!.minute));
  const x = scaleLinear([0, end], [LEFT, Math.max(LEFT + TICK_GAP, width - RIGHT)]);
  const y = scaleLinear([0, 1], [HEIGHT - BOTTOM, TOP]);
  const pathOf = ({ points }: Curve) =>
    `M${points.map(({ minute, share }) => `${x(minute).toFixed(1)} ${y(share).toFixed(1)}`).join("L")}H${x(end)}`;
  const ticks = clock.ticks(0, end, (x(end) - LEFT) / TICK_GAP);
  const areDays = clock.isSet && ticks.every((tick) => clock.time(tick) === "00:00");

  return (
    <div ref={ref} class="coverage-plot">
      <svg width={width} height={HEIGHT} role="img" aria-label={props.label}>
        {[0, 0.25, 0.5, 0.75, 1].map((share) => (
          <g key={share} transform={`translate(0 ${y(share)})`}>
            <line x1={LEFT} x2={x(end)} />
            <text x={LEFT - 6} dy="4" text-anchor="end">
              {percent(share)}
            </text>
          </g>
        ))}
        {ticks.map((tick) => (
          <g key={tick} transform={`translate(${x(tick)} 0)`}>
            <line y1={TOP} y2={y(0) + 4} />
            <text y={HEIGHT - 6} text-anchor={x(tick) > width - TICK_GAP / 3 ? "end" : "middle"}>
              {areDays ? clock.day(tick) : clock.at(tick)}
            </text>
          </g>
        ))}
        {now > 0 && (
          <g class="present" transform={`translate(${x(now)} 0)`}>
            <line y1={TOP - 3} y2={y(0)} />
            <text y={TOP - 6} text-anchor={now > end / 2 ? "end" : "start"}>
              Last report
            </text>
          </g>
        )}
        {lines
          .map((_, i) => lines.at(-1 - i)!)
          .map((line) => (
            <path key={line.look} class={`curve ${line.look}`} d={pathOf(line)} />
          ))}
        {lines[0]!.milestones.map(
          ({ share, minute }) => minute != null && <circle key={share} cx={x(minute)} cy={y(share)} r="4.5" />,
        )}
      </svg>
    </div>
  );
}
