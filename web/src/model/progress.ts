import type { Step } from "../api/types";
import type { Scene } from "./scene";
import { percent } from "./words";

export const PHASES = {
  waiting: { sign: "", name: "To do" },
  begun: { sign: "", name: "Partly done" },
  "assumed-begun": { sign: "", name: "Assumed partly done" },
  running: { sign: "▶", name: "Under way" },
  "assumed-running": { sign: "▶", name: "Assumed under way" },
  foreseen: { sign: "✓", name: "Done by then" },
  assumed: { sign: "?", name: "Assumed done" },
  done: { sign: "✓", name: "Confirmed done" },
  unserved: { sign: "!", name: "Unserved" },
  cancelled: { sign: "×", name: "Cancelled" },
};

export type Phase = keyof typeof PHASES;

/**
 * How far a task has come at a minute of the plan.
 * @param present What the plan has before this minute is assumed, unless a report confirms it.
 */
export function phaseOf(scene: Scene, task: string, minute: number, present: number): Phase {
  const { status, confirmed } = scene.states.get(task) ?? {};
  const parts = scene.partsOf(task);
  const running = parts.find((part) => part.start <= minute && minute < part.finish);
  if (running)
    return running.start < present && minute <= present && !running.confirmed ? "assumed-running" : "running";
  if (status === "unserved" || status === "cancelled") return status;
  const end = parts.at(-1)?.finish ?? scene.set.now;
  if (minute >= end) return confirmed && status === "done" ? "done" : end <= present ? "assumed" : "foreseen";
  const last = parts.findLast((part) => part.finish <= minute);
  if (!last?.done) return "waiting";
  return last.finish > present || (last.confirmed && last.finish <= scene.set.now) ? "begun" : "assumed-begun";
}

export const isBegun = (phase: Phase) => phase === "begun" || phase === "assumed-begun";

/** What is known of work that the plan has begun by the present minute, in words. Others keep their status. */
export function standingOf(scene: Scene, step: Step, present: number) {
  if (step.from >= present || (step.cut && step.cut !== "planned")) return { text: step.status };
  if (step.to! > present)
    return step.confirmed ? { text: "confirmed under way" } : { text: "assumed under way", look: "assumed" as const };
  // A report from the middle of a visit says nothing of its end.
  return step.confirmed && step.to! <= scene.set.now
    ? { text: "confirmed done", look: "confirmed" as const, sign: PHASES.done.sign }
    : { text: "assumed done", look: "assumed" as const, sign: PHASES.assumed.sign };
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
