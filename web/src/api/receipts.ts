import type { DisruptionResult } from "./types";

/** The server's answer to a report or a withdrawal that this browser sent. */
export interface Receipt {
  result: DisruptionResult;
  /** The number of the report that was withdrawn. */
  withdrew?: number;
}

const listeners = new Set<(receipt: Receipt) => void>();

/** Hears of every receipt, whichever page asked. Gives back the way to stop. */
export function onReceipt(listener: (receipt: Receipt) => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function announce(result: DisruptionResult, withdrew?: number) {
  for (const listener of listeners) listener({ result, withdrew });
  return result;
}
