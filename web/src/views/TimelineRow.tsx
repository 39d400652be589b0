import type { Step, TeamView } from "../api/types";
import { isSplit, standingOf, visitText } from "../model/progress";
import type { ViewProps } from "../model/scene";
import { percent } from "../model/words";
import type { TimeScale } from "./timeScale";

type Props = ViewProps & { scale: TimeScale; present: number };

const CAPTIONS: Partial<Record<Step["kind"], string>> = { rest: "Rest", down: "Down" };

export function TimelineRow(props: Props & { team: TeamView; mustBeTold: boolean }) {
  const { team, scene, selection, onSelect } = props;
  const isSelected = selection.team === team.team;
  return (
    <div class={`team ${isSelected ? "selected" : ""}`}>
      <button
        class="name"
        tabIndex={-1}
        title={team.team}
        aria-pressed={isSelected}
        aria-description={props.mustBeTold ? "Needs new orders" : undefined}
        onClick={() => onSelect({ team: team.team })}
      >
        <span>{team.team}</span>
        {props.mustBeTold && (
          <i class="new" aria-hidden="true">
            !
          </i>
        )}
      </button>
      <div class="lane">
        {team.steps
          .filter((step) => step.kind !== "seen" && step.from < scene.end)
          .map((step, i) =>
            step.kind === "work" ? <WorkBar key={i} {...props} step={step} /> : <Bar key={i} {...props} step={step} />,
          )}
        {team.standsBy && <small class="muted">Stands by</small>}
      </div>
    </div>
  );
}

function titleOf({ clock }: Props["scene"], step: Step) {
  return `${step.title}, ${step.to === null ? `from ${clock.say(step.from)}` : clock.span(step.from, step.to)}`;
}

function Bar({ step, scene, scale }: Props & { step: Step }) {
  return (
    <span
      class={`step ${step.kind} ${step.wayHome ? "homeward" : ""}`}
      style={scale.box(step.from, step.to ?? scene.end)}
      title={titleOf(scene, step)}
    >
      {CAPTIONS[step.kind] && <span>{CAPTIONS[step.kind]}</span>}
    </span>
  );
}

function WorkBar({ step, scene, scale, present, selection, onSelect }: Props & { step: Step }) {
  const [task, to, done] = [step.task!, step.to!, step.done!];
  const look = scene.look(step.skill);
  const due = step.cut ? undefined : scene.tasks.get(task)?.due;
  const isLate = !step.cut && scene.late.has(task);
  const isCutShort = step.cut && step.cut !== "planned";
  const standing = standingOf(scene, step, present);
  const label = [
    titleOf(scene, step),
    standing.text,
    visitText(scene, task, step.from),
    scene.states.get(task)?.deadline,
  ]
    .filter(Boolean)
    .join(", ");
  return (
    <>
      <button
        class={`step work ${look.class} ${standing.look ?? ""} ${isCutShort ? "cut" : ""} ${isLate ? "late" : ""}`}
        style={{ ...scale.box(step.from, to), "--prep": `${(100 * step.prep) / (to - step.from || 1)}%` }}
        tabIndex={-1}
        title={label}
        aria-label={label}
        aria-pressed={selection.task === task}
        onClick={() => onSelect({ task })}
      >
        <i class="shape">{look.shape}</i>
        <span>
          {standing.sign && <i class="sign">{standing.sign} </i>}
          {isLate && <b>Late </b>}
          {task}
        </span>
        {isSplit(scene, task) && (
          <>
            <small>{percent(done)}</small>
            <i class="share" style={{ "--done": percent(done) }} />
          </>
        )}
        {due !== undefined && <small>due {scene.clock.beside(to, due)}</small>}
      </button>
      {due !== undefined && due <= scene.end && (isLate || selection.task === task) && (
        <>
          <i class="tie" style={scale.box(Math.min(Math.max(due, 0), to), Math.max(due, to))} />
          <i class="due" style={scale.box(Math.max(due, 0))} title={`${task} is due at ${scene.clock.say(due)}`} />
        </>
      )}
    </>
  );
}
