import { useRef } from "preact/hooks";
import type { Clock } from "../model/clock";
import { timeOfDay, type Answers } from "./fields";

const DAY = 1440;

/**
 * When an event happened. The day is always sent with the time, so that the server never has to guess one.
 * @param now The minute of the mission's clock, if one runs.
 */
export function MomentFields({ clock, minute, now }: { clock: Clock; minute: number; now?: number }) {
  const day = useRef<HTMLInputElement>(null);
  const isDayChosen = useRef(false);

  // Just after midnight, "23:50" is twenty minutes ago and not a day ahead.
  function follow(typed: string) {
    const time = timeOfDay(typed);
    if (now === undefined || !day.current || isDayChosen.current || !time) return;
    const ahead = sinceMidnight(time) - sinceMidnight(clock.time(now));
    day.current.value = clock.date(ahead > DAY / 2 && now + ahead >= DAY ? now + ahead - DAY : now);
  }

  return (
    <div class="fields">
      {clock.isSet && (
        <label class="field">
          <span>Day</span>
          <input
            ref={day}
            name="day"
            type="date"
            min={clock.date(0)}
            defaultValue={clock.date(minute)}
            required
            onInput={() => (isDayChosen.current = true)}
          />
        </label>
      )}
      <label class="field">
        <span>Time of the event</span>
        <input
          name="at"
          autocomplete="off"
          placeholder={clock.isSet ? "hh:mm" : "Minute of the mission"}
          defaultValue={clock.time(minute)}
          required
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => follow(event.currentTarget.value)}
        />
      </label>
    </div>
  );
}

const sinceMidnight = (time: string) => Number(time.slice(0, -3)) * 60 + Number(time.slice(-2));

/** Only a time since the start, such as "+1:30" or "90 min", and a time with a date of its own go without the day. */
export function momentOf({ text, time }: Answers) {
  const [day, at] = [text("day"), time("at") ?? ""];
  return day && /^\s*\d\d?(:\d\d|$|\s*[ap]m)/i.test(String(at)) ? `${day} ${at}` : at;
}
