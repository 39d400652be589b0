import { useEffect, useRef, useState } from "preact/hooks";
import { api } from "../api/client";
import type { Tiles } from "../api/source";
import type { MissionView } from "../api/types";
import { Doubts, Remarks } from "../editor/Remarks";
import { chooseLayer } from "../maps/files";
import { listed } from "../model/words";
import { isExtract, roadsApi } from "../roads/api";
import { useImport } from "../roads/useImport";
import { useAction, useLoad, useTitle } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { go } from "../ui/route";
import { TopBar } from "../ui/TopBar";
import { useDrop } from "../ui/useDrop";
import { keepOnly, sectorsApi } from "./api";
import { Assumptions, worded } from "./Assumptions";
import { partsOf } from "./dropped";
import { ELSEWHERE, inUnit, useForm, type Form } from "./form";
import { Footprint, Sites, Source } from "./Inputs";
import { Figures, Refused } from "./Outcome";
import { SectorList } from "./SectorList";
import { SectorMap } from "./SectorMap";
import { Teams } from "./Teams";
import { useLayerQuestion } from "./useLayerQuestion";
import { usePreview } from "./usePreview";

const upload = async (files: File[]) => api.upload(files, await chooseLayer(files));

/** From buildings, a footprint and teams to a mission of sectors. */
export function SectorsScreen({ tiles }: { tiles?: Tiles }) {
  const [form, change] = useForm();
  const extracts = useLoad(roadsApi.extracts, []);
  const preview = usePreview(form);
  const action = useAction();
  const roads = useImport();
  const [isDrawing, setDrawing] = useState(false);
  const [creating, setCreating] = useState<AbortController>();
  const running = useRef<AbortController | null>(null);
  useTitle("Sectors · Regroup");

  useEffect(() => keepOnly(form.source, form.footprint, form.table), [form.source, form.footprint, form.table]);
  useEffect(
    () => () => {
      running.current?.abort();
      keepOnly();
    },
    [],
  );
  useEffect(() => {
    const all = extracts.value;
    if (all && !all.some(({ id }) => id === form.extract)) change({ extract: form.source ? undefined : all[0]?.id });
  }, [extracts.value]);

  useEffect(() => {
    const unit = preview.last?.sectors.workUnit;
    if (unit && unit !== form.unit) change(inUnit(form, unit));
  }, [preview.last]);

  function onChange(changed: Partial<Form>) {
    running.current?.abort();
    if (action.error) action.clear();
    change(changed);
  }

  /** A footprint that waits for its buildings stays. */
  const moveTo = (place: Partial<Form>) =>
    onChange({ ...ELSEWHERE, footprint: preview.last ? undefined : form.footprint, ...place });

  async function keep(extract: File) {
    const { id } = await roads.upload(extract);
    await extracts.reload();
    return id;
  }

  async function take(files: File[]) {
    const sent = files.find(isExtract);
    const extract = sent && (await keep(sent));
    const { parts } = await partsOf(files.filter((file) => !isExtract(file)));
    const isElsewhere = parts.source ?? (extract && !form.source);
    (isElsewhere ? moveTo : onChange)({ ...(extract && { extract }), ...parts });
  }
  const isDragging = useDrop((files) => void action.run(() => take(files)));

  function open(create: (signal: AbortSignal) => Promise<MissionView>) {
    const control = (running.current = new AbortController());
    setCreating(control);
    return action.run(async () => {
      try {
        const { id } = await roads.follow(create(control.signal));
        if (!control.signal.aborted) go({ mission: id, table: "map" });
      } catch (error) {
        if (!control.signal.aborted) throw error;
      } finally {
        setCreating(undefined);
      }
    });
  }
  const use = () => open((signal) => sectorsApi.create(form, signal));

  const sectors = preview.last?.sectors;
  const known = sectors?.assumptions ?? [];
  const remarks = sectors?.remarks.map((remark) => worded(remark, known)) ?? [];
  const notes = remarks.filter((remark) => remark.startsWith("note: "));
  const extract = extracts.value?.find(({ id }) => id === form.extract);
  const error = action.error ?? preview.error;
  const parts = { form, onChange };
  useLayerQuestion(parts, preview.error);
  const isReady = preview.isCurrent && !action.isBusy && !isDrawing;

  return (
    <>
      <TopBar title="Sectors from a map" />
      <main class={`sectors ${isDragging ? "dragging" : ""}`}>
        <div class="inputs panel">
          <Source
            {...parts}
            extracts={extracts.value ?? []}
            onFile={(file) => (isExtract(file) ? void action.run(() => take([file])) : moveTo({ source: file }))}
          />
          <Footprint {...parts} onDraw={sectors || extract?.bounds ? () => setDrawing(true) : undefined} />
          <Teams {...parts} />
          <Sites {...parts} />
          <Assumptions {...parts} known={known} error={error} />
          {sectors && <SectorList sectors={sectors} />}
          {notes.length > 0 && (
            <section>
              <Remarks remarks={notes} title="How the files were read" />
            </section>
          )}
          {form.dropped && (
            <section>
              <button class="link" onClick={() => open(() => upload(form.dropped!))}>
                Open the file as a mission instead, with a task for each shape
              </button>
            </section>
          )}
        </div>
        <div class="ground-plan panel">
          {sectors || extract?.bounds ? (
            <SectorMap
              {...{ ...parts, tiles, extract, isDrawing }}
              shown={preview.last}
              isStale={!preview.isCurrent}
              onDrawn={() => setDrawing(false)}
            />
          ) : (
            <div class="empty stack">
              <h2>{form.source || form.extract ? "No sectors yet" : "Where are the buildings?"}</h2>
              {!form.source && !form.extract && (
                <p class="muted">
                  {form.footprint && `${form.footprint.name} tells where it struck, but not what stands there. `}
                  Drop an OpenStreetMap extract (.osm.pbf) here, or a layer of buildings: GeoJSON, a zipped Shapefile, a
                  GeoPackage or a CSV of points.
                </p>
              )}
            </div>
          )}
        </div>
        <section class="outcome stack tight" aria-label="Outcome">
          {action.isBusy && roads.notice}
          <Refused error={error} known={known} onRetry={action.error ? action.clear : preview.retry} />
          {!error && <Doubts remarks={remarks} />}
          {!!form.unused?.length && (
            <Notice tone="info" actions={<button onClick={() => change({ unused: undefined })}>Understood</button>}>
              Not used: {listed(form.unused)}. To say what a file is, choose it with one of the buttons.
            </Notice>
          )}
          {preview.isStopped && (
            <Notice tone="info" actions={<button onClick={preview.retry}>Cut the sectors</button>}>
              Stopped. A smaller area or footprint is quicker.
            </Notice>
          )}
          <div class="panel">
            <div class={`totals ${preview.isCurrent ? "" : "stale"}`} role="status" aria-busy={preview.isBusy}>
              {sectors ? <Figures sectors={sectors} /> : preview.isBusy && <p>Reading the buildings…</p>}
            </div>
            <div class="row">
              {(preview.isBusy || creating) && (
                <span class="row working">
                  <span class="spinner" />
                  <button onClick={() => (creating ? creating.abort() : preview.stop())}>Cancel</button>
                </span>
              )}
              <button class="primary" aria-disabled={!isReady} onClick={() => isReady && use()}>
                Use these sectors
              </button>
            </div>
          </div>
        </section>
      </main>
    </>
  );
}
