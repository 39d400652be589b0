import { useState } from "preact/hooks";
import type { Post } from "../console/post";
import { NumberField } from "../events/fields";
import type { Mission } from "../model/mission";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { FileButton } from "../ui/FileButton";
import { useAction, useLoad } from "../ui/hooks";
import { roadsApi, sizeOf } from "./api";
import { useImport } from "./useImport";

function travelText({ roads, travel }: Mission) {
  if (roads) return `On the roads of ${roads.file}${(roads.slowdown ?? 1) === 1 ? "" : `, slowed ${roads.slowdown}×`}.`;
  if (!travel) return "Takes no time, as the mission has no roads and no speed.";
  return travel.minutes ? "By the mission's own table of minutes." : "In straight lines.";
}

/** Says where the mission's travel times come from, and offers the real roads for them. */
export function RoadSource({ post, hasDraft }: { post: Post; hasDraft: boolean }) {
  const { given, editable } = post.mission;
  const [isAsking, setAsking] = useState(false);
  if (!given.roads && !(editable && given.places?.some((place) => place.lat !== undefined))) return null;
  return (
    <section class="road-source panel" aria-label="Travel">
      <p>
        <b>Travel:</b> {travelText(given)}
      </p>
      {editable && hasDraft && <small class="muted">Save your changes first.</small>}
      {editable && (
        <button disabled={hasDraft} onClick={() => setAsking(true)}>
          {given.roads ? "Change the roads" : "Use real roads"}
        </button>
      )}
      {isAsking && <RoadsDialog post={post} onClose={() => setAsking(false)} />}
    </section>
  );
}

function RoadsDialog({ post, onClose }: { post: Post; onClose: () => void }) {
  const { id, given, planSet } = post.mission;
  const load = useLoad(roadsApi.extracts, []);
  const extracts = load.value ?? [];
  const [picked, pick] = useState(given.roads?.fingerprint);
  const extract = extracts.find((each) => each.id === picked) ?? extracts[0];
  const action = useAction();
  const { upload, follow, notice } = useImport();

  const add = (file: File) => action.run(() => upload(file).then((added) => load.reload().then(() => pick(added.id))));

  function onSubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const slowdown = Number(new FormData(event.currentTarget).get("slowdown"));
    void action.run(() =>
      follow(roadsApi.putOn(id, extract!.id, slowdown))
        .then(post.refresh)
        .then(onClose),
    );
  }

  return (
    <Dialog title="Travel on real roads" onClose={onClose}>
      <form class="stack" onSubmit={onSubmit}>
        <p class="muted">
          An OpenStreetMap extract (.osm.pbf) gives the travel times, the routes and a map, with no internet. It may be
          a whole country's.
        </p>
        <div class="extracts">
          {extract && (
            <label class="field">
              <span>Extract</span>
              <select name="extract" value={extract.id} onChange={(event) => pick(event.currentTarget.value)}>
                {extracts.map((each) => (
                  <option key={each.id} value={each.id}>
                    {each.name} ({sizeOf(each)})
                  </option>
                ))}
              </select>
            </label>
          )}
          <FileButton accept=".pbf" disabled={action.isBusy} onFile={add}>
            {extract ? "Add another" : "Choose an extract"}
          </FileButton>
        </div>
        <NumberField
          name="slowdown"
          label="Slowdown"
          hint="1 on an ordinary day. At 1.5, debris and traffic make every drive half as long again."
          value={given.roads?.slowdown ?? 1}
          required
        />
        {(planSet || (given.travel && !given.roads)) && (
          <p class="muted">
            This replaces the mission's travel times{planSet ? ", and makes its plans out of date." : "."}
          </p>
        )}
        {action.isBusy && notice}
        <Failure error={action.error ?? load.error} />
        <footer class="row">
          <button class="primary" disabled={action.isBusy || !extract}>
            Use these roads
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
