import type { PlanSet, PlanSummary } from "../api/types";
import type { Clock } from "../model/clock";
import {
  finishText,
  goesByWait,
  labelled,
  planTitle,
  quality,
  qualityText,
  showsQuality,
  waitOf,
} from "../model/plans";
import { amount, brief, count, duration } from "../model/words";
import { useToTell } from "../operation/useToTell";

export interface ChooserProps {
  set: PlanSet;
  clock: Clock;
  selected: PlanSummary;
  adopted?: number;
  onSelect: (plan: PlanSummary) => void;
}

export function Cards({ set, clock, selected, adopted, onSelect }: ChooserProps) {
  const plans = new Set([...labelled(set), ...set.plans.filter((plan) => plan.id === adopted)]);
  if (plans.size === 0) plans.add(selected);
  const toTell = useToTell(set);
  const byWait = goesByWait(set);
  const finish = (plan: PlanSummary) => (
    <span class="finish">
      <small>{clock.isSet ? "Ends" : "Takes"}</small> {finishText(clock, plan.makespan)}
    </span>
  );
  return (
    <div class="cards" role="group" aria-label="Labelled plans">
      {[...plans].map((plan) => (
        <button key={plan.id} class="card" aria-pressed={plan === selected} onClick={() => onSelect(plan)}>
          <span class="title">
            <b>{planTitle(plan)}</b>
            {plan.id === adopted ? (
              <span class="badge good">✓ Adopted</span>
            ) : (
              toTell(plan).length > 0 && <small class="muted">{count(toTell(plan).length, "team")} to tell</small>
            )}
          </span>
          <span class="numbers">
            {byWait ? (
              <span>
                <small>Wait</small> {duration(waitOf(plan))}
              </span>
            ) : (
              finish(plan)
            )}
            <span>
              <small>Cost</small> {(plan.cost < 1e6 ? amount : brief)(plan.cost)}
            </span>
            {showsQuality(set) && (
              <span>
                <small>Quality</small> {qualityText(quality(plan))}
              </span>
            )}
            {byWait && finish(plan)}
            {shortfalls(plan) && <small class="alarm">{shortfalls(plan)}</small>}
          </span>
        </button>
      ))}
    </div>
  );
}

const shortfalls = (plan: PlanSummary) =>
  [
    plan.unserved.length > 0 && `${plan.unserved.length} unserved`,
    plan.late.length > 0 && `${plan.late.length} late`,
    plan.brokenPins.length > 0 && count(plan.brokenPins.length, "broken pin"),
    plan.overLimits && "over a limit",
  ]
    .filter(Boolean)
    .join(" · ");
