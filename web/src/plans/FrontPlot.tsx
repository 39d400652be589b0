import { scaleLinear } from "d3-scale";
import { roundTimes, type Clock } from "../model/clock";
import { quality, qualityText, waitOf, type Figures } from "../model/plans";
import { amount, brief, duration } from "../model/words";
import { useWidth } from "../ui/hooks";

const MARGIN = { left: 38, right: 14, top: 20, bottom: 22 };

export const range = (values: number[]): [number, number] => [Math.min(...values), Math.max(...values)];

function padded(values: number[]) {
  const [least, most] = range(values);
  const room = (most - least) * 0.06 || 1;
  return [Math.max(0, least - room), most + room] as const;
}

/** The plot's time: when a plan ends, or its mean wait. */
function timeAxis(clock: Clock, byWait: boolean) {
  if (byWait)
    return {
      title: "Mean wait",
      of: waitOf,
      ticks: roundTimes,
      label: (wait: number) => duration(wait).replace(" 00m", ""),
    };
  const title = clock.isSet ? "Ends at" : "Ends at minute";
  return { title, of: (plan: Figures) => plan.makespan, ticks: clock.ticks, label: clock.at };
}

/** Time against cost. Better quality is both darker and larger. */
export function FrontPlot<T extends Figures>(props: {
  plans: readonly T[];
  clock: Clock;
  byWait: boolean;
  hasQuality: boolean;
  height: number;
  /** What a running search has found so far. */
  coming?: readonly Figures[];
  selected?: T;
  fits?: (plan: T) => boolean;
  onSelect?: (plan: T) => void;
}) {
  const { plans, clock, hasQuality, height, coming = [], selected, fits = () => true, onSelect } = props;
  const [ref, width] = useWidth<HTMLElement>();
  const all = [...plans, ...coming];
  const time = timeAxis(clock, props.byWait);
  const [first, last] = padded(all.map(time.of));
  const x = scaleLinear([first, last], [MARGIN.left, width - MARGIN.right]);
  const y = scaleLinear(padded(all.map((plan) => plan.cost)), [height - MARGIN.bottom, MARGIN.top]);
  const qualities = range(hasQuality ? plans.map(quality) : [0]);
  const shade = scaleLinear(qualities, ["#9fcdee", "#08365f"]);
  const radius = scaleLinear(qualities, height > 250 ? [4, 8] : [2.5, 5]);
  const at = (plan: Figures) => ({ cx: x(time.of(plan)), cy: y(plan.cost) });
  const describe = (plan: Figures) =>
    `${time.title} ${time.label(time.of(plan))}, cost ${amount(plan.cost)}` +
    (hasQuality ? `, quality ${qualityText(quality(plan))}` : "");
  const mostTicks = Math.max(2, width / (height > 250 ? 90 : 66));
  const times = time.ticks(first, last, mostTicks);

  // The nearest plan, since a finger is wider than a dot.
  function onClick(event: MouseEvent & { currentTarget: Element }) {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const away = (plan: T) => Math.hypot(at(plan).cx + left - event.clientX, at(plan).cy + top - event.clientY);
    const [nearest] = plans.filter(fits).sort((a, b) => away(a) - away(b));
    if (nearest && away(nearest) < 40) onSelect?.(nearest);
  }

  return (
    <figure class="front" ref={ref}>
      <svg width={width} height={height} role="img" aria-label="Plans by time, cost and quality" onClick={onClick}>
        <text y="10">Cost</text>
        {y.ticks(height / 50).map((cost) => (
          <g key={cost} transform={`translate(0 ${y(cost)})`}>
            <line x1={MARGIN.left} x2={width - MARGIN.right} />
            <text x={MARGIN.left - 5} dy="4" text-anchor="end">
              {brief(cost)}
            </text>
          </g>
        ))}
        {times.map((minute) => (
          <g key={minute} transform={`translate(${x(minute)} 0)`}>
            <line y1={MARGIN.top} y2={height - MARGIN.bottom} />
            <text y={height - 6} text-anchor="middle">
              {time.label(minute)}
            </text>
          </g>
        ))}
        {coming.map((plan, i) => (
          <circle key={i} class="coming" r="2.5" {...at(plan)} />
        ))}
        {plans.map((plan, i) => (
          <circle
            key={i}
            class={fits(plan) ? "fit" : "unfit"}
            r={radius(quality(plan))}
            fill={shade(quality(plan))}
            {...at(plan)}
          >
            <title>{describe(plan)}</title>
          </circle>
        ))}
        {selected && <circle class="chosen" r="9" {...at(selected)} />}
      </svg>
      <figcaption class="spread">
        <span>
          {hasQuality && (
            <>
              Quality {qualityText(qualities[0])} <i class="worse" /> <i class="better" /> {qualityText(qualities[1])}
            </>
          )}
        </span>
        {coming.length > 0 && (
          <span>
            <i class="found" /> Just found
          </span>
        )}
        <span>{time.title}</span>
      </figcaption>
    </figure>
  );
}
