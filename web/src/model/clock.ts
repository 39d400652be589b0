const MINUTE = 60_000;
const DAY = 1440;
const CLOCK_STEPS = [1, 5, 10, 15, 30, 60, 120, 180, 360, 720];
const MINUTE_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000];

export type Clock = ReturnType<typeof clockOf>;

/**
 * Tells a mission's minutes by its own clock, whatever the browser's time zone. Without a start they stay minutes.
 * @param lastMinute If it lies beyond the first day, then times of that day name it too.
 */
export function clockOf(mission: { start?: string | null; timeZone?: string | null }, lastMinute = 0) {
  const start = Date.parse(mission.start ?? "");
  const isSet = !Number.isNaN(start);
  const offsetAt = offsets(mission.start ?? "", mission.timeZone);

  /** A date whose UTC fields are those of the wall clock. */
  function wall(minute: number) {
    const moment = start + Math.round(minute) * MINUTE;
    return new Date(moment + offsetAt(moment) * MINUTE);
  }
  const stamp = (minute: number) => wall(minute).toISOString().slice(0, 16).replace("T", " ");
  const date = (minute: number) => stamp(minute).slice(0, 10);
  const time = (minute: number) => (isSet ? stamp(minute).slice(11) : String(minute));
  const isFirstDay = (minute: number) => date(minute) === date(0);

  const daysToEnd = isSet ? (Date.parse(date(lastMinute)) - Date.parse(date(0))) / (DAY * MINUTE) : 0;

  function calendar(minute: number) {
    const [weekday, day, month] = wall(minute).toUTCString().split(/,? /);
    return { weekday, day: Number(day), month };
  }

  function at(minute: number) {
    if (!isSet || (isFirstDay(minute) && daysToEnd === 0)) return time(minute);
    const { weekday, day, month } = calendar(minute);
    const isWithinWeek = daysToEnd < 7 && minute <= Math.max(lastMinute, 6 * DAY);
    return `${isWithinWeek ? weekday : `${day} ${month}`} ${time(minute)}`;
  }

  /** Leaves the day out where it is that of the other minute. */
  const beside = (other: number, minute: number) => (isSet && date(minute) !== date(other) ? at : time)(minute);

  return {
    isSet,
    /** For tables: "Thu 14:30", or the bare minute. */
    at,
    beside,
    /** Only for a clock that is set: "2030-06-13". */
    date,
    /** Only for a clock that is set: "Thu 13". */
    day: (minute: number) => `${calendar(minute).weekday} ${calendar(minute).day}`,
    /** Without the day. */
    time,
    /** For sentences. */
    say: (minute: number) => (isSet ? at(minute) : `minute ${minute}`),
    span: (from: number, to: number) => `${isSet ? "" : "minute "}${at(from)} to ${beside(from, to)}`,
    dated: (minute: number) => (isSet ? stamp(minute) : `minute ${minute}`),
    /** As it is typed into a field, so that the server reads the same minute back. */
    typed: (minute: number) => (isSet && !isFirstDay(minute) ? stamp(minute) : time(minute)),
    /** The mission's minute in the real world, which may lie far outside an exercise. */
    present: () => (isSet ? Math.floor((Date.now() - start) / MINUTE) : undefined),
    /** Round times, at most as many as asked for. */
    ticks(from: number, to: number, most: number) {
      if (!isSet) return roundTimes(from, to, most, 0, MINUTE_STEPS);
      const sinceMidnight = wall(from).getUTCHours() * 60 + wall(from).getUTCMinutes();
      return roundTimes(from, to, most, Math.round(from) - sinceMidnight);
    },
  };
}

/** Round numbers of minutes or hours after an origin, at most as many as asked for. */
export function roundTimes(from: number, to: number, most: number, origin = 0, steps = CLOCK_STEPS) {
  const least = (to - from) / most;
  const step = steps.find((size) => size >= least) ?? Math.ceil(least / DAY) * DAY;
  const first = origin + Math.ceil((from - origin) / step) * step;
  return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, i) => first + i * step);
}

/** Minutes east of UTC at a moment: by the zone if the browser knows it, or else those of the start. */
function offsets(start: string, timeZone?: string | null): (moment: number) => number {
  const fixed = () => offsetIn(start);
  if (!timeZone) return fixed;
  try {
    const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
    const known = new Map<number, number>();
    return (moment) => {
      if (!known.has(moment)) known.set(moment, offsetIn(format.format(moment)));
      return known.get(moment)!;
    };
  } catch {
    return fixed;
  }
}

function offsetIn(text: string) {
  const [, sign, hours, minutes] = /([+-])(\d\d):(\d\d)$/.exec(text) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : 0;
}
