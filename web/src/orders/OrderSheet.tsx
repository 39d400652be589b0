import type { ComponentChildren } from "preact";
import type { Step, TeamView } from "../api/types";
import { nameOf } from "../model/mission";
import type { Scene } from "../model/scene";
import { amount, capital, duration } from "../model/words";

/** A drive shares its line with the work that it leads to. */
const leadsTo = (drive?: Step, work?: Step) =>
  drive?.kind === "drive" && work?.kind === "work" && drive.task === work.task && drive.to === work.from;

/** One team's page, in the manner of an ICS 204 assignment list. What Regroup does not know is left to the pen. */
export function OrderSheet({ scene, team }: { scene: Scene; team: TeamView }) {
  const { set, clock } = scene;
  const skills = set.mission.teams.find(({ id }) => id === team.team)?.skills;
  const ahead = team.steps.filter((step) => step.to === null || step.to > set.now);
  const behind = team.steps.filter((step) => step.kind === "work" && !ahead.includes(step));
  const events = set.log
    .slice(-3)
    .flatMap(({ at, sentences }) => sentences.map((text) => `${capital(clock.say(at))}: ${clock.annotate(text)}`));

  return (
    <article class={`order-sheet ${ahead.length > 22 ? "dense" : ""}`} aria-label={`Orders for ${team.team}`}>
      <header class="spread">
        <div>
          <small>Assignment list</small>
          <h2>{team.team}</h2>
        </div>
        {team.newOrders && <b class="stamp">New orders</b>}
      </header>
      <div class="boxes">
        <Box title="1. Incident">{nameOf(set.mission)}</Box>
        <Box title="2. Operational period">
          From {clock.dated(set.now)}
          <br />
          to {clock.dated(scene.end)}
          {set.mission.timeZone && <small> ({set.mission.timeZone})</small>}
        </Box>
        <Box title="3. Resource">
          {team.base && <p>Base: {team.base}</p>}
          <p>Skills: {Object.keys(skills ?? {}).join(", ") || "none"}</p>
        </Box>
        <Box title="4. Leader and number of persons" blank />
        <Box title={`5. Work assignments${clock.isSet ? "" : ", in minutes from the start"}`} wide>
          {ahead.length > 0 && (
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
              <tbody>
                {ahead.map(
                  (step, i) =>
                    !leadsTo(step, ahead[i + 1]) && (
                      <Line
                        key={i}
                        scene={scene}
                        step={step}
                        setOut={leadsTo(ahead[i - 1], step) ? ahead[i - 1]!.from : undefined}
                      />
                    ),
                )}
              </tbody>
            </table>
          )}
          {!ahead.some((step) => step.kind === "work" || step.to === null) && (
            <p>
              <b>Stand by.</b> No work is assigned.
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

function Line({ scene, step, setOut }: { scene: Scene; step: Step; setOut?: number }) {
  const task = step.kind === "work" ? scene.tasks.get(step.task!) : undefined;
  const place = task && scene.places.get(step.place ?? "");
  const notes = task && [
    `${[amount(task.work?.[step.skill!] ?? 0), scene.set.mission.workUnit].join(" ").trim()} in all`,
    task.prep && `${duration(task.prep)} to prepare`,
    task.after?.length && `after ${task.after.join(", ")}`,
    scene.states.get(task.id)?.deadline,
    step.status !== "planned" && step.status,
  ];
  return (
    <tr>
      <td>{setOut !== undefined && <b>{scene.clock.at(setOut)}</b>}</td>
      <td>{scene.clock.at(step.from)}</td>
      <td>{step.to === null ? "–" : scene.clock.at(step.to)}</td>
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
