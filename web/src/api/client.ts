import type { Mission } from "../model/mission";
import { announce } from "./receipts";
import { Refusal } from "./refusal";
import { tilesOf, type Source, type Tiles } from "./source";
import type * as Api from "./types";

/** One request to the server. Throws a `Refusal` unless it succeeds. */
async function send(method: string, path: string, body?: unknown, more?: RequestInit) {
  const content =
    body === undefined || body instanceof FormData || body instanceof Blob
      ? { body }
      : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await fetch(path, { method, ...content, ...more }).catch(() => {
    throw new Refusal(0, { detail: "The server does not answer. Check that it is running, then try again." });
  });
  if (!response.ok) throw new Refusal(response.status, await response.json().catch(() => ({})));
  return response.status === 204 ? undefined : response;
}

export const call = async <T>(method: string, path: string, body?: unknown, more?: RequestInit): Promise<T> =>
  (await send(method, path, body, more))?.json();

export async function tileAt(address: string) {
  const response = await send("GET", address);
  return response && new Uint8Array(await response.arrayBuffer());
}

export function formOf(files: readonly File[], layer?: string) {
  const form = new FormData();
  for (const file of files) form.append("files", file);
  if (layer !== undefined) form.append("layer", layer);
  return form;
}

export const get = <T>(path: string) => call<T>("GET", path);
export const missionPath = (id: string) => `/api/missions/${encodeURIComponent(id)}`;
const jobPath = (id: string) => `/api/jobs/${encodeURIComponent(id)}`;
const setPath = (id: string) => `/api/plan-sets/${encodeURIComponent(id)}`;

export const api = {
  server: () => get<Api.ServerInfo>("/api/server"),
  missions: () => get<Api.MissionSummary[]>("/api/missions"),
  mission: (id: string) => get<Api.MissionView>(missionPath(id)),
  history: (id: string) => get<Api.HistoryEntry[]>(`${missionPath(id)}/history`),
  example: () => call<Api.MissionView>("POST", "/api/missions/example"),
  upload: (files: readonly File[], layer?: string) =>
    call<Api.MissionView>("POST", "/api/missions", formOf(files, layer)),
  edit: (id: string, revision: number, mission: Mission) =>
    call<Api.MissionView>("PUT", `${missionPath(id)}?revision=${revision}`, mission),
  remove: (id: string) => call<void>("DELETE", missionPath(id)),
  solve: (id: string, search: Api.SearchRequest) => call<Api.Job>("POST", `${missionPath(id)}/solves`, search),
  stop: (job: string) => call<Api.Job>("POST", `${jobPath(job)}/stop`),
  adopt: (id: string, choice: Api.Choice) => call<Api.MissionView>("PUT", `${missionPath(id)}/choice`, choice),
  disrupt: (id: string, request: Api.DisruptionRequest) =>
    call<Api.DisruptionResult>("POST", `${missionPath(id)}/disruptions`, request).then(announce),
  preview: (id: string, request: Api.DisruptionRequest) =>
    call<Api.ReportPreview>("POST", `${missionPath(id)}/previews`, request),
  reports: (id: string) => get<Api.Report[]>(`${missionPath(id)}/reports`),
  async withdraw(id: string, report: number, now?: number) {
    const path = `${missionPath(id)}/reports/${report}/withdrawal`;
    return announce(await call<Api.DisruptionResult>("POST", path, { now }), report);
  },
  whatIf: (id: string, request: Api.DisruptionRequest) =>
    call<Api.DisruptionResult>("POST", `${missionPath(id)}/what-ifs`, request),

  async source(id: string, tiles?: Tiles): Promise<Source> {
    const part = <T>(plan: number, rest = "") => get<T>(`${setPath(id)}/plans/${plan}${rest}`);
    const [set, map] = await Promise.all([
      get<Api.PlanSet>(setPath(id)),
      tiles ? undefined : get<Api.BaseMap | undefined>(`${setPath(id)}/map`),
    ]);
    return {
      set,
      tiles: map ? tilesOf(map, tileAt) : tiles,
      plan: (plan) => part(plan),
      ways: (plan) => part(plan, "/ways"),
      explanation: (plan) => part(plan, "/explanation"),
      stress: (plan) => part(plan, "/stress"),
      coverage: (plan) => part(plan, "/coverage"),
      reinforcements: async (plan, signal) =>
        (await send("GET", `${setPath(id)}/plans/${plan}/reinforcements`, undefined, { signal }))?.json(),
      changes: (plan) => part(plan, "/comparison?against=following"),
      compare: (plan, against) => part(plan, `/comparison?against=${against}`),
      explainTask: (plan, task) => part(plan, `/task-explanation?${new URLSearchParams({ task })}`),
    };
  },
};

export const links = {
  stream: (job: string) => `${jobPath(job)}/stream`,
  mission: (id: string, format: string) => `${missionPath(id)}/file?format=${format}`,
  planSet: (id: string) => `${setPath(id)}/file`,
  orders: (set: string, plan: number, format: string, team?: string) =>
    `${setPath(set)}/plans/${plan}/export?${new URLSearchParams({ format, ...(team && { team }) })}`,
};
