import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Step, TeamView } from "../api/types";
import type { Scene, ViewProps } from "../model/scene";
import { duration } from "../model/words";
import { moveByArrows } from "../ui/arrows";
import { useWidth } from "../ui/hooks";
import { Zoom } from "../ui/Zoom";
import { TimelineLegend } from "./TimelineLegend";

const END_ROOM = 20;
const LEGIBLE_BAR = 36;

/** A minute's place along a lane. */
const along = (scene: Scene, minute: number) => `${(100 * Math.min(minute, scene.end)) / scene.end}%`;

const isIdle = (team: TeamView) => team.steps.every((step) => step.kind === "rest");

/** Teams keep their rows from plan to plan, unless there are so many that idle ones would fill the screen. */
const inOrder = (teams: TeamView[]) => (teams.length > 20 ? teams.toSorted((a, b) => +isIdle(a) - +isIdle(b)) : teams);

/** The whole plan, unless a middling bar would then be too narrow for a name. */
function legibleZoom({ plan, end }: Scene, room: number) {
  const lengths = plan.assignments.map(({ start, finish }) => finish - start).sort((a, b) => a - b);
  const bar = (room * (lengths[lengths.length >> 1] || end)) / end;
  return Math.min(16, Math.max(1, Math.round(LEGIBLE_BAR / bar + 0.25)));
}

export function Timeline({ scene, selection, onSelect, minute }: ViewProps & { minute: number }) {
  const { clock, set, plan, end } = scene;
  const [ref, width] = useWidth<HTMLDivElement>();
  const names = Math.min(160, Math.max(76, 40 + 7 * Math.max(...plan.teams.map(({ team }) => team.length))));
  const room = Math.max(100, width - names - END_ROOM);
  const [wantedZoom, setZoom] = useState<number>();
  const zoom = wantedZoom ?? legibleZoom(scene, room);
  const lane = room * zoom;
  const ticks = clock.ticks(0, end, lane / (end > 1000 ? 84 : 56));
  // Thousands of bars must not be drawn again as the time slider moves.
  const rows = useMemo(
    () => inOrder(plan.teams).map((team) => <Row key={team.team} {...{ team, scene, selection, onSelect }} />),
    [scene, selection.task, selection.team],
  );

  const lastZoom = useRef(zoom);
  useLayoutEffect(() => {
    ref.current!.scrollLeft *= zoom / lastZoom.current;
    lastZoom.current = zoom;
  }, [zoom]);
  useLayoutEffect(() => {
    const cursor = (lane * minute) / end;
    const scroller = ref.current!;
    if (cursor < scroller.scrollLeft || cursor > scroller.scrollLeft + room) scroller.scrollLeft = cursor - room / 4;
  }, [minute, width]);
  useLayoutEffect(() => {
    if (!ref.current!.contains(document.activeElement))
      ref.current!.querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [selection.task, selection.team]);

  return (
    <div class="timeline" style={{ "--names": `${names}px`, "--lane": `${lane}px` }}>
      <div
        class="scroller"
        ref={ref}
        tabIndex={0}
        role="group"
        aria-label="Timeline. The arrow keys move between teams and tasks."
        onKeyDown={moveByArrows}
      >
        <div class="sheet">
          <div class="axis">
            <span class="name">{clock.isSet ? "Team" : "Minute"}</span>
            <div class="lane">
              {ticks.map((tick) => (
                <span key={tick} style={{ left: along(scene, tick) }}>
                  {clock.at(tick)}
                </span>
              ))}
            </div>
          </div>
          <div class="rules">
            {set.now > 0 && <i class="past" style={{ width: along(scene, set.now) }} />}
            {ticks.map((tick) => (
              <i key={tick} style={{ left: along(scene, tick) }} />
            ))}
          </div>
          {rows}
          <div class="rules">
            <i class="cursor" style={{ left: along(scene, minute) }} />
          </div>
        </div>
      </div>
      <div class="spread">
        <TimelineLegend scene={scene} />
        <Zoom
          value={zoom}
          least={1}
          most={64}
          step={2}
          onChange={setZoom}
          note={zoom > 1 && `${duration(end / zoom)} of ${duration(end)} in view`}
        />
      </div>
    </div>
  );
}

function Row(props: ViewProps & { team: TeamView }) {
  const { team, scene, selection, onSelect } = props;
  const isSelected = selection.team === team.team;
  return (
    <div class={`team ${isSelected ? "selected" : ""}`}>
      <button
        class="name"
        tabIndex={-1}
        title={team.team}
        aria-pressed={isSelected}
        onClick={() => onSelect({ team: team.team })}
      >
        <span>{team.team}</span>
        {team.newOrders && (
          <i class="new" role="img" aria-label="needs new orders">
            !
          </i>
        )}
      </button>
      <div class="lane">
        {team.steps.map(
          (step, i) => step.kind !== "seen" && step.from < scene.end && <Bar key={i} {...props} step={step} />,
        )}
        {isIdle(team) && <small class="muted">Stands by</small>}
      </div>
    </div>
  );
}

function Bar({ step, scene, selection, onSelect }: ViewProps & { step: Step }) {
  const to = Math.min(step.to ?? scene.end, scene.end);
  const style = { left: along(scene, step.from), width: along(scene, to - step.from) };
  const when = step.to === null ? `from ${scene.clock.say(step.from)}` : scene.clock.span(step.from, step.to);
  const title = `${step.title}, ${when}`;
  if (step.kind !== "work")
    return (
      <span class={`step ${step.kind}`} style={style} title={title}>
        {step.kind !== "drive" && <span>{step.kind === "rest" ? "Rest" : "Down"}</span>}
      </span>
    );

  const task = step.task!;
  const look = scene.look(step.skill);
  const due = step.cut ? undefined : scene.tasks.get(task)?.due;
  const isLate = !step.cut && scene.late.has(task);
  const label = [title, step.status, scene.states.get(task)?.deadline].filter(Boolean).join(", ");
  return (
    <>
      <button
        class={`step work ${look.class} ${step.cut ? "cut" : ""} ${isLate ? "late" : ""}`}
        style={style}
        tabIndex={-1}
        title={label}
        aria-label={label}
        aria-pressed={selection.task === task}
        onClick={() => onSelect({ task })}
      >
        <i class="shape">{look.shape}</i>
        <span>
          {isLate && <b>Late </b>}
          {task}
        </span>
        {due !== undefined && <small>due {scene.clock.at(due)}</small>}
      </button>
      {due !== undefined && due <= scene.end && (isLate || selection.task === task) && (
        <>
          <i class="tie" style={{ left: along(scene, Math.min(due, to)), width: along(scene, Math.abs(due - to)) }} />
          <i class="due" style={{ left: along(scene, due) }} title={`${task} is due at ${scene.clock.say(due)}`} />
        </>
      )}
    </>
  );
}
