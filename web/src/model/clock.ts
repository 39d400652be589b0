const MINUTE = 60_000;
const DAY = 1440;
const CLOCK_STEPS = [1, 5, 10, 15, 30, 60, 120, 180, 360, 720];
const MINUTE_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000];

/** Such as "Wed 11:00 (minute 300)", "12 Jun 11:00 (minute 300)" or "minute 300". */
const TOLD_MINUTE =
  /(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|\d\d? [A-Z][a-z]{2}|\d{4}-\d\d-\d\d) )?\d\d:\d\d \(minute (\d{1,9})\)|\bminute (\d{1,9})\b/g;

export type Clock = ReturnType<typeof clockOf>;

/** Tells a mission's minutes by its own clock, whatever the browser's time zone. Without a start they stay minutes. */
export function clockOf(mission: { start?: string | null; timeZone?: string | null }) {
  const start = Date.parse(mission.start ?? "");
  const isSet = !Number.isNaN(start);
  const offsetAt = offsets(mission.start ?? "", mission.timeZone);

  /** A date whose UTC fields are those of the wall clock. */
  function wall(minute: number) {
    const moment = start + minute * MINUTE;
    return new Date(moment + offsetAt(moment) * MINUTE);
  }
  const stamp = (minute: number) => wall(minute).toISOString().slice(0, 16).replace("T", " ");
  const isFirstDay = (minute: number) => stamp(minute).slice(0, 10) === stamp(0).slice(0, 10);

  function at(minute: number) {
    if (!isSet) return String(minute);
    const [weekday, day, month] = wall(minute).toUTCString().split(/,? /);
    const prefix = isFirstDay(minute) ? "" : minute < 6 * DAY ? `${weekday} ` : `${Number(day)} ${month} `;
    return prefix + stamp(minute).slice(11);
  }

  return {
    isSet,
    /** For tables and axes: "14:30", with the day after the first, or the bare minute. */
    at,
    /** For sentences. */
    say: (minute: number) => (isSet ? at(minute) : `minute ${minute}`),
    span: (from: number, to: number) => `${isSet ? "" : "minute "}${at(from)} to ${at(to)}`,
    /** Leaves only clock times in one of the server's sentences. */
    annotate: (text: string) => (isSet ? text.replace(TOLD_MINUTE, (_, told, bare) => at(Number(told ?? bare))) : text),
    dated: (minute: number) => (isSet ? stamp(minute) : `minute ${minute}`),
    /** As it is typed into a field, so that the server reads the same minute back. */
    typed: (minute: number) => (isSet && !isFirstDay(minute) ? stamp(minute) : at(minute)),
    /** The mission's minute in the real world, which may lie far outside an exercise. */
    present: () => (isSet ? Math.floor((Date.now() - start) / MINUTE) : undefined),
    /** Round times, at most as many as asked for. */
    ticks(from: number, to: number, most: number) {
      const least = (to - from) / most;
      const step = (isSet ? CLOCK_STEPS : MINUTE_STEPS).find((size) => size >= least) ?? Math.ceil(least / DAY) * DAY;
      const sinceMidnight = isSet ? wall(0).getUTCHours() * 60 + wall(0).getUTCMinutes() : 0;
      const first = Math.ceil((from + sinceMidnight) / step) * step - sinceMidnight;
      return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, i) => first + i * step);
    },
  };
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
