import { api } from "../api/client";
import type { Job } from "../api/types";
import { clockOf } from "../model/clock";
import { goesByWait, mindsQuality } from "../model/plans";
import { count } from "../model/words";
import { FrontPlot } from "../plans/FrontPlot";
import { Dialog } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import type { Post } from "./post";

export function SearchDialog({ post, onClose }: { post: Post; onClose: () => void }) {
  const action = useAction();
  function onSubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const maxChanges = form.get("maxChanges") ? Number(form.get("maxChanges")) : undefined;
    void action.run(() => post.search({ timeLimit: Number(form.get("timeLimit")), maxChanges }).then(onClose));
  }
  return (
    <Dialog title="Search again" onClose={onClose}>
      <form class="stack" onSubmit={onSubmit}>
        <label class="field">
          <span>Seconds to search</span>
          <input name="timeLimit" type="number" min="1" defaultValue="30" required />
          <small>You can stop at any time, and keep the best plans so far.</small>
        </label>
        {post.mission.disruptions > 0 && (
          <label class="field">
            <span>Most tasks that may get another crew</span>
            <input name="maxChanges" type="number" min="0" placeholder="No limit" />
          </label>
        )}
        <Failure error={action.error} />
        <footer class="row">
          <button class="primary" disabled={action.isBusy}>
            Search
          </button>
        </footer>
      </form>
    </Dialog>
  );
}

export function StopButton({ job, primary }: { job: Job; primary?: boolean }) {
  const action = useAction();
  return (
    <button
      class={primary ? "primary" : ""}
      disabled={action.isBusy}
      onClick={() => action.run(() => api.stop(job.id))}
    >
      {primary ? "Stop and show the plans" : "Stop"}
    </button>
  );
}

/** The front as it forms, before there are plans to show. */
export function Searching({ post, job }: { post: Post; job: Job }) {
  const { present } = post.mission;
  const { front = [], plans = 0, evaluations = 0, fraction = 0 } = job.progress ?? {};
  return (
    <main class="page narrow">
      <section class="panel padded stack">
        <header class="spread">
          <div>
            <h2>{job.state === "queued" ? "Waiting for another search to end" : "Searching for plans"}</h2>
            <p class="muted">
              {count(evaluations, "plan")} tried, {plans} worth keeping. Further left is sooner, and lower is cheaper.
            </p>
          </div>
          <StopButton job={job} primary />
        </header>
        <progress value={fraction} aria-label="Search" />
        {front.length > 0 ? (
          <FrontPlot
            plans={front}
            clock={clockOf(present)}
            byWait={goesByWait(present)}
            hasQuality={mindsQuality(present, present)}
            height={420}
          />
        ) : (
          <div class="empty">
            <span class="spinner" />
          </div>
        )}
      </section>
    </main>
  );
}
