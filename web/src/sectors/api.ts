import { call, get } from "../api/client";
import type { components } from "../api/generated/schema";
import { statusOf } from "../api/refusal";
import type { BaseMap, MissionView } from "../api/types";
import { requestOf, type Form } from "./form";

type Schemas = components["schemas"];

export type Layer = Schemas["LayerView"];
export type Sectors = Schemas["SectorsView"];
export type Sector = Schemas["SectorView"];
export type Assumption = Schemas["AssumptionView"];

/** As the server has it. A browser that sends more may not get to hear the refusal. */
const MOST_MEGABYTES = 512;

const sent = new Map<File, { layer: Promise<Layer>; sending: AbortController }>();

/** Sends a file once, however often it is used. */
export function layerOf(file: File) {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    return Promise.reject(new Error(`${file.name} is too large. The server takes up to ${MOST_MEGABYTES} MB.`));
  if (!sent.has(file)) {
    const sending = new AbortController();
    const layer = call<Layer>("POST", `/api/layers?${new URLSearchParams({ name: file.name })}`, file, {
      signal: sending.signal,
    });
    sent.set(file, { layer, sending });
    layer.catch(() => sent.get(file)?.layer === layer && sent.delete(file));
  }
  return sent.get(file)!.layer;
}

/** Takes all other files off the server, or stops them on their way there. */
export function keepOnly(...files: (File | undefined)[]) {
  for (const [file, { layer, sending }] of sent) {
    if (files.includes(file)) continue;
    sent.delete(file);
    sending.abort();
    // Should this fail, the server drops the file by itself.
    layer.then(({ id }) => call("DELETE", `/api/layers/${id}`, undefined, { keepalive: true })).catch(() => {});
  }
}
addEventListener("pagehide", () => keepOnly());

/** Stops the files that are still on their way. */
export function stopSending() {
  for (const { sending } of sent.values()) sending.abort();
}

async function ask<T>(path: string, form: Form, signal: AbortSignal) {
  const files = [form.source, form.footprint, form.table];
  async function attempt() {
    const [source, footprint, teamTable] = await Promise.all(files.map(async (it) => it && (await layerOf(it)).id));
    return call<T>("POST", path, { ...requestOf(form), source, footprint, teamTable }, { signal });
  }
  return attempt().catch((error: Error) => {
    // The server keeps a file for an hour, and not across a restart.
    if (statusOf(error) !== 404 || signal.aborted || !files.some(Boolean)) throw error;
    keepOnly();
    return attempt();
  });
}

export const sectorsApi = {
  map: (extract: string, [lon, lat]: number[]) =>
    get<BaseMap | undefined>(`/api/roads/${encodeURIComponent(extract)}/map?near=${lat},${lon}`),
  preview: (form: Form, signal: AbortSignal) => ask<Sectors>("/api/sectors/previews", form, signal),
  create: (form: Form, signal: AbortSignal) => ask<MissionView>("/api/sectors", form, signal),
};
