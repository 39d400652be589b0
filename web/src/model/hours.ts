import type { Hours, Window } from "../api/types";

const keyOf = (windows: readonly Window[]) => windows.map(({ from, until, every }) => [from, until, every]).join(" ");

/** Looks up the server's words for windows, which it also reads. The console has no grammar for them. */
export function wordsFor(wordings: Hours["windows" | "rests"]) {
  const texts = new Map(wordings.map(({ windows, text }) => [keyOf(windows), text]));
  return (windows: readonly Window[] = []) => texts.get(keyOf(windows)) ?? "";
}
