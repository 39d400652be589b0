import { useMemo, useRef, useState } from "preact/hooks";
import { statusOf } from "../api/refusal";
import type { Choice, DisruptionRequest } from "../api/types";
import { hasPlanInForce, type Post } from "../console/post";
import { clockOf } from "../model/clock";
import { idsOf } from "../model/mission";
import type { Selection } from "../model/scene";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { answersOf, CheckField } from "./fields";
import type { Kind } from "./kind";
import { MISSION_KINDS } from "./missionKinds";
import { MomentFields, momentOf } from "./moment";
import { TASK_KINDS } from "./taskKinds";
import { TEAM_KINDS } from "./teamKinds";

/** What is known of an event when its dialog opens. */
export interface Topic extends Selection {
  kind?: string;
  /** Where the time slider stands. */
  minute?: number;
  /** The plan on the screen. A "what if" starts from it while none is in force. */
  viewed?: Choice;
}

const GROUPS = [
  ["A team", TEAM_KINDS],
  ["A task", TASK_KINDS],
  ["The mission", MISSION_KINDS],
] as const;
const KINDS: Kind<unknown>[] = [...TEAM_KINDS, ...TASK_KINDS, ...MISSION_KINDS];

/** A mission is taken to be running in the real world for this many minutes after its last news. */
const LIVE_MINUTES = 3 * 1440;

// Unlike randomUUID, this works on a plain connection to another computer.
const newId = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

export function EventDialog({ post, topic, onClose }: { post: Post; topic: Topic; onClose: () => void }) {
  const { present, given, now, choice, hours } = post.mission;
  const mission = { ...present, travel: given.travel };
  const clock = useMemo(() => clockOf(mission), []);
  const [kindName, setKindName] = useState(topic.kind ?? KINDS[0]!.name);
  const [chosen, setChosen] = useState<Selection>(topic);
  const action = useAction();
  // An event whose answer was lost goes again under the same id, and so applies once.
  const id = useRef(newId());

  const kind = KINDS.find(({ name }) => name === kindName)!;
  const about = TEAM_KINDS.includes(kind) ? "team" : TASK_KINDS.includes(kind) ? "task" : undefined;
  const name = about && chosen[about];
  const context = {
    mission,
    clock,
    hours,
    subject: about === "task" ? mission.tasks.find((task) => task.id === name) : name,
  };
  const isInForce = hasPlanInForce(post.mission);
  const real = clock.present() ?? -1;
  // A report cannot be taken back, so its time is never a mere guess.
  const slid = !isInForce || (topic.minute ?? 0) > now ? topic.minute : undefined;
  const minute = real >= now && real < now + LIVE_MINUTES ? real : slid;

  function send(form: HTMLFormElement, isReal: boolean) {
    if (action.isBusy || !form.reportValidity()) return;
    if (statusOf(action.error)) id.current = newId();
    const answers = answersOf(form);
    const request: DisruptionRequest = {
      id: id.current,
      at: momentOf(answers),
      events: kind.events(answers, context),
      mode: answers.text("repeat") ? "repeat" : "resume",
      following: isInForce ? undefined : topic.viewed,
    };
    void action.run(() => (isReal ? post.disrupt(request) : post.suppose(request)).then(onClose));
  }

  return (
    <Dialog title={topic.kind ? `${name}: ${kind.name.toLowerCase()}` : "Report an event"} onClose={onClose}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          send(event.currentTarget, isInForce);
        }}
      >
        {!topic.kind && (
          <div class="fields">
            <label class="field">
              <span>What happened</span>
              <select value={kindName} onChange={(event) => setKindName(event.currentTarget.value)}>
                {GROUPS.map(([group, kinds]) => (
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
        <Failure error={action.error} where={() => null} />
        <small class="muted">
          {isInForce
            ? `It applies to ${choice ? "the adopted plan" : "Least change"}. A report cannot be taken back; “What if?” commits nothing.`
            : "No plan is adopted yet, so this is only tried on the selected plan."}
        </small>
        <footer class="row">
          {isInForce && (
            <button type="button" onClick={(event) => send(event.currentTarget.form!, false)}>
              What if?
            </button>
          )}
          <button class="primary" aria-disabled={action.isBusy}>
            {isInForce ? "Report and replan" : "What if?"}
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
