import type { Hours, Window } from "../api/types";
import { clockOf, type Clock } from "../model/clock";
import { wordsFor } from "../model/hours";
import type { Mission } from "../model/mission";
import { valueAt, withValue, type Path } from "./draft";

const PLAIN = /^\d{4}-\d\d-\d\d \d\d:\d\d$/;
const OFFSET = /(Z|[+-]\d\d:\d\d)$/;

/** Brings "12.6.2030 6:00", "2030-06-12T06:00" or a bare "06:00" into one form. The server judges anything else. */
export function plainStart(typed: string, before: Clock) {
  const text = typed.replace(/^(\d\d?)\.(\d\d?)\.(\d{4}),?/, "$3-$2-$1");
  const [, date = before.isSet && before.date(0), time] =
    /^(?:(\d{4}-\d\d?-\d\d?)[ T]+)?(\d\d?:\d\d)(?::00)?$/.exec(text) ?? [];
  return date && time ? `${date} ${time}`.replace(/\b\d\b/g, "0$&") : typed;
}

/**
 * What an edit of the start or the time zone makes of a mission's times, which are minutes from the start.
 * @param keeps Whether they stay as the clock shows them, on the same day of the mission. Or else they move.
 */
export function retimed(given: Mission, edited: Mission, hours: Hours, keeps: boolean) {
  const before = clockOf(given);
  const isEdited = edited.start !== given.start;
  const isChanged = before.isSet && !!edited.start && (isEdited || edited.timeZone !== given.timeZone);
  const typed = isChanged && keeps && !isEdited ? before.dated(0) : edited.start;
  const isPlain = PLAIN.test(typed ?? "");
  // Without a zone, the clock is as far from UTC as it was.
  const start = isPlain && !edited.timeZone ? typed + (OFFSET.exec(given.start ?? "")?.[0] ?? "") : typed;
  const after = clockOf(isPlain ? { start: `${typed!.replace(" ", "T")}Z` } : edited);
  const mission = { ...edited, start };
  if (!isChanged || !keeps) return { isChanged, mission, clock: after, hours };

  const shift = after.isSet ? Date.parse(after.date(0)) - Date.parse(before.date(0)) : 0;
  const redated = (text: string) =>
    text.replace(/\d{4}-\d\d-\d\d/g, (date) => new Date(Date.parse(date) + shift).toISOString().slice(0, 10));
  const dated = (minute: number) => redated(before.dated(minute));
  const reworded = (wordings: Hours["windows"]) =>
    wordings.map(({ windows, text }) => ({
      windows,
      text: windows
        .map(({ from, until, every }, i) =>
          every ? redated(text.split("; ")[i]!) : `${dated(from)} to ${dated(until)}`,
        )
        .join("; "),
    }));
  const worded = { windows: reworded(hours.windows), rests: reworded(hours.rests) };
  const clock = {
    ...before,
    dated,
    date: (minute: number) => redated(before.date(minute)),
    typed: (minute: number) => redated(before.typed(minute)),
  };
  return {
    isChanged,
    mission: inWords(mission, dated, worded, after.isSet ? after.dated(0) : ""),
    clock,
    hours: worded,
  };
}

/** Hands the times back as text, which the server reads by the new clock. That starts at `first`. */
function inWords(mission: Mission, dated: (minute: number) => string, hours: Hours, first: string): Mission {
  const moment = (value: unknown) => (typeof value === "number" ? dated(value) : value);
  const fromStart = (value: unknown) =>
    typeof value === "number" && (value === 0 || dated(value) <= first) ? 0 : moment(value);
  const listed = (wordings: Hours["windows"]) => {
    const wordsOf = wordsFor(wordings);
    return (value: unknown) => (Array.isArray(value) && wordsOf(value as Window[])) || value;
  };
  const [windows, rests] = [listed(hours.windows), listed(hours.rests)];
  const worded = <Row>(row: Row, ...fields: [Path, (value: unknown) => unknown][]) =>
    fields.reduce((done, [path, word]) => withValue(done, path, word(valueAt(done, path))), row);
  return {
    ...worded(mission, [["limits", "makespan"], moment]),
    teams: mission.teams.map((team) =>
      worded(
        team,
        [["shifts"], windows],
        [["rests"], rests],
        [["availableFrom"], fromStart],
        [["availableUntil"], moment],
      ),
    ),
    tasks: mission.tasks.map((task) =>
      worded(task, [["open"], windows], [["notBefore"], fromStart], [["due"], moment], [["pin", "start"], moment]),
    ),
  };
}
