import type { Job } from "./types";

/** Apple's phones have no app for geo: links. */
function mapLink(degrees: string) {
  const position = degrees.replace(" ", "");
  return /iPhone|iPad/.test(navigator.userAgent) ? `maps:?q=${position}` : `geo:${position}?q=${position}`;
}

export function JobCard({ job }: { job: Job }) {
  return (
    <section class="job" aria-label="Job">
      <h2>{job.task}</h2>
      <p class="times">
        {job.from} to {job.until}
      </p>
      {job.isOverdue && <p class="overdue">Past its time. Are you done, or delayed?</p>}
      <dl>
        <dt>Work</dt>
        <dd>
          {job.skill}
          {job.pausesAt !== null && `, to ${job.pausesAt}% of the task`}
        </dd>
        <dt>With</dt>
        <dd>{job.partners || "No other team"}</dd>
        {job.place && (
          <>
            <dt>Where</dt>
            <dd>
              <strong>{job.place}</strong>
              {job.mgrs && <div>{job.mgrs}</div>}
              {job.degrees && <a href={mapLink(job.degrees)}>{job.degrees}</a>}
            </dd>
          </>
        )}
        {job.way && !job.hasArrived && (
          <>
            <dt>Leave</dt>
            <dd>{job.way}</dd>
          </>
        )}
      </dl>
      {job.instructions && <p class="instructions">{job.instructions}</p>}
    </section>
  );
}
