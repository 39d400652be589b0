import type { ComponentChildren } from "preact";
import type { Day, Step, TeamView } from "../api/types";
import { nameOf } from "../model/mission";
import { visitText } from "../model/progress";
import { byDay, isActive, type Scene } from "../model/scene";
import { amount, capital, duration } from "../model/words";

/** A drive shares its line with the work that it leads to, unless it has to go round a closed road. */
const leadsTo = (drive?: Step, work?: Step) =>
  drive?.kind === "drive" &&
  !drive.detour &&
  work?.kind === "work" &&
  drive.task === work.task &&
  drive.to === work.from;

/** A rest or the end of a shift is worth a line only on a day with something else to say. */
function withoutIdleDays(steps: Step[]) {
  const eventful = new Set(steps.filter((step) => step.kind !== "rest" && step.kind !== "off").map((step) => step.day));
  return steps.filter((step) => step.to === null || eventful.has(step.day));
}

export const isAhead = (scene: Scene, step: Step) => step.to === null || step.to > scene.set.now;

/**
 * One team's page for one day or for all, in the manner of an ICS 204 assignment list. What Regroup does not know is
 * left to the pen.
 */
export function OrderSheet({ scene, team, day }: { scene: Scene; team: TeamView; day?: Day }) {
  const { set, clock } = scene;
  const given = set.mission.teams.find(({ id }) => id === team.team)!;
  const remaining = team.steps.filter((step) => isAhead(scene, step));
  const ahead = remaining.filter((step) => !day || step.day === day.day || (step.to === null && step.day < day.day));
  const lines = withoutIdleDays(ahead);
  const behind = team.steps.filter((step) => step.kind === "work" && !remaining.includes(step));
  const next = day && remaining.find((step) => step.day > day.day && isActive(step));
  // A night shift runs on into the next day.
  const duties = ahead.filter(isActive);
  const until = day ? Math.max(day.until, ...duties.map((step) => step.to!)) : scene.end;
  const events = set.log
    .slice(-3)
    .flatMap(({ at, sentences }) => sentences.map((text) => `${capital(clock.say(at))}: ${text}`));

  return (
    <article class={`order-sheet ${lines.length > 22 ? "dense" : ""}`} aria-label={`Orders for ${team.team}`}>
      <header class="spread">
        <div>
          <small>Assignment list{day && ` · ${day.title}`}</small>
          <h2>{team.team}</h2>
        </div>
        {team.newOrders && <b class="stamp">New orders</b>}
      </header>
      <div class="boxes">
        <Box title="1. Incident">{nameOf(set.mission)}</Box>
        <Box title="2. Operational period">
          From {clock.dated(Math.max(set.now, day?.from ?? 0))}
          <br />
          to {clock.dated(until)}
          {set.mission.timeZone && <small> ({set.mission.timeZone})</small>}
        </Box>
        <Box title="3. Resource">
          {team.base && <p>Base: {team.base}</p>}
          <p>Skills: {Object.keys(given.skills ?? {}).join(", ") || "none"}</p>
          {scene.hoursText(given.shifts) && <p>Shift: {scene.hoursText(given.shifts)}</p>}
        </Box>
        <Box title="4. Leader and number of persons" blank />
        <Box title={`5. Work assignments${clock.isSet ? "" : ", in minutes from the start"}`} wide>
          {lines.length > 0 && (
            <table>
              <thead>
                <tr>
                  <th>Set out</th>
                  <th>From</th>
                  <th>Until</th>
                  <th>Order for {team.team}</th>
                  <th>Place</th>
                  <th>With</th>
                </tr>
              </thead>
              {byDay(scene.plan, lines).map((group) => (
                <DayLines key={group.day.day} {...group} scene={scene} isHeaded={!day && scene.plan.days.length > 1} />
              ))}
            </table>
          )}
          {!ahead.some((step) => step.kind === "work" || step.to === null) && (
            <p>
              <b>Stand by.</b> No work is assigned{next && " on this day"}.
            </p>
          )}
          {next && (
            <p>
              Next: {next.title}, {clock.say(next.from)}.
            </p>
          )}
          {behind.length > 0 && (
            <small>Earlier: {behind.map((step) => `${step.task} (${step.status})`).join("; ")}.</small>
          )}
        </Box>
        <Box title="6. Special instructions" wide blank>
          {events.map((event, i) => (
            <p key={i}>{event}</p>
          ))}
        </Box>
        <Box title="7. Communications (channel, phone)" blank />
        <Box title="8. Prepared by (name, signature, time)" blank />
      </div>
      <footer class="spread">
        <small>{scene.plan.edition}</small>
        <small>In the manner of ICS 204</small>
      </footer>
    </article>
  );
}

function Box(props: { title: string; wide?: boolean; blank?: boolean; children?: ComponentChildren }) {
  return (
    <section class={`${props.wide ? "wide" : ""} ${props.blank ? "blank" : ""}`}>
      <h3>{props.title}</h3>
      {props.children}
    </section>
  );
}

function DayLines({ scene, day, steps, isHeaded }: { scene: Scene; day: Day; steps: Step[]; isHeaded: boolean }) {
  return (
    <tbody>
      {isHeaded && (
        <tr>
          <th class="day" colSpan={6} scope="rowgroup">
            {day.title}
          </th>
        </tr>
      )}
      {steps.map((step, i) => {
        const setOut = leadsTo(steps[i - 1], step) ? steps[i - 1]!.from : undefined;
        return !leadsTo(step, steps[i + 1]) && <Line key={i} {...{ scene, day, step, setOut }} />;
      })}
    </tbody>
  );
}

function Line({ scene, day, step, setOut }: { scene: Scene; day: Day; step: Step; setOut?: number }) {
  const time = (minute: number) => scene.clock.beside(day.from, minute);
  const task = step.kind === "work" ? scene.tasks.get(step.task!) : undefined;
  const place = task && scene.places.get(step.place ?? "");
  const notes = task && [
    `${[amount(task.work?.[step.skill!] ?? 0), scene.set.mission.workUnit].join(" ").trim()} in all`,
    visitText(scene, task.id, step.from),
    step.prep && `${duration(step.prep)} to prepare`,
    task.open?.length && `open ${scene.hoursText(task.open)}`,
    task.after?.length && `after ${task.after.join(", ")}`,
    scene.states.get(task.id)?.deadline,
    step.status !== "planned" && step.status,
  ];
  return (
    <tr>
      <td>{setOut !== undefined && <b>{time(setOut)}</b>}</td>
      <td>{time(step.from)}</td>
      <td>{step.to === null ? "–" : time(step.to)}</td>
      <td colSpan={task ? 1 : 3}>
        {task ? <b>{step.title}</b> : step.title}
        {notes && (
          <small>
            {notes
              .filter(Boolean)
              .join(" · ")
              .replace(/(\dh) /g, "$1\u00a0")}
          </small>
        )}
      </td>
      {task && (
        <>
          <td>
            {step.place}
            {place?.lat !== undefined && (
              <small class="position">
                {place.lat.toFixed(4)}, {place.lon!.toFixed(4)}
              </small>
            )}
          </td>
          <td>{step.partners || "Alone"}</td>
        </>
      )}
    </tr>
  );
}
