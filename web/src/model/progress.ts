import type { Scene } from "./scene";

export const PHASES = {
  waiting: { sign: "", name: "To do" },
  running: { sign: "▶", name: "Under way" },
  done: { sign: "✓", name: "Done" },
  unserved: { sign: "!", name: "Unserved" },
  cancelled: { sign: "×", name: "Cancelled" },
};

export type Phase = keyof typeof PHASES;

/** How far a task has come at a minute of the plan. */
export function phaseOf(scene: Scene, task: string, minute: number): Phase {
  const status = scene.states.get(task)?.status;
  const parts = scene.partsOf(task);
  if (parts.some((part) => part.start <= minute && minute < part.finish)) return "running";
  if (status === "unserved" || status === "cancelled") return status;
  return minute >= (parts.at(-1)?.finish ?? scene.set.now) ? "done" : "waiting";
}
