import type { Window } from "../api/types";
import type { Clock } from "../model/clock";
import { crewText, type Crew, type Mission } from "../model/mission";
import { plainStart } from "./start";

/** How a value is shown in a cell, and read from one. What cannot be read stays text, for the server to explain. */
export interface Codec {
  show(value: never): string;
  read(text: string): unknown;
  /** What the cell suggests. */
  choices?: readonly string[];
  /** What an empty cell stands for, where that is not nothing. */
  empty?: unknown;
  /** Shown faintly in an empty cell. */
  usual?: string;
  /** For a figure that goes by time: the same, for so many minutes. */
  per?: (minutes: number) => Codec;
}

/** A row keeps its name's field even when that is empty. */
export const valueOf = ({ path, codec }: { path: readonly string[]; codec: Codec }, typed: string) =>
  typed || path[0] === "id" ? codec.read(typed) : codec.empty;

export const text: Codec = { show: String, read: (typed) => typed };

export const number: Codec = {
  show: String,
  read(typed) {
    // "1,500" could mean two things, and is left alone.
    const value = Number(/^-?[1-9]\d{0,2},\d{3}$/.test(typed) ? NaN : typed.replace(",", "."));
    return Number.isFinite(value) ? value : typed;
  },
};

/** A mission holds it per minute. */
export const per = (minutes: number): Codec => ({
  show: (value: number | string) =>
    String(typeof value === "number" ? Number((value * minutes).toPrecision(9)) : value),
  read(typed) {
    const value = number.read(typed);
    return typeof value === "number" ? value / minutes : value;
  },
  per,
});

export const time = (clock: Clock): Codec => ({
  show: (value: number | string) => (typeof value === "number" ? clock.typed(value) : value),
  // Four digits may be a time as the radio gives it, which the server tells.
  read: (typed) => (/^\d+$/.test(typed) && !(clock.isSet && typed.length === 4) ? Number(typed) : typed),
});

/** The start that was saved shows as on the clock, where a zone tells which clock that is. */
export const start = (given: Mission, clock: Clock): Codec => ({
  show: (value: string) => (value === given.start && given.timeZone ? clock.dated(0) : value),
  read: (typed) => plainStart(typed, clock),
});

/** Names between commas. A known name may have commas of its own. */
export const names = (known: readonly string[]): Codec => ({
  show: (ids: string[]) => ids.join(", "),
  read(typed) {
    const pieces = typed.split(",");
    const found = [];
    while (pieces.length > 0) {
      const length =
        pieces.findLastIndex((_, i) =>
          known.includes(
            pieces
              .slice(0, i + 1)
              .join()
              .trim(),
          ),
        ) + 1;
      found.push(
        pieces
          .splice(0, length || 1)
          .join()
          .trim(),
      );
    }
    return found.filter(Boolean);
  },
});

const entriesOf = (typed: string) =>
  typed
    .split(";")
    .map((entry) => entry.trim())
    .filter(Boolean);

/** The server has worded what it sent, and reads what is typed. */
export const hours = (wordsOf: (windows: Window[]) => string): Codec => ({
  show: (value: Window[] | string) => (typeof value === "string" ? value : wordsOf(value)),
  read: (typed) => typed,
});

export const yesOrNo: Codec = {
  show: (value: boolean | string) => (typeof value === "string" ? value : value ? "yes" : "no"),
  read: (typed) => (/^y(es)?$/i.test(typed) ? true : /^no?$/i.test(typed) ? false : typed),
  choices: ["yes", "no"],
};

/** Any text, with some to pick from. */
export const oneOf = (choices: readonly string[]): Codec => ({ ...text, choices });

/** Such as "urban: Red, Blue; terrain: Green". */
export const crew = (teams: readonly string[]): Codec => ({
  show: (value: Crew | string) => (typeof value === "string" ? value : crewText(value)),
  read(typed) {
    const skills = entriesOf(typed).map((entry) => /^(.+?):\s+(.*)$/.exec(entry) ?? /^(.+?):(.*)$/.exec(entry));
    if (skills.includes(null)) return typed;
    return Object.fromEntries(skills.map((match) => [match![1]!.trim(), names(teams).read(match![2]!)]));
  },
});
