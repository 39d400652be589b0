import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { api } from "../api/client";
import type { MissionSummary, MissionView } from "../api/types";
import { nameOf } from "../model/mission";
import { amount, count } from "../model/words";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { useAction, useTitle } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { go, href } from "../ui/route";
import { TopBar } from "../ui/TopBar";
import { realTime } from "./History";

export function Home(props: { missions?: MissionSummary[]; mostBytes?: number; onChange: () => void }) {
  const { missions = [], mostBytes = Infinity } = props;
  const action = useAction();
  const picker = useRef<HTMLInputElement>(null);
  const [doomed, setDoomed] = useState<MissionSummary>();
  useTitle("Regroup");

  const titleOf = (mission: MissionSummary) =>
    missions.some((other) => other.id !== mission.id && nameOf(other) === nameOf(mission))
      ? `${nameOf(mission)} (no. ${mission.id})`
      : nameOf(mission);

  const open = (create: () => Promise<MissionView>) => action.run(async () => go({ mission: (await create()).id }));
  function upload(files: File[]) {
    if (files.length === 0) return;
    void open(() =>
      files.reduce((sum, file) => sum + file.size, 0) > mostBytes
        ? Promise.reject(new Error(`That is too large. The server takes up to ${amount(mostBytes / 2 ** 20)} MB.`))
        : api.upload(files),
    );
  }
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
          <section class="panel stack drop">
            <h2>Open your mission</h2>
            <p class="muted">
              Drop a workbook, CSV tables, JSON or a saved plan set here. For a map in GeoJSON or KML, drop its table of
              teams with it.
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
            <button disabled={action.isBusy} onClick={() => open(api.example)}>
              Open the example
            </button>
          </section>
        </div>
        {action.isBusy && <Notice tone="busy">One moment…</Notice>}
        <Failure error={action.error} />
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
      </main>
      {doomed && (
        <Dialog title="Delete this mission?" onClose={() => setDoomed(undefined)}>
          <div class="stack">
            <p>
              <b>{titleOf(doomed)}</b> will be gone for good, with its plans and its history.
            </p>
            <footer class="row">
              <button onClick={() => setDoomed(undefined)}>Keep it</button>
              <button
                class="primary"
                onClick={() => {
                  setDoomed(undefined);
                  void action.run(() => api.remove(doomed.id).then(props.onChange));
                }}
              >
                Delete it
              </button>
            </footer>
          </div>
        </Dialog>
      )}
    </>
  );
}

/** Takes files that are dropped anywhere in the window, and tells whether some hover over it. */
function useDrop(onDrop: (files: File[]) => void) {
  const [isDragging, setDragging] = useState(false);
  useLayoutEffect(() => {
    function onDrag(event: DragEvent) {
      event.preventDefault();
      setDragging(event.type === "dragover");
      if (event.type === "drop") onDrop([...(event.dataTransfer?.files ?? [])]);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  });
  return isDragging;
}
