import type { ComponentChildren } from "preact";
import { nameOf } from "../model/mission";
import { isActive, type Scene } from "../model/scene";
import { capital } from "../model/words";
import { usePresent } from "../operation/useNow";
import { Assignments, Position, Standing } from "./Assignments";
import { RouteSketch } from "./RouteSketch";
import { isAhead, routeOf, teamOf, type Sheet } from "./sheets";

const MOST_EARLIER = 6;

/** With more jobs than this, a day needs smaller type to stay on one page. */
const ROOMY_JOBS = 3;

/**
 * One team's page for one day, in the manner of an ICS 204 assignment list. What the mission does not say is left to
 * the pen.
 * @param code Printed in its corner.
 */
export function OrderSheet({ scene, sheet, code }: { scene: Scene; sheet: Sheet; code?: ComponentChildren }) {
  const { set, clock } = scene;
  const { team, day, steps } = sheet;
  const given = teamOf(scene, team.team)!;
  const duties = steps.filter(isActive);
  const jobs = duties.filter((step) => step.kind === "work");
  const ahead = team.steps.filter((step) => isActive(step) && isAhead(scene, step));
  const next = ahead.find((step) => step.day > day.day);
  const isFirst = duties[0] === ahead[0];
  const earlier = isFirst ? team.steps.filter((step) => step.kind === "work" && !isAhead(scene, step)) : [];
  const from = Math.max(usePresent(set), day.from);
  const cautions = team.cautions.filter((each) => each.day === day.day && (each.until ?? Infinity) > from);
  const hasMap = routeOf(sheet).some((place) => scene.places.get(place)?.lat !== undefined);
  const isOnRoads = duties.some((step) => scene.lines.has(step));

  return (
    <article class={`order-sheet ${jobs.length > ROOMY_JOBS ? "dense" : ""}`} aria-label={`Orders for ${team.team}`}>
      <header>
        <div>
          <small>Assignment list · {day.title}</small>
          <h2>{team.team}</h2>
          <p>{nameOf(set.mission)}</p>
        </div>
        {team.newOrders && <b class="stamp">New orders</b>}
        {code}
      </header>
      <div class="boxes">
        <Box title="Resource and period">
          <p>
            {capital(clock.dated(Math.max(set.now, day.from, duties[0]!.from)))} to {clock.dated(duties.at(-1)!.to!)}
            {set.mission.timeZone && <small> ({set.mission.timeZone})</small>}
          </p>
          <p>Skills: {Object.keys(given.skills ?? {}).join(", ") || "none"}</p>
          {scene.hoursText(given.shifts) && <p>Shift: {scene.hoursText(given.shifts)}</p>}
          {team.base && (
            <p>
              Base: {team.base} <Position scene={scene} place={team.base} />
            </p>
          )}
        </Box>
        <Box title="Leader and communications">
          <dl>
            <dt>Leader</dt>
            <dd>{given.leader}</dd>
            <dt>Radio</dt>
            <dd>{given.radio}</dd>
            <dt>Phone</dt>
            <dd>{given.phone}</dd>
            <dt>Persons</dt>
            <dd />
          </dl>
        </Box>
        <Box title={`Work assignments${clock.isSet ? "" : ", in minutes from the start"}`} kind="wide">
          <Assignments scene={scene} sheet={sheet} />
          {next && (
            <p>
              Next: {next.title}, {clock.say(next.from)}.
            </p>
          )}
          {earlier.length > 0 && (
            <p class="earlier">
              Earlier:
              {earlier.slice(-MOST_EARLIER).map((step) => (
                <span key={step.from}>
                  {step.task}, {clock.beside(day.from, step.from)} <Standing step={step} />
                </span>
              ))}
            </p>
          )}
        </Box>
        <Box title="Special instructions" kind={hasMap ? "blank" : "wide blank"}>
          {given.instructions && <p class="instructions">{given.instructions}</p>}
          {cautions.map(({ text }) => (
            <p key={text}>{text}</p>
          ))}
        </Box>
        {hasMap && (
          <Box title={isOnRoads ? "Route" : "Route, in straight lines"} kind="blank">
            <RouteSketch scene={scene} sheet={sheet} />
          </Box>
        )}
        <Box title="Prepared by (name, signature, time)" kind="wide signature" />
      </div>
      <footer class="spread">
        <small>{scene.plan.edition}</small>
        <small>
          {isOnRoads && `${scene.attribution} · `}
          {hasMap && "WGS 84 · "}In the manner of ICS 204
        </small>
      </footer>
    </article>
  );
}

function Box({ title, kind, children }: { title: string; kind?: string; children?: ComponentChildren }) {
  return (
    <section class={kind}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}
