import type { Scene } from "./scene";
import { percent } from "./words";

export const PHASES = {
  waiting: { sign: "", name: "To do" },
  begun: { sign: "", name: "Partly done" },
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
  if (minute >= (parts.at(-1)?.finish ?? scene.set.now)) return "done";
  return shareDone(scene, task, minute) > 0 ? "begun" : "waiting";
}

/** What the visits that have ended by a minute have done of a task, from 0 to 1. */
export const shareDone = (scene: Scene, task: string, minute: number) =>
  scene.partsOf(task).findLast((part) => part.finish <= minute)?.done ?? 0;

/** Whether the task takes more than one go. */
export const isSplit = (scene: Scene, task: string) => scene.partsOf(task).some((part) => part.cut);

/** Such as "visit 2 of 3, from 40% to 85%". Empty for a task that is done in one go. */
export function visitText(scene: Scene, task: string, start: number) {
  const parts = scene.partsOf(task);
  const index = parts.findLastIndex((part) => part.start === start);
  const part = parts[index];
  if (!part || !isSplit(scene, task)) return "";
  const before = parts[index - 1]?.done ?? 0;
  const reach = part.done > before ? `from ${percent(before)} to ${percent(part.done)}` : `${percent(part.done)} done`;
  return `visit ${index + 1} of ${parts.length}, ${reach}`;
}
