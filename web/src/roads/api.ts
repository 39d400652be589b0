import { call, get, missionPath } from "../api/client";
import type { components } from "../api/generated/schema";
import { Refusal } from "../api/refusal";
import type { MissionView } from "../api/types";
import { amount } from "../model/words";

type Schemas = components["schemas"];

export type Extract = Schemas["ExtractView"];
export type Roads = Schemas["RoadsView"];
export type Block = Schemas["BlockView"];
export type CriticalRoad = Schemas["CriticalRoadView"];

export const isExtract = (file: File) => /\.pbf$/i.test(file.name);

export const sizeOf = ({ bytes }: Extract) => `${amount(Math.max(0.1, bytes / 2 ** 20))} MB`;

export const roadsApi = {
  extracts: () => get<Extract[]>("/api/roads"),
  remove: (extract: string) => call<void>("DELETE", `/api/roads/${encodeURIComponent(extract)}`),
  putOn: (mission: string, extract: string, slowdown?: number) =>
    call<MissionView>("PUT", `${missionPath(mission)}/roads`, { extract, slowdown }),
  of: (set: string, plan: number | string) =>
    get<Roads>(`/api/plan-sets/${encodeURIComponent(set)}/plans/${plan}/roads`),

  /** An extract can take minutes to send, and `fetch` does not tell how far it has got. */
  upload: (file: File, onProgress: (share: number) => void) =>
    new Promise<Extract>((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open("POST", `/api/roads?${new URLSearchParams({ name: file.name })}`);
      request.setRequestHeader("Content-Type", "application/octet-stream");
      request.responseType = "json";
      request.upload.addEventListener("progress", ({ loaded, total }) => onProgress(total && loaded / total));
      request.addEventListener("loadend", () => {
        const { status, response } = request;
        const lost = { detail: `${file.name} did not get through. It may be too large, or the server is not running.` };
        if (status >= 200 && status < 300) resolve(response);
        else reject(new Refusal(status, response ?? lost));
      });
      request.send(file);
    }),
};
