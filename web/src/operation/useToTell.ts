import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Choice, PlanSet, PlanSummary } from "../api/types";

/** The plan in force, with the teams that have not been told of it yet. */
export const Untold = createContext<(Choice & { teams: readonly string[] }) | undefined>(undefined);

/** The teams to tell of a plan. Another than the one in force adds those whose orders it changes. */
export function useToTell(set: PlanSet) {
  const untold = useContext(Untold);
  return (plan: PlanSummary) => {
    if (untold?.planSet !== set.id || (set.log.length === 0 && untold.plan !== plan.id)) return plan.newOrders;
    return untold.plan === plan.id ? untold.teams : [...new Set([...untold.teams, ...plan.newOrders])];
  };
}
