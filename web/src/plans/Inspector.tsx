import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Source } from "../api/source";
import type { Step } from "../api/types";
import { unitAt } from "../drawing/work";
import { crewText } from "../model/mission";
import { isSplit, PHASES, phaseOf, standingOf, visitText } from "../model/progress";
import { byDay, type ViewProps } from "../model/scene";
import { amount, capital, duration, percent } from "../model/words";
import { usePresent } from "../operation/useNow";
import { useToTell } from "../operation/useToTell";
import { CloseButton } from "../ui/Dialog";
import { useLoad } from "../ui/hooks";
import { Sections } from "../views/Advice";

/** The selected task or team, and what can be reported about it. */
export function Inspector(props: ViewProps & { source: Source; actions?: ComponentChildren }) {
  const { selection, onSelect } = props;
  const ref = useRef<HTMLElement>(null);
  const opener = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => {
    const active = document.activeElement as HTMLElement;
    // Arrow keys in a closed list select as they go, so the list keeps the focus.
    if (active instanceof HTMLSelectElement) return;
    if (active !== document.body) opener.current = active;
    ref.current!.focus({ preventScroll: true });
  }, [selection.task, selection.team]);

  function close() {
    opener.current?.focus({ preventScroll: true });
    onSelect({});
  }

  return (
    <aside
      class="inspector panel stack"
      ref={ref}
      tabIndex={-1}
      aria-label="Selection"
      onKeyDown={(event) => event.key === "Escape" && close()}
    >
      <header class="spread">
        <div>
          <small class="muted">{selection.task ? "Task" : "Team"}</small>
          <h2>{selection.task ?? selection.team}</h2>
        </div>
        <CloseButton onClick={close} />
      </header>
      {props.actions}
      {selection.task ? <TaskFacts {...props} id={selection.task} /> : <TeamFacts {...props} id={selection.team!} />}
    </aside>
  );
}

function TaskFacts({ scene, source, onSelect, id }: ViewProps & { source: Source; id: string }) {
  const { clock, set, plan } = scene;
  const task = scene.tasks.get(id)!;
  const state = scene.states.get(id);
  const present = usePresent(set);
  const phase = phaseOf(scene, id, present, present);
  const isToCome = phase === "waiting" || (phase === "running" && scene.partsOf(id)[0]!.start >= present);
  const why = useLoad(() => source.explainTask?.(plan.id, id), [set.id, plan.id, id]);
  const work = Object.entries(task.work ?? {}).map(([skill, size]) =>
    [amount(size), unitAt(set.mission, scene.places.get(task.place ?? ""), skill), skill].join(" "),
  );
  const { crew, start, without } = task.pin ?? {};
  const pin = [
    crewText(crew),
    start !== undefined && `starts at ${clock.say(start)}`,
    without?.length && `without ${without.join(", ")}`,
  ];
  return (
    <>
      <Facts
        facts={[
          ["Status", isToCome ? "Planned" : PHASES[phase].name],
          [
            "Deadline",
            state?.deadline && <span class={scene.late.has(id) ? "alarm" : ""}>{capital(state.deadline)}</span>,
          ],
          ["Place", task.place],
          ["Work", work.join(", ")],
          ["Priority", task.priority],
          ["Open", scene.hoursText(task.open)],
          ["Not before", task.notBefore && clock.say(task.notBefore)],
          ["After", task.after?.length && <Links names={task.after} onClick={(task) => onSelect({ task })} />],
          ["Pinned", pin.filter(Boolean).join("; ")],
        ]}
      />
      {scene.partsOf(id).map((part, i) => (
        <section key={i} class="stack tight part">
          <h3>
            {capital(clock.span(part.start, part.finish))}{" "}
            <small class="muted">
              {part.cut && part.cut !== "planned" ? `cut short, ${part.cut}` : duration(part.finish - part.start)}
            </small>
          </h3>
          {visitText(scene, id, part.start) && (
            <label class="visit">
              <progress value={part.done} />
              <small>{capital(visitText(scene, id, part.start))}</small>
            </label>
          )}
          <Facts
            facts={Object.entries(part.crew).map(([skill, teams]) => [
              skill,
              <Links key={skill} names={teams} onClick={(team) => onSelect({ team })} />,
            ])}
          />
        </section>
      ))}
      {why.value && !why.isStale && (
        <Sections
          sections={why.value.sections.map((section, i) => (i > 0 ? section : { ...section, heading: "In this plan" }))}
        />
      )}
    </>
  );
}

function TeamFacts({ scene, onSelect, id }: ViewProps & { id: string }) {
  const team = scene.plan.teams.find(({ team }) => team === id)!;
  const given = scene.set.mission.teams.find((team) => team.id === id)!;
  const { clock, plan } = scene;
  const present = usePresent(scene.set);
  const mustBeTold = useToTell(scene.set)(scene.summary).includes(id);
  function order(step: Step) {
    const { task, title, done } = step;
    if (step.kind !== "work") return title;
    return (
      <>
        <Links
          names={[isSplit(scene, task!) ? `${title}, to ${percent(done!)}` : title]}
          onClick={() => onSelect({ task: task! })}
        />
        {step.from < present && <small class="muted">{capital(standingOf(scene, step, present).text)}</small>}
      </>
    );
  }
  return (
    <>
      <Facts
        facts={[
          ["Base", team.base && `${team.base}${given.returnToBase ? ", and returns there" : ""}`],
          ["Skills", Object.keys(given.skills ?? {}).join(", ")],
          ["Shift", scene.hoursText(given.shifts)],
          ["Rests", scene.restsText(given.rests)],
          ["Until", given.availableUntil && clock.say(given.availableUntil)],
          ["Mode", given.mode],
          ["Orders", mustBeTold ? <span class="alarm">New: tell the team</span> : team.standsBy && "Stand by"],
        ]}
      />
      {byDay(plan, team.steps).map(({ day, steps }) => (
        <section key={day.day} class="stack tight part">
          {plan.days.length > 1 && <h3>{day.title}</h3>}
          <Facts facts={steps.map((step) => [clock.beside(day.from, step.from), order(step)])} />
        </section>
      ))}
    </>
  );
}

function Facts({ facts }: { facts: (readonly [string, ComponentChildren])[] }) {
  return (
    <dl class="facts">
      {facts.map(
        ([name, value], i) =>
          !!value && (
            <div key={i}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

function Links({ names, onClick }: { names: readonly string[]; onClick: (name: string) => void }) {
  return (
    <span class="links">
      {names.map((name) => (
        <button key={name} class="link" onClick={() => onClick(name)}>
          {name}
        </button>
      ))}
    </span>
  );
}
