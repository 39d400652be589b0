import type { Assignment, Plan, PlanSet, Step, TeamView } from "../api/types";
import { clockOf } from "./clock";
import { skillsOf, teamsIn } from "./mission";

/** What the views highlight together. */
export interface Selection {
  task?: string;
  team?: string;
}

export interface ViewProps {
  scene: Scene;
  selection: Selection;
  onSelect: (selection: Selection) => void;
}

export type Scene = ReturnType<typeof sceneOf>;

const SHAPES = ["●", "▲", "■", "◆", "✚", "★", "✖"];

/** One plan, with the look-ups that its views share. */
export function sceneOf(set: PlanSet, plan: Plan) {
  const summary = set.plans.find(({ id }) => id === plan.id)!;
  const skills = skillsOf(set.mission);
  const places = new Map(set.mission.places?.map((place) => [place.id, place]));
  const parts = new Map<string, Assignment[]>();
  for (const part of plan.assignments.toSorted((a, b) => a.start - b.start))
    parts.set(part.task, [...(parts.get(part.task) ?? []), part]);

  return {
    set,
    plan,
    summary,
    skills,
    places,
    clock: clockOf(set.mission),
    end: Math.max(summary.makespan, set.now, 1),
    hasMap: [...places.values()].some((place) => place.lat !== undefined),
    tasks: new Map(set.mission.tasks.map((task) => [task.id, task])),
    states: new Map(plan.tasks.map((state) => [state.task, state])),
    late: new Map(summary.late.map((late) => [late.task, late])),
    /** In order of time. All but the last were cut short. */
    partsOf: (task: string) => parts.get(task) ?? [],
    /** A skill has a shape as well as a colour. */
    look(skill?: string | null) {
      const index = Math.max(0, skills.indexOf(skill ?? "")) % SHAPES.length;
      return { class: `skill-${index}`, shape: SHAPES[index]! };
    },
    /** Whether a task belongs to what is selected. */
    concerns: ({ task, team }: Selection, id: string) =>
      id === task || (team !== undefined && (parts.get(id) ?? []).some((part) => teamsIn(part.crew).includes(team))),
  };
}

export const isDuring = (step: Step, minute: number) => step.from <= minute && minute < (step.to ?? Infinity);

/** What a team is doing at a minute, and the place where it last was. */
export function whereabouts(team: TeamView, minute: number) {
  const steps = team.steps.filter((step) => isDuring(step, minute));
  const arrived = team.steps.findLast((step) => step.from <= minute && step.place && !step.brokenOff);
  return {
    step: steps.find((step) => step.kind !== "rest") ?? steps[0],
    place: arrived?.place ?? team.base ?? team.steps.find((step) => step.place)?.place,
  };
}
