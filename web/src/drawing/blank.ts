import { call } from "../api/client";
import { statusOf } from "../api/refusal";
import type { MissionView } from "../api/types";

const [QUARTER, TIME_TO_DRAW] = [15 * 60_000, 10 * 60_000];

/** Creates a mission with nothing to do yet, which starts at a quarter of an hour soon, by this computer's clock. */
export function createBlank() {
  const start = new Date(Math.ceil((Date.now() + TIME_TO_DRAW) / QUARTER) * QUARTER);
  const east = -start.getTimezoneOffset();
  const local = new Date(start.getTime() + east * 60_000).toISOString().slice(0, 19);
  const offset = (east < 0 ? "-" : "+") + new Date(Math.abs(east) * 60_000).toISOString().slice(11, 16);
  const create = (timeZone?: string) =>
    call<MissionView>("POST", "/api/missions", {
      name: `Mission of ${start.toLocaleDateString("en-GB", { day: "numeric", month: "long" })}`,
      start: local + offset,
      timeZone,
      travel: { speedKmh: 30, detour: 1.3 },
      teams: [],
      tasks: [],
    });
  // The server's computer may not know the zone. The offset alone will do.
  return create(Intl.DateTimeFormat().resolvedOptions().timeZone).catch((error: Error) =>
    statusOf(error) === 400 ? create() : Promise.reject(error),
  );
}
