import type { PlanSet, PlanSummary } from "../api/types";
import { clockOf, type Clock } from "./clock";
import type { Mission } from "./mission";
import { amount, duration } from "./words";

/** In the order of the cards. */
const LABELS = new Map([
  ["least-change", "Least change"],
  ["few-changes", "Few changes"],
  ["balanced", "Balanced"],
  ["fastest", "Fastest"],
  ["cheapest", "Cheapest"],
  ["best-quality", "Best quality"],
]);

export type Figures = Pick<PlanSummary, "makespan" | "wait" | "cost" | "qualityLoss" | "qualityPercent">;

export type Timed = { makespan: number; wait?: number | null };

export const clockOfSet = (set: PlanSet) =>
  clockOf(set.mission, Math.max(set.now, ...set.plans.map((plan) => plan.makespan)));

export const finishText = (clock: Clock, makespan: number) => (clock.isSet ? clock.at(makespan) : duration(makespan));

/** Whether "faster" means a shorter mean wait, and not an earlier end. */
export const goesByWait = ({ objectives }: { objectives?: readonly string[] }) => !!objectives?.includes("wait");

/** A plan that was made elsewhere may not state it. */
export const waitOf = (plan: Timed) => plan.wait ?? plan.makespan;

/** More is better. Where no best is known, it is the loss with a minus. */
export const quality = (plan: Figures) => plan.qualityPercent ?? -plan.qualityLoss;

/** If nobody has asked for quality or given one, the figure would only say that slow plans are thorough. */
export const mindsQuality = ({ objectives, limits }: Mission | PlanSet, mission: Mission) =>
  (objectives?.includes("quality") ?? true) ||
  typeof limits?.qualityLoss === "number" ||
  mission.teams.some((team) => Object.values(team.skills ?? {}).some((ability) => (ability?.quality ?? 1) !== 1)) ||
  mission.tasks.some((task) => task.overrides?.some((override) => override.quality !== undefined));

/** A lone plan without bounds has nothing to be measured against. */
export const showsQuality = (set: PlanSet) => (!!set.bounds || set.plans.length > 1) && mindsQuality(set, set.mission);

export const qualityText = (value: number) => (value > 0 ? `${Math.round(value)}%` : `loss ${amount(Math.abs(value))}`);

export function planTitle(plan: PlanSummary) {
  const names = [...LABELS].filter(([label]) => plan.labels.includes(label)).map(([, name]) => name);
  return names.map((name, i) => (i > 0 ? name.toLowerCase() : name)).join(", ") || `Plan ${plan.id}`;
}

export function labelled(set: PlanSet) {
  const plans = [...LABELS.keys()].flatMap((label) => set.plans.filter((plan) => plan.labels.includes(label)));
  return [...new Set(plans)];
}

/** Where people wait for help, the first plan to look at is not one that keeps teams at home to save money. */
export const openingLabel = (set: PlanSet) => (goesByWait(set) && set.log.length === 0 ? "fastest" : undefined);

/** The plan with that label or id, or else the recommended one. */
export const findPlan = (set: PlanSet, name?: string) =>
  set.plans.find((plan) => name === String(plan.id) || plan.labels.includes(name ?? "")) ??
  set.plans.find((plan) => plan.id === set.recommended)!;
