import { useState } from "preact/hooks";
import type { Post } from "../console/post";
import { clockOf } from "../model/clock";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { operationApi, type OperationView } from "./api";

const SPEEDS = [
  [0, "Pause"],
  [1, "1×"],
  [10, "10×"],
  [60, "60×"],
] as const;

type Props = { post: Post; view: OperationView };

function stateOf({ kind, speed }: NonNullable<OperationView["clock"]>) {
  if (kind === "live") return "Live";
  return speed === 0 ? "Exercise, paused" : speed === 1 ? "Exercise" : `Exercise ${speed}×`;
}

/** Shows the mission's time, and leads to the clock's controls. */
export function ClockButton({ post, view: { clock } }: Props) {
  return (
    <button class={`mission-clock ${clock?.kind ?? ""}`} title="Set the clock" onClick={post.askClock}>
      {clock && <b>{clockOf(post.mission.present, clock.minute).say(clock.minute)}</b>}{" "}
      <small>{clock ? stateOf(clock) : "No clock"}</small>
    </button>
  );
}

/** Why a mission that has no clock has none. */
export function whyNoClock({ mission }: Post) {
  const clock = clockOf(mission.present);
  if (!clock.isSet) return "The mission has no start, so it cannot go by real time.";
  return clock.present()! < 0
    ? `The mission goes by real time from two hours before its start, ${clock.dated(0)}.`
    : `The mission began on ${clock.dated(0)}, and its plan ended more than a day ago.`;
}

export function ClockDialog({ post, view, onClose }: Props & { onClose: () => void }) {
  const { id, present } = post.mission;
  const { clock } = view;
  const times = clockOf(present, view.asOf);
  const [typed, setTyped] = useState("");
  const action = useAction();
  const change = (request: () => Promise<unknown>) => action.run(() => request().then(post.refresh));

  function set(event: Event) {
    event.preventDefault();
    void change(() => operationApi.setClock(id, { at: typed.trim() || undefined }).then(() => setTyped("")));
  }

  return (
    <Dialog title="The mission's clock" onClose={onClose}>
      <form class="stack" onSubmit={set}>
        <p>
          {!clock ? (
            `There is no clock. ${whyNoClock(post)} An exercise runs on a clock of its own.`
          ) : (
            <>
              It is <strong>{times.dated(clock.minute)}</strong>{" "}
              {clock.kind === "live"
                ? "by real time. An exercise would take every screen and phone off real time."
                : "in the exercise, on every screen and phone."}
            </>
          )}
        </p>
        <Failure error={action.error} />
        {clock?.kind === "exercise" && (
          <div class="speeds" role="group" aria-label="Speed">
            {SPEEDS.map(([speed, name]) => (
              <button
                key={speed}
                type="button"
                aria-pressed={clock.speed === speed}
                onClick={() => change(() => operationApi.setClock(id, { speed }))}
              >
                {name}
              </button>
            ))}
          </div>
        )}
        <div class="row set-time">
          <label class="field">
            <span>{clock?.kind === "exercise" ? "Set the time to" : "Start at"}</span>
            <input
              name="at"
              value={typed}
              placeholder={times.time(view.asOf)}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </label>
          <button class={clock ? "" : "primary"}>{clock?.kind === "exercise" ? "Set" : "Start an exercise"}</button>
          {clock?.kind === "exercise" && (
            <button type="button" class="end" onClick={() => change(() => operationApi.endExercise(id))}>
              End the exercise
            </button>
          )}
        </div>
        <small class="muted">
          {times.isSet
            ? `Give another day with its date, as in ${times.dated(view.asOf + 1440)}.`
            : "In minutes from the start."}
        </small>
      </form>
    </Dialog>
  );
}
