import type { Clock } from "../model/clock";
import type { Answers } from "./fields";
import { momentOf } from "./moment";

/** Such as "2h", "1.5 h", "1h30", "1:30", "45 min" or "45". */
const LENGTH = /^\s*(?:(\d+(?:[.,]\d+)?)\s*(?:h|hours?|:))?\s*(?:(\d+)\s*(?:m|min|minutes?)?)?\s*$/;

export function LengthField({ name, label }: { name: string; label: string }) {
  return (
    <label class="field">
      <span>{label}</span>
      <input name={name} autocomplete="off" placeholder="2h" pattern={LENGTH.source} title="Such as 2h, 1h30 or 45m" />
    </label>
  );
}

/** The minute that lies so long after the event. Undefined until the event has a time as hh:mm, or a minute. */
export function endAfter(length: string, answers: Answers, clock: Clock) {
  const [, hours = "0", minutes = "0"] = LENGTH.exec(length) ?? [];
  const at = momentOf(answers);
  const start = typeof at === "number" ? at : minuteOf(at, clock);
  return Number.isNaN(start) ? undefined : start + Math.round(60 * Number(hours.replace(",", "."))) + Number(minutes);
}

const wall = (dated: string) => Date.parse(`${dated.replace(" ", "T")}Z`) / 60_000;

function minuteOf(dated: string, clock: Clock) {
  const guess = clock.isSet ? wall(dated) - wall(clock.dated(0)) : NaN;
  // The clocks may have changed since the start.
  return Number.isNaN(guess) ? guess : guess + wall(dated) - wall(clock.dated(guess));
}
