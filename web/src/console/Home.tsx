import { useRef, useState } from "preact/hooks";
import { api } from "../api/client";
import type { MissionSummary, MissionView } from "../api/types";
import { createBlank } from "../drawing/blank";
import { chooseLayer } from "../maps/files";
import { nameOf } from "../model/mission";
import { amount, count } from "../model/words";
import { isExtract, roadsApi, type Extract } from "../roads/api";
import { ExtractList } from "../roads/ExtractList";
import { useImport } from "../roads/useImport";
import { takeForSectors } from "../sectors/dropped";
import { amend, ELSEWHERE } from "../sectors/form";
import { ConfirmDelete } from "../ui/ConfirmDelete";
import { Failure } from "../ui/Failure";
import { useAction, useLoad, useTitle } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { go, href } from "../ui/route";
import { TopBar } from "../ui/TopBar";
import { useDrop } from "../ui/useDrop";
import { realTime } from "./History";

const SECTORS = { page: "sectors" };

export function Home(props: { missions?: MissionSummary[]; mostBytes?: number; onChange: () => void }) {
  const { missions = [], mostBytes = Infinity } = props;
  const action = useAction();
  const picker = useRef<HTMLInputElement>(null);
  const [doomed, setDoomed] = useState<MissionSummary>();
  const [added, setAdded] = useState<Extract>();
  const extracts = useLoad(roadsApi.extracts, []);
  const roads = useImport();
  useTitle("Regroup");

  const titleOf = (mission: MissionSummary) =>
    missions.some((other) => other.id !== mission.id && nameOf(other) === nameOf(mission))
      ? `${nameOf(mission)} (no. ${mission.id})`
      : nameOf(mission);

  const open = async (created: Promise<MissionView>) => go({ mission: (await roads.follow(created)).id });
  /** Extracts go first, so that a mission that comes with one finds its roads. */
  async function take(files: File[]) {
    const others = files.filter((file) => !isExtract(file));
    const [extract] = await Promise.all(files.filter(isExtract).map(roads.upload)).finally(extracts.reload);
    if (others.length === 0) return setAdded(extract);
    if (await takeForSectors(others, extract?.id)) return go(SECTORS);
    if (others.reduce((sum, file) => sum + file.size, 0) > mostBytes)
      throw new Error(`That is too large. The server takes up to ${amount(mostBytes / 2 ** 20)} MB.`);
    await open(api.upload(others, await chooseLayer(others)));
  }
  function cut({ id }: Extract) {
    amend({ ...ELSEWHERE, extract: id });
    go(SECTORS);
  }
  const upload = (files: File[]) => void (files.length > 0 && action.run(() => take(files)));
  const isDragging = useDrop(upload);

  return (
    <>
      <TopBar />
      <main class={`home page narrow stack ${isDragging ? "dragging" : ""}`}>
        <div>
          <h1>Plan the survey of a disaster area</h1>
          <p class="muted">Which teams go where, with whom and when, and what to do when things change.</p>
        </div>
        <div class="starts">
          <section class="panel stack">
            <h2>Start from nothing</h2>
            <p class="muted">Draw the areas, click a base, and say which teams have turned up. It needs no file.</p>
            <button class="primary" disabled={action.isBusy} onClick={() => action.run(() => open(createBlank()))}>
              Start on a blank map
            </button>
          </section>
          <section class="panel stack">
            <h2>Sectors from a map</h2>
            <p class="muted">
              Cut the buildings of an extract or a layer into sectors, the worst hit first by a ShakeMap or a flood.
            </p>
            <button class="primary" disabled={action.isBusy} onClick={() => go(SECTORS)}>
              Make sectors
            </button>
          </section>
          <section class="panel stack drop">
            <h2>Open your files</h2>
            <p class="muted">
              Drop a workbook, CSV tables, a saved mission, or a map with its table of teams. Buildings, a ShakeMap and
              an OpenStreetMap extract (.osm.pbf) lead to sectors.
            </p>
            <input
              ref={picker}
              type="file"
              multiple
              hidden
              onChange={({ currentTarget: input }) => {
                upload([...input.files!]);
                input.value = "";
              }}
            />
            <button class="primary" disabled={action.isBusy} onClick={() => picker.current!.click()}>
              Choose files
            </button>
          </section>
          <section class="panel stack">
            <h2>Try an exercise</h2>
            <p class="muted">
              An invented earthquake near Innsbruck. Its workbook, under Mission, is a template for your own.
            </p>
            <button disabled={action.isBusy} onClick={() => action.run(() => open(api.example()))}>
              Open the example
            </button>
          </section>
        </div>
        {action.isBusy && roads.notice}
        <Failure error={action.error} />
        {added && !action.isBusy && extracts.value?.some(({ id }) => id === added.id) && (
          <Notice
            tone="good"
            actions={
              <button class="primary" onClick={() => cut(added)}>
                Cut it into sectors
              </button>
            }
          >
            <strong>{added.name} is kept.</strong> Missions that lie in it get its roads and its map.
          </Notice>
        )}
        {missions.length > 0 && (
          <section class="stack">
            <h2>Missions</h2>
            <ul class="missions plain panel">
              {missions.map((mission) => (
                <li key={mission.id} class="spread">
                  <a href={href({ mission: mission.id })}>
                    <b>{titleOf(mission)}</b>
                    <small class="muted">
                      {count(mission.teams, "team")} · {count(mission.tasks, "task")} ·{" "}
                      {mission.disruptions > 0 && "under way · "}changed {realTime(mission.changed)}
                    </small>
                  </a>
                  <button class="quiet" aria-label={`Delete ${titleOf(mission)}`} onClick={() => setDoomed(mission)}>
                    Delete
                  </button>
                </li>
              ))}
            </ul>
          </section>
        )}
        <ExtractList
          extracts={extracts.value ?? []}
          onDelete={({ id }) => action.run(() => roadsApi.remove(id).then(extracts.reload))}
        />
      </main>
      {doomed && (
        <ConfirmDelete
          title="Delete this mission?"
          onDelete={() => action.run(() => api.remove(doomed.id).then(props.onChange))}
          onClose={() => setDoomed(undefined)}
        >
          <b>{titleOf(doomed)}</b> will be gone for good, with its plans and its history.
        </ConfirmDelete>
      )}
    </>
  );
}
