import type { Clock } from "../model/clock";
import { TextField, type Answers } from "./fields";

/** When an event happened. The day is asked for, since in a mission of several a time alone could mean any. */
export function MomentFields({ clock, minute, now }: { clock: Clock; minute?: number; now: number }) {
  return (
    <div class="field">
      <div class="fields">
        {clock.isSet && (
          <label class="field">
            <span>Day</span>
            <input name="day" type="date" min={clock.date(now)} defaultValue={clock.date(minute ?? now)} required />
          </label>
        )}
        <TextField
          name="at"
          label="Time of the event"
          placeholder={clock.isSet ? "hh:mm" : "Minute of the mission"}
          defaultValue={minute === undefined ? "" : clock.time(minute)}
          required
        />
      </div>
      <small>What began before this time stays. The rest is planned again.</small>
    </div>
  );
}

/** Anything but a time of day, such as "+1:30", needs no day. */
export function momentOf({ text, time }: Answers) {
  const [day, at] = [text("day"), time("at") ?? ""];
  return day && /^\s*\d\d?:\d\d/.test(String(at)) ? `${day} ${at}` : at;
}
