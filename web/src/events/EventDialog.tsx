import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { newId } from "../api/newId";
import { statusOf } from "../api/refusal";
import type { Choice, DisruptionRequest } from "../api/types";
import { hasPlanInForce, type Post } from "../console/post";
import { clockOf } from "../model/clock";
import { idsOf } from "../model/mission";
import type { Selection } from "../model/scene";
import { useNow } from "../operation/useNow";
import type { Spot } from "../roads/spot";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { answersOf, CheckField } from "./fields";
import type { Kind } from "./kind";
import { MISSION_KINDS } from "./missionKinds";
import { MomentFields, momentOf } from "./moment";
import { Preview } from "./Preview";
import { ROAD_KINDS } from "./roadKinds";
import { TASK_KINDS } from "./taskKinds";
import { TEAM_KINDS } from "./teamKinds";
import { usePreview } from "./usePreview";

/** What is known of an event when its dialog opens. */
export interface Topic extends Selection {
  kind?: string;
  /** Where the time slider stands. Without a clock, the dialog opens at that time. */
  minute?: number;
  /** The plan on the screen. A "what if" starts from it while none is in force. */
  viewed?: Choice;
  /** What was pointed at on the map. */
  spot?: Spot;
  /** The name of the road block that it is about. */
  block?: string;
  /** It is only to be tried, so that Enter does not report it. */
  isSupposed?: boolean;
}

const GROUPS = [
  ["A team", TEAM_KINDS],
  ["A task", TASK_KINDS],
  ["The mission", MISSION_KINDS],
  ["The roads", ROAD_KINDS],
] as const;
const KINDS: Kind<unknown>[] = [...TEAM_KINDS, ...TASK_KINDS, ...MISSION_KINDS, ...ROAD_KINDS];

export function EventDialog({ post, topic, onClose }: { post: Post; topic: Topic; onClose: () => void }) {
  const { present, given, now: lastReport, hours, planSet } = post.mission;
  const mission = { ...present, travel: given.travel };
  const clock = useMemo(() => clockOf(mission), []);
  const [kindName, setKindName] = useState(topic.kind ?? KINDS[0]!.name);
  const [chosen, setChosen] = useState<Selection>(topic);
  const action = useAction();
  // An event whose answer was lost goes again just as it was, and so applies once.
  const sending = useRef<Pick<DisruptionRequest, "id" | "now">>({});

  const kind = KINDS.find(({ name }) => name === kindName)!;
  const about = TEAM_KINDS.includes(kind) ? "team" : TASK_KINDS.includes(kind) ? "task" : undefined;
  const name = about && chosen[about];
  const context = {
    mission,
    clock,
    hours,
    topic,
    planSet,
    subject: about === "task" ? mission.tasks.find((task) => task.id === name) : name,
  };
  const isInForce = hasPlanInForce(post.mission);
  const now = useNow();
  // It stays as it was when the dialog opened, which is when the news came.
  const [minute] = useState(
    isInForce ? Math.max(0, now ?? Math.max(lastReport, topic.minute ?? 0)) : (topic.minute ?? 0),
  );

  const form = useRef<HTMLFormElement>(null);
  const [request, setRequest] = useState<DisruptionRequest>();
  const preview = usePreview(post.mission, isInForce ? request && { ...request, now } : undefined);

  /** Turns the named fields into a request, once they are complete. */
  function read() {
    const answers = answersOf(form.current!, clock);
    const events = form.current!.matches(":valid") ? kind.events(answers, context) : [];
    const mode = answers.text("repeat") ? "repeat" : "resume";
    const following = isInForce ? undefined : topic.viewed;
    setRequest(events.length > 0 ? { at: momentOf(answers), events, mode, following } : undefined);
  }
  useLayoutEffect(read, [kindName, name]);

  // A "what if" waits as well, since one more click reports it for real.
  const isReady = !action.isBusy && (!isInForce || preview.isReady);

  function send(commits: boolean) {
    if (!form.current!.reportValidity() || !request || !isReady) return;
    if (statusOf(action.error) !== 0) sending.current = { id: newId(), now };
    const whole = { ...request, ...sending.current };
    void action.run(() => (commits ? post.disrupt(whole) : post.suppose(whole)).then(onClose));
  }

  const isReal = isInForce && !topic.isSupposed;
  const subject = name ?? topic.block;
  const title = !topic.kind ? "Report an event" : subject ? `${subject}: ${kind.name.toLowerCase()}` : kind.name;
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        ref={form}
        class="stack"
        onInput={(event) => (event.target as HTMLInputElement).name && read()}
        onSubmit={(event) => {
          event.preventDefault();
          send(isReal);
        }}
      >
        {!topic.kind && (
          <div class="fields">
            <label class="field">
              <span>What happened</span>
              <select value={kindName} onChange={(event) => setKindName(event.currentTarget.value)}>
                {GROUPS.filter(([, kinds]) => kinds !== ROAD_KINDS || given.roads).map(([group, kinds]) => (
                  <optgroup key={group} label={group}>
                    {kinds.map(({ name }) => (
                      <option key={name}>{name}</option>
                    ))}
                  </optgroup>
                ))}
              </select>
            </label>
            {about && (
              <label class="field" key={about}>
                <span>{about === "team" ? "Team" : "Task"}</span>
                <select
                  required
                  value={name ?? ""}
                  onChange={(event) => setChosen({ ...chosen, [about]: event.currentTarget.value })}
                >
                  <option value="">Choose…</option>
                  {idsOf(about === "team" ? mission.teams : mission.tasks).map((id) => (
                    <option key={id} value={id}>
                      {id}
                    </option>
                  ))}
                </select>
              </label>
            )}
          </div>
        )}
        <MomentFields clock={clock} minute={minute} now={now} />
        <div class="stack" key={`${kindName} ${(about === "task" || kind.isPrefilled) && name}`}>
          {(about !== "task" || context.subject) && kind.fields(context)}
        </div>
        {kind.cuts && <CheckField name="repeat" label="Work that is cut short must be done again from the start" />}
        <Failure error={action.error} />
        <footer class="stack">
          {isInForce ? (
            <Preview preview={preview} />
          ) : (
            <small class="muted">No plan is adopted yet, so this is only tried on the selected plan.</small>
          )}
          <div class="row">
            {isReal && (
              <button
                type="button"
                title="Shows the plans, and commits nothing"
                aria-disabled={!isReady}
                onClick={() => send(false)}
              >
                What if?
              </button>
            )}
            <button class="primary" aria-disabled={!isReady}>
              {isReal ? "Report and replan" : "What if?"}
            </button>
          </div>
        </footer>
      </form>
    </Dialog>
  );
}
