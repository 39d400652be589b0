import { unitOf } from "../drawing/work";
import { wordsFor } from "../model/hours";
import { idsOf, skillsOf, type Mission, type Task } from "../model/mission";
import { bySkill, CheckField, Checks, HoursField, ListField, NumberField, TimeField } from "./fields";
import type { TaskKind } from "./kind";

const neededBy = (task: Task) => Object.entries(task.work ?? {}).flatMap(([skill, work]) => (work > 0 ? [skill] : []));

const teamsWith = (mission: Mission, skills: string[]) =>
  idsOf(mission.teams.filter((team) => Object.keys(team.skills ?? {}).some((skill) => skills.includes(skill))));

export function WorkFields({ mission, work }: { mission: Mission; work?: Task["work"] }) {
  const unit = (skill: string) => (unitOf(mission, skill) === mission.workUnit ? ` (${mission.workUnit})` : "");
  return (
    <div class="fields">
      {skillsOf(mission).map((skill) => (
        <NumberField key={skill} name={`work ${skill}`} label={`Work: ${skill}${unit(skill)}`} value={work?.[skill]} />
      ))}
    </div>
  );
}

export const TASK_KINDS: TaskKind[] = [
  {
    name: "Hazard",
    cuts: true,
    fields: ({ clock, subject: { place } }) => (
      <>
        <TimeField name="until" label="Closed until" clock={clock} required />
        {place && <CheckField name="everywhere" label={`Close every task at ${place}`} />}
      </>
    ),
    events: ({ text, time }, { subject: { id, place } }) => [
      { type: "hazard", ...(text("everywhere") ? { place } : { task: id }), until: time("until") },
    ],
  },
  {
    name: "Hours changed",
    cuts: true,
    fields: ({ clock, hours, subject: { place, open } }) => (
      <>
        <HoursField
          name="open"
          label="Open from now on"
          clock={clock}
          defaultValue={wordsFor(hours.windows)(open)}
          hint="It replaces all of the site's hours. Leave it empty if the site is always open."
        />
        {place && <CheckField name="everywhere" label={`For every task at ${place}`} />}
      </>
    ),
    events: ({ text }, { subject: { id, place } }) => [
      { type: "hours-changed", ...(text("everywhere") ? { place } : { task: id }), open: text("open") ?? [] },
    ],
  },
  {
    name: "Work changed",
    cuts: true,
    fields: ({ mission, subject }) => (
      <>
        <WorkFields mission={mission} work={subject.work} />
        <p class="muted">Give the new totals, with the work that is already done.</p>
      </>
    ),
    events({ number }, { mission, subject }) {
      const work = bySkill(skillsOf(mission), (skill) => number(`work ${skill}`) ?? (subject.work?.[skill] && 0));
      return [{ type: "work-changed", task: subject.id, work }];
    },
  },
  {
    name: "Progress",
    fields: ({ clock }) => (
      <div class="fields">
        <NumberField name="percent" label="Percent done" max={100} />
        <TimeField name="finish" label="Or the expected finish" clock={clock} />
      </div>
    ),
    events({ number, time }, { subject }) {
      const [percent, finish] = [number("percent"), time("finish")];
      return (percent ?? finish) === undefined ? [] : [{ type: "task-progress", task: subject.id, percent, finish }];
    },
  },
  {
    name: "Task is done",
    fields: ({ clock }) => (
      <TimeField name="finish" label="Finished at" clock={clock} hint="Leave it empty if it ended at the time above." />
    ),
    events: ({ time }, { subject }) => [{ type: "task-done", task: subject.id, finish: time("finish") }],
  },
  {
    name: "Pin or release",
    cuts: true,
    fields: ({ mission, clock, subject }) => (
      <>
        <TimeField name="start" label="Must start at" clock={clock} minute={subject.pin?.start} />
        {neededBy(subject).map((skill) => (
          <Checks
            key={skill}
            name={`crew ${skill}`}
            label={`Crew for ${skill}`}
            options={teamsWith(mission, [skill])}
            checked={subject.pin?.crew?.[skill]}
          />
        ))}
        <Checks
          name="without"
          label="Keep off this task"
          options={teamsWith(mission, neededBy(subject))}
          checked={subject.pin?.without}
        />
        <p class="muted">This replaces any earlier pin. With nothing filled in, the task is released.</p>
      </>
    ),
    events({ list, time }, { subject }) {
      const crew = bySkill(neededBy(subject), (skill) => list(`crew ${skill}`));
      const pin = {
        crew: Object.keys(crew).length > 0 ? crew : undefined,
        start: time("start"),
        without: list("without"),
      };
      return [{ type: "task-pinned", task: subject.id, ...pin }];
    },
  },
  {
    name: "Must wait",
    cuts: true,
    fields: ({ mission, subject }) => (
      <ListField
        name="after"
        label="It must wait for"
        options={idsOf(mission.tasks).filter((id) => id !== subject.id)}
        required
      />
    ),
    events: ({ text }, { subject }) => [{ type: "precedence-added", task: subject.id, after: text("after") }],
  },
  {
    name: "Cancel task",
    fields: () => <p class="muted">The task is dropped for good. What came after it waits for what came before it.</p>,
    events: (_, { subject }) => [{ type: "task-cancelled", task: subject.id }],
  },
];
