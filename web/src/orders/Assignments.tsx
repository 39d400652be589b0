import type { Step } from "../api/types";
import { unitAt } from "../drawing/work";
import { teamsIn } from "../model/mission";
import { visitText } from "../model/progress";
import type { Scene } from "../model/scene";
import { amount, duration } from "../model/words";
import { useNow } from "../operation/useNow";
import { signsOf, teamOf, type Sheet } from "./sheets";

/** A drive shares its line with the work that it leads to, unless it has to go round a closed road. */
const leadsTo = (drive?: Step, work?: Step) =>
  drive?.kind === "drive" &&
  !drive.detour &&
  work?.kind === "work" &&
  drive.task === work.task &&
  drive.to === work.from;

/** A sheet's table: what the team does when, where and with whom. */
export function Assignments({ scene, sheet }: { scene: Scene; sheet: Sheet }) {
  const { steps, day, team } = sheet;
  const signs = signsOf(sheet);
  const time = (minute: number) => scene.clock.beside(day.from, minute).replace(/^(\d+) /, "$1\u00a0");
  return (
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
        {steps.map(
          (step, i) =>
            !leadsTo(step, steps[i + 1]) && (
              <tr key={i}>
                <td>{leadsTo(steps[i - 1], step) && <b>{time(steps[i - 1]!.from)}</b>}</td>
                <td>{time(step.from)}</td>
                <td>{step.to === null ? "–" : time(step.to)}</td>
                {step.kind === "work" ? (
                  <Work scene={scene} step={step} team={team.team} sign={signs.get(step.place ?? "")} />
                ) : (
                  <td colSpan={3}>{step.title}</td>
                )}
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

function Work({ scene, step, team, sign }: { scene: Scene; step: Step; team: string; sign?: string }) {
  const task = scene.tasks.get(step.task!)!;
  const crew = scene.partsOf(task.id).find((part) => part.start === step.from)?.crew ?? {};
  const partners = teamsIn(crew).filter((other) => other !== team);
  const skillOf = (other: string) => Object.keys(crew).find((skill) => crew[skill]!.includes(other));
  const unit = unitAt(scene.set.mission, scene.places.get(task.place ?? ""), step.skill!);
  const notes = [
    `${[amount(task.work?.[step.skill!] ?? 0), unit].join(" ").trim()} in all`,
    visitText(scene, task.id, step.from),
    step.prep && `${duration(step.prep)} to prepare`,
    task.open?.length && `open ${scene.hoursText(task.open)}`,
    task.after?.length && `after ${task.after.join(", ")}`,
    scene.states.get(task.id)?.deadline,
  ];
  return (
    <>
      <td>
        <b>{step.title}</b> <Standing step={step} />
        <small>
          {notes
            .filter(Boolean)
            .join(" · ")
            .replace(/(\dh) /g, "$1\u00a0")}
        </small>
        {task.instructions && <p class="instructions">{task.instructions}</p>}
      </td>
      <td>
        {sign && <b class="sign">{sign}</b>} {step.place}
        <Position scene={scene} place={step.place} />
      </td>
      <td>
        {partners.length === 0 && "Alone"}
        {partners.map((other) => (
          <p key={other}>
            {other}
            {skillOf(other) !== step.skill && ` (${skillOf(other)})`} <b class="radio">{teamOf(scene, other)?.radio}</b>
          </p>
        ))}
      </td>
    </>
  );
}

export function Position({ scene, place }: { scene: Scene; place: string | null }) {
  const known = scene.plan.places.find((each) => each.place === place);
  return known ? (
    <small class="position">
      {known.mgrs && <span>{known.mgrs}</span>} <span>{known.degrees}</span>
    </small>
  ) : null;
}

/** Work whose time is over is only assumed to be done, until a report says so. */
export function Standing({ step }: { step: Step }) {
  const now = useNow() ?? 0;
  if (step.status === "done" && step.confirmed) return <span class="standing confirmed">✓ confirmed done</span>;
  if (step.status === "done" || (step.to! <= now && ["planned", "under way"].includes(step.status)))
    return <span class="standing assumed">assumed done</span>;
  return step.status === "planned" ? null : <span class="standing">{step.status}</span>;
}
