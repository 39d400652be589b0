import { useState } from "preact/hooks";
import { Ask } from "./Ask";
import { JobCard } from "./JobCard";
import { First, Later } from "./Later";
import type { Outbox } from "./outbox";
import * as questions from "./questions";
import { Fate } from "./Sent";
import type { Entry, Job, Orders } from "./types";
import { Way } from "./Way";

/** A team's orders, and its buttons. */
export function Team({ orders, last, add }: { orders: Orders; last?: Entry; add: Outbox["add"] }) {
  const [picked, pick] = useState<Job>();
  const [question, ask] = useState<questions.Question>();
  const [first] = orders.jobs;
  const job = orders.jobs.find((each) => each.task === picked?.task && each.start >= picked.start) ?? first;
  const { edition } = orders;
  if (edition === null) return <p class="notice">No orders yet. They appear here when the command post has a plan.</p>;

  return (
    <>
      {orders.isNew && (
        <section class="notice new" role="alert">
          <h2>New orders</h2>
          <p>{orders.change}</p>
          <button class="strong" onClick={() => add({ kind: "acknowledged", edition }, "Orders acknowledged")}>
            Got it
          </button>
        </section>
      )}
      {orders.down && <p class="notice">Out of service {orders.down}.</p>}
      {job !== first && <button onClick={() => pick(undefined)}>Back to your next job, {first!.task}</button>}
      {job === first && <First orders={orders} shown={job} />}
      {job ? (
        <JobCard job={job} />
      ) : (
        <section class="job" aria-label="Job">
          <h2>Stand by</h2>
          <p>You have no further job.</p>
        </section>
      )}
      <div class="actions">
        {job && (
          <>
            <button
              class={job.hasArrived ? "" : "strong"}
              disabled={job.hasArrived || !job.place}
              onClick={() => ask(questions.arrived(job, job === first ? undefined : first))}
            >
              {job.hasArrived ? "✓ Arrived" : "Arrived"}
            </button>
            <button class={job.hasArrived ? "strong" : ""} onClick={() => ask(questions.done(job))}>
              Done
            </button>
            <button onClick={() => ask(questions.progress(job))}>How far along</button>
            <button onClick={() => ask(questions.delayed(job))}>Delayed</button>
            <button onClick={() => ask(questions.blocked(job))}>Can't get there</button>
          </>
        )}
        <button class="grave" onClick={() => ask(questions.down)}>
          Team down
        </button>
        {orders.down && (
          <button class="strong" onClick={() => ask(questions.back)}>
            Back in service
          </button>
        )}
      </div>
      {last && (
        <p role="status">
          <Fate entry={last} />
        </p>
      )}
      {orders.blocks?.map((block) => (
        <p key={block} class="instructions">
          {block}
        </p>
      ))}
      {job?.sketch && !job.hasArrived && <Way way={job.sketch} to={job.place} />}
      {orders.instructions && <p class="instructions">{orders.instructions}</p>}
      {job && (
        <Later
          orders={orders}
          shown={job}
          onPick={(other) => {
            pick(other);
            scrollTo(0, 0);
          }}
        />
      )}
      {orders.speed === null && (
        <p class="notice">The mission has no clock yet, so your reports count from {orders.when}.</p>
      )}
      {question && (
        <Ask
          question={question}
          onClose={() => ask(undefined)}
          onAnswer={({ news, words }) => {
            ask(undefined);
            if (news.kind.startsWith("done")) pick(undefined);
            add(news, words);
          }}
        />
      )}
    </>
  );
}
