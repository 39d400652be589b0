import type { Job, News } from "./types";

export interface Answer {
  label: string;
  news: News;
  /** For the list of reports. */
  words: string;
}

/** What a button asks before anything is sent. It holds on to its job, even if the orders change meanwhile. */
export interface Question {
  title: string;
  note?: string;
  groups: { heading?: string; answers: Answer[] }[];
}

const DELAYS = [10, 20, 30, 45, 60, 120];
const PERCENTS = [10, 20, 30, 40, 50, 60, 70, 80, 90];

const length = (minutes: number) => (minutes < 60 ? `${minutes} min` : `${minutes / 60} h`);

const on = (job: Job, label: string, words: string, news: News): Answer => ({
  label,
  words: `${job.task}: ${words}`,
  news: { ...news, task: job.task, start: job.start },
});

const only = (...answers: Answer[]) => [{ answers }];

/** @param skipped The job before this one, if it is still open. */
export const arrived = (job: Job, skipped?: Job): Question => ({
  title: `Arrived at ${job.place}?`,
  note: skipped && `You have not reported ${skipped.task} as done. If it is, say that first.`,
  groups: only(on(job, "Yes, just now", "arrived", { kind: "arrived" })),
});

export function done(job: Job): Question {
  const note = job.partners ? `This ends the task for ${job.partners} too.` : undefined;
  if (job.pausesAt === null) {
    const onTime = on(job, `Yes, on time at ${job.until}`, "done on time", { kind: "done-on-time" });
    const groups = only(on(job, "Yes, just now", "done", { kind: "done" }), ...(job.isOverdue ? [onTime] : []));
    return { title: `Is ${job.task} done?`, note, groups };
  }
  const planned = on(job, `As planned, at ${job.pausesAt}%`, "visit done as planned", { kind: "done-for-now" });
  const leave = (percent: number) =>
    on(job, `${percent}%`, `visit done, at ${percent}%`, { kind: "done-for-now", percent });
  return {
    title: `Done at ${job.task}?`,
    groups: [
      { heading: "This visit is done, with work left", answers: [planned] },
      { heading: "Not as planned: the task is at", answers: PERCENTS.map(leave) },
      { heading: note, answers: [on(job, "The whole task is done", "done", { kind: "done" })] },
    ],
  };
}

export const progress = (job: Job): Question => ({
  title: `How far along is ${job.task}?`,
  note: "The whole task, with what others and earlier days have done.",
  groups: only(...PERCENTS.map((percent) => on(job, `${percent}%`, `${percent}% done`, { kind: "progress", percent }))),
});

export function delayed(job: Job): Question {
  const onTheWay = {
    heading: "On the way: held up for another",
    answers: DELAYS.map((minutes) =>
      on(job, length(minutes), `held up for ${length(minutes)}`, { kind: "held-up", minutes }),
    ),
  };
  const atWork = {
    heading: job.isOverdue ? "At work: we need another" : "At work: it takes longer by",
    answers: DELAYS.map((minutes) =>
      on(job, `+${length(minutes)}`, `takes ${length(minutes)} longer`, { kind: "delayed", minutes }),
    ),
  };
  return { title: `Delayed for ${job.task}?`, groups: job.hasArrived || !job.place ? [atWork] : [onTheWay, atWork] };
}

export const blocked = (job: Job): Question => ({
  title: `Can't get to ${job.place ?? job.task}?`,
  note: `You are taken off ${job.task}. Go back to where you came from, and tell the command post why.`,
  groups: only(on(job, "Yes, take us off it", "can't get there", { kind: "blocked" })),
});

export const down: Question = {
  title: "Team down: for how long?",
  note: "This calls no help. In an emergency, use the radio.",
  groups: [
    ...only(
      ...[15, 30, 60, 120, 240, 480].map((minutes): Answer => {
        return { label: length(minutes), words: `Down for ${length(minutes)}`, news: { kind: "down", minutes } };
      }),
    ),
    ...only({ label: "Until further notice", words: "Down until further notice", news: { kind: "down" } }),
  ],
};

export const back: Question = {
  title: "Back in service?",
  groups: only({ label: "Yes, we are ready", words: "Back in service", news: { kind: "back" } }),
};
