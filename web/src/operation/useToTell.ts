import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Choice, PlanSet, PlanSummary } from "../api/types";

/** The plan in force, with the teams that have not been told of it yet. */
export const Untold = createContext<(Choice & { teams: readonly string[] }) | undefined>(undefined);

/** The teams to tell of a plan. For any but the one in force, those whose orders the last report changes in it. */
export function useToTell(set: PlanSet) {
  const untold = useContext(Untold);
  return (plan: PlanSummary) => (untold?.planSet === set.id && untold.plan === plan.id ? untold.teams : plan.newOrders);
}
