import type { Job, PlanSet } from "../api/types";
import { lastChangeIn } from "../operation/lastChange";
import { lastEvents } from "../plans/EventLog";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { href, type Route } from "../ui/route";
import { hasPlanInForce, type Post } from "./post";
import { StopButton } from "./Search";

/** One report can confirm a hundred tasks. The history has them all. */
const shortened = (text: string) => (text.length > 200 ? `${text.slice(0, text.lastIndexOf(" ", 160))} …` : text);

/** Says where things stand, and what to do next. */
export function Banner({ post, set, job }: { post: Post; set: PlanSet; job?: Job }) {
  const { mission, supposed } = post;
  const { choice } = mission;
  const action = useAction();
  const link = (text: string, route?: Route) => (
    <a class="button" href={href({ mission: mission.id, page: "plans", ...route })}>
      {text}
    </a>
  );
  const progress = job && (
    <>
      <progress value={job.progress?.fraction ?? 0} aria-label="Search" />
      <StopButton job={job} />
    </>
  );

  if (set.whatIf)
    return (
      <>
        <Failure error={action.error} />
        <Notice
          tone="warning"
          actions={
            <>
              {progress}
              {supposed && !set.outdated && hasPlanInForce(mission) && (
                <button disabled={action.isBusy} onClick={() => action.run(() => post.disrupt(supposed))}>
                  Report it for real
                </button>
              )}
              {link("Leave")}
            </>
          }
        >
          <strong>What if? Nothing is committed.</strong> {lastEvents(set)}
        </Notice>
      </>
    );
  if (set.outdated)
    return (
      <Notice tone="warning" actions={link("Show the current plans")}>
        <strong>These plans are out of date.</strong> The mission has changed since they were made.
      </Notice>
    );
  if (post.failure)
    return (
      <Failure
        error={new Error(`The search failed. ${post.failure}`)}
        actions={<button onClick={post.askSearch}>Search again</button>}
      />
    );

  const actions = progress || (
    <>
      {mission.planSet !== set.id && link("Show newer plans")}
      {choice &&
        choice.planSet !== set.id &&
        link("Show the adopted plan", { set: choice.planSet, plan: String(choice.plan) })}
      {mission.planSet === set.id && <button onClick={post.askSearch}>Search again</button>}
    </>
  );
  const last = lastChangeIn(post.operation);
  const searching = job && " Searching for better plans…";
  return (
    <Notice tone={job ? "busy" : choice?.planSet === set.id ? "good" : "info"} actions={actions}>
      {choice?.planSet === set.id ? (
        <>
          <strong>Plan {choice.plan} is adopted.</strong>
          {searching || " When something happens, select the team or the task."}
        </>
      ) : choice ? (
        <>
          <strong>The teams follow a plan from another search.</strong>
          {searching || " Adopt one of these to replace it."}
        </>
      ) : hasPlanInForce(mission) ? (
        <>
          <strong>{shortened(last?.team ? last.text : lastEvents(set)) || "Every report is withdrawn."}</strong>
          {job ? " The plans are repaired." : ""}
          {searching || " Least change holds until you adopt a plan."}
        </>
      ) : (
        <>
          <strong>
            {set.plans.length > 1
              ? "Choose a plan and adopt it."
              : "The search found one plan. Adopt it to issue orders."}
          </strong>
          {searching}
        </>
      )}
    </Notice>
  );
}
