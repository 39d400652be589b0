import type { Break, Job, Orders } from "./types";

const isBefore = (pause: Break, job?: Job) => !job || pause.start < job.start;

/** What comes before the job, such as the way home when that is tomorrow's. */
export function First({ orders, shown }: { orders: Orders; shown?: Job }) {
  const pause = orders.breaks.find((each) => isBefore(each, shown));
  if (!pause || shown?.hasArrived) return null;
  return (
    <p class="first">
      <strong>First: {pause.title}</strong>, {pause.from} to {pause.until}
    </p>
  );
}

/** The rest of the day, and how the next begins. A team that is elsewhere than its plan can pick another job. */
export function Later({ orders, shown, onPick }: { orders: Orders; shown: Job; onPick: (job: Job) => void }) {
  const { day } = shown;
  const others = orders.jobs.filter((job) => job !== shown);
  const last = others.find((job) => job.day > day);
  const rows = [
    ...others.filter((job) => job.day <= day || job === last),
    ...orders.breaks.filter((pause) => pause.day <= day && !isBefore(pause, shown)),
  ].sort((a, b) => a.start - b.start);
  if (rows.length === 0) return null;
  return (
    <section aria-label="Also ahead">
      <h3>Also ahead</h3>
      <ul>
        {rows.map((row) => (
          <li key={`${row.start} ${"task" in row}`}>
            {"task" in row ? (
              <button class="row" onClick={() => onPick(row)}>
                <span>{row.from}</span> <strong>{row.task}</strong>
              </button>
            ) : (
              <div class="row">
                <span>{row.from}</span> {row.title}, until {row.until}
              </div>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
