import { call } from "../api/client";
import { statusOf } from "../api/refusal";
import type { MissionView } from "../api/types";
import { soon } from "../model/soon";

/** Creates a mission with nothing to do yet. */
export function createBlank() {
  const { start, local } = soon();
  const east = -start.getTimezoneOffset();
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
