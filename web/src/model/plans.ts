import type { PlanSet, PlanSummary } from "../api/types";
import { amount } from "./words";

/** In the order of the cards. */
const LABELS = new Map([
  ["least-change", "Least change"],
  ["balanced", "Balanced"],
  ["fastest", "Fastest"],
  ["cheapest", "Cheapest"],
  ["best-quality", "Best quality"],
]);

export type Figures = Pick<PlanSummary, "makespan" | "cost" | "qualityLoss" | "qualityPercent">;

/** More is better. Where the best attainable is unknown, it is the loss with a minus. */
export const quality = (plan: Figures) => plan.qualityPercent ?? -plan.qualityLoss;

export const qualityText = (value: number) => (value > 0 ? `${Math.round(value)}%` : `loss ${amount(Math.abs(value))}`);

export function planTitle(plan: PlanSummary) {
  const names = [...LABELS].filter(([label]) => plan.labels.includes(label)).map(([, name]) => name);
  return names.map((name, i) => (i > 0 ? name.toLowerCase() : name)).join(", ") || `Plan ${plan.id}`;
}

export function labelled(set: PlanSet) {
  const plans = [...LABELS.keys()].flatMap((label) => set.plans.filter((plan) => plan.labels.includes(label)));
  return [...new Set(plans)];
}

/** The plan with that label or id, or else the recommended one. */
export const findPlan = (set: PlanSet, name?: string) =>
  set.plans.find((plan) => name === String(plan.id) || plan.labels.includes(name ?? "")) ??
  set.plans.find((plan) => plan.id === set.recommended)!;
