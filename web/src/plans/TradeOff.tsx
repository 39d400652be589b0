import { useState } from "preact/hooks";
import type { PlanSummary } from "../api/types";
import { finishText, goesByWait, quality, qualityText, showsQuality, waitOf, type Figures } from "../model/plans";
import { amount, duration } from "../model/words";
import type { ChooserProps } from "./Cards";
import { FrontPlot, range } from "./FrontPlot";

/** All plans, narrowed by a slider for each measure. */
export function TradeOff(props: ChooserProps & { coming?: readonly Figures[] }) {
  const { set, clock, selected, onSelect } = props;
  const [bounds, setBounds] = useState<Record<string, number | undefined>>({});
  // With its sign, less of each measure is better.
  const [byWait, hasQuality] = [goesByWait(set), showsQuality(set)];
  const measures = [
    ...(byWait ? [{ name: "Wait", sign: 1, of: waitOf, text: duration }] : []),
    { name: "Deadline", sign: 1, of: (plan: Figures) => plan.makespan, text: (end: number) => finishText(clock, end) },
    { name: "Budget", sign: 1, of: (plan: Figures) => plan.cost, text: amount },
    ...(hasQuality ? [{ name: "Quality", sign: -1, of: quality, text: qualityText }] : []),
  ].map((measure) => ({ ...measure, values: [...new Set(set.plans.map(measure.of))].sort((a, b) => a - b) }));

  const fitsIn = (limits: typeof bounds) => (plan: PlanSummary) =>
    measures.every(({ name, sign, of }) => sign * of(plan) <= sign * (limits[name] ?? of(plan)));
  const fitting = set.plans.filter(fitsIn(bounds));

  /** How far a plan lies from the best of every measure. */
  const regret = (plan: PlanSummary) =>
    Math.hypot(
      ...measures.map(({ sign, of, values }) => {
        const [least, most] = range(values);
        return (of(plan) - (sign > 0 ? least : most)) / (most - least || 1);
      }),
    );

  function selectWithin(limits: typeof bounds) {
    const [best] = set.plans.filter(fitsIn(limits)).sort((a, b) => regret(a) - regret(b));
    if (best && !fitsIn(limits)(selected)) onSelect(best);
  }

  // Ids go by time, but for that of few-changes.
  const timeOf = measures[0]!.of;
  const order = (a: PlanSummary, b: PlanSummary) => timeOf(a) - timeOf(b) || a.id - b.id;
  const inOrder = fitting.toSorted(order);
  const earlier = inOrder.findLast((plan) => order(plan, selected) < 0);
  const later = inOrder.find((plan) => order(plan, selected) > 0);
  return (
    <section class="trade-off panel" aria-label="All plans">
      <header class="spread">
        <h3 aria-live="polite" class={fitting.length === 0 ? "alarm" : ""}>
          {fitting.length === set.plans.length
            ? `All ${set.plans.length} plans`
            : `${fitting.length || "None"} of ${set.plans.length} plans fit`}
        </h3>
        <span>
          <button
            class="icon quiet"
            aria-label="Next faster plan"
            title="Next faster plan"
            aria-disabled={!earlier}
            onClick={() => earlier && onSelect(earlier)}
          >
            ‹
          </button>
          <button
            class="icon quiet"
            aria-label="Next slower plan"
            title="Next slower plan"
            aria-disabled={!later}
            onClick={() => later && onSelect(later)}
          >
            ›
          </button>
        </span>
      </header>
      <FrontPlot
        {...props}
        plans={set.plans}
        byWait={byWait}
        hasQuality={hasQuality}
        height={160}
        fits={fitsIn(bounds)}
      />
      <div class="sliders">
        {measures.map(({ name, sign, text, values }) => {
          const bound = bounds[name] ?? values.at(sign > 0 ? -1 : 0)!;
          const moved = (input: HTMLInputElement) => ({ ...bounds, [name]: values[input.valueAsNumber] });
          return (
            <label key={name}>
              <span>{name}</span>
              <input
                type="range"
                max={values.length - 1}
                value={values.indexOf(bound)}
                disabled={values.length < 2}
                aria-label={name}
                aria-valuetext={text(bound)}
                onInput={(event) => setBounds(moved(event.currentTarget))}
                onChange={(event) => selectWithin(moved(event.currentTarget))}
              />
              <b>
                {sign > 0 ? "≤" : "≥"} {text(bound)}
              </b>
            </label>
          );
        })}
      </div>
    </section>
  );
}
