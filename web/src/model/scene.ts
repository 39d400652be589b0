import type { Assignment, Plan, PlanSet, Step, TeamView, Ways } from "../api/types";
import { wordsFor } from "./hours";
import { skillsOf, teamsIn } from "./mission";
import { nightsOf } from "./nights";
import { clockOfSet } from "./plans";
import { linesOf } from "./ways";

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

/** An assignment, with the share of its task that is done when it ends, and whether a report vouches for it. */
type Part = Assignment & { done: number; confirmed: boolean };

const SHAPES = ["●", "▲", "■", "◆", "✚", "★", "✖"];

/** One plan, with the look-ups that its views share. */
export function sceneOf(set: PlanSet, plan: Plan, ways?: Ways) {
  const summary = set.plans.find(({ id }) => id === plan.id)!;
  const skills = skillsOf(set.mission);
  const places = new Map(set.mission.places?.map((place) => [place.id, place]));
  const parts = partsByTask(plan);
  const steps = plan.teams.flatMap((team) => team.steps);
  // The last ways home come after the plan's end.
  const end = steps.reduce((last, step) => (step.wayHome ? Math.max(last, step.to!) : last), summary.makespan);

  return {
    set,
    plan,
    summary,
    skills,
    places,
    steps,
    /** A drive that has none goes straight. */
    lines: linesOf(plan, ways),
    /** It must be shown with the lines. */
    attribution: ways?.attribution,
    clock: clockOfSet(set),
    end: Math.max(end, set.now, 1),
    nights: nightsOf(plan.teams, end),
    hoursText: wordsFor(set.hours.windows),
    restsText: wordsFor(set.hours.rests),
    /** The working day: after midnight it is still the one before, while only its night shifts are out. */
    dayAt(minute: number) {
      const busy = steps.filter((step) => isActive(step) && isDuring(step, minute)).map((step) => step.day);
      return plan.days.findLast(({ day, from }) => (busy.length > 0 ? busy.includes(day) : from <= minute))!;
    },
    hasMap: [...places.values()].some((place) => place.lat !== undefined),
    tasks: new Map(set.mission.tasks.map((task) => [task.id, task])),
    states: new Map(plan.tasks.map((state) => [state.task, state])),
    late: new Map(summary.late.map((late) => [late.task, late])),
    /** In order of time. All but the last pause, or were cut short. */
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

function partsByTask(plan: Plan) {
  const work = plan.teams.flatMap((team) => team.steps.filter((step) => step.kind === "work"));
  const steps = new Map(work.map((step) => [`${step.from} ${step.task}`, step]));
  const parts = new Map<string, Part[]>();
  for (const part of plan.assignments.toSorted((a, b) => a.start - b.start)) {
    // Work without a crew is in no team's steps.
    const step = steps.get(`${part.start} ${part.task}`);
    const done = step?.done ?? (part.cut ? 0 : 1);
    parts.set(part.task, [...(parts.get(part.task) ?? []), { ...part, done, confirmed: !!step?.confirmed }]);
  }
  return parts;
}

export const isActive = (step: Step) => step.kind === "work" || step.kind === "drive";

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

/** The days on which any of the steps fall, each with its own. */
export const byDay = (plan: Plan, steps: readonly Step[]) =>
  plan.days
    .map((day) => ({ day, steps: steps.filter((step) => step.day === day.day) }))
    .filter((group) => group.steps.length > 0);
