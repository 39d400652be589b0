import { useEffect } from "preact/hooks";
import { api } from "../api/client";
import { statusOf } from "../api/refusal";
import type { PlanSummary } from "../api/types";
import { Doubts } from "../editor/Remarks";
import { EventButtons } from "../events/EventButtons";
import { findPlan, openingLabel } from "../model/plans";
import { Behind } from "../operation/Behind";
import { OverdueOf } from "../operation/OverdueList";
import { Untold } from "../operation/useToTell";
import { PlansPage } from "../plans/PlansPage";
import { RoadMap } from "../roads/RoadMap";
import { Failure, Pending } from "../ui/Failure";
import { useAction, useLoad } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { adjust, go, href } from "../ui/route";
import { Banner } from "./Banner";
import { hasPlanInForce, type Post } from "./post";
import { Searching } from "./Search";
import { useJob } from "./useJob";

/** The newest plans, or the set that the address names. */
export function Plans({ post }: { post: Post }) {
  const { mission, route } = post;
  const id = route.set ?? mission.planSet;
  const load = useLoad(() => (id ? api.source(id, post.tiles) : undefined), [id, mission.planSet, post.tiles]);
  const action = useAction();
  const whatIf = useJob(route.whatIf, (job) => {
    const label = Number(route.plan) ? undefined : route.plan;
    adjust({ whatIf: undefined, ...(job?.planSet && { set: job.planSet, plan: label }) });
  });
  // Whoever watches the current plans goes on doing so when a report from elsewhere outdates them.
  const watched = load.value?.set;
  useEffect(() => {
    if (route.set && watched?.id === route.set && !watched.outdated && !watched.whatIf)
      adjust({ set: undefined, plan: undefined });
  }, [mission.disruptions]);

  if (!id) return post.job ? <Searching post={post} job={post.job} /> : <NoPlans post={post} />;
  if (statusOf(load.error) === 404) {
    const back = (
      <a class="button" href={href({ mission: mission.id })}>
        Show the current plans
      </a>
    );
    return (
      <main class="page narrow">
        <Failure error={load.error} actions={back} />
      </main>
    );
  }
  if (!load.value)
    return (
      <main class="page narrow">
        <Pending load={load} />
      </main>
    );

  const { set } = load.value;
  const adopted = mission.choice?.planSet === set.id ? mission.choice.plan : undefined;
  const job = set.whatIf ? whatIf : set.outdated ? undefined : post.job;
  const isLive = !set.whatIf && !set.outdated;
  const inForce =
    mission.choice ??
    (hasPlanInForce(mission) && mission.planSet === set.id ? { planSet: set.id, plan: set.recommended } : undefined);
  const untold = inForce && post.operation && { ...inForce, teams: post.operation.toTell.map(({ team }) => team) };
  const shown = route.plan ?? adopted?.toString() ?? openingLabel(set);
  const viewed = { planSet: set.id, plan: findPlan(set, shown).id };
  const isInForce = inForce?.planSet === viewed.planSet && inForce.plan === viewed.plan;

  const adopt = (plan: PlanSummary) =>
    action.run(async () => {
      await post.adopt({ planSet: set.id, plan: plan.id });
      // The adopted plan stays on the screen, even when a running search brings others.
      adjust({ set: set.id, plan: String(plan.id) });
    });

  return (
    <Untold.Provider value={untold}>
      <PlansPage
        source={load.value}
        route={{ ...route, plan: shown }}
        adopted={adopted}
        coming={job?.progress?.front}
        banner={
          <>
            {statusOf(action.error) === 409 ? (
              <Notice tone="warning" actions={<button onClick={action.clear}>Understood</button>}>
                <strong>That plan was not adopted.</strong> The mission changed while you were choosing. Please choose
                again from the current plans.
              </Notice>
            ) : (
              <Failure error={action.error ?? load.error} />
            )}
            <Banner post={post} set={set} job={job} />
            {isLive && !mission.choice && <Doubts remarks={mission.remarks} />}
            {isLive && !isInForce && <Behind post={post} set={set} />}
          </>
        }
        map={set.mission.roads && ((view) => <RoadMap {...view} post={post} isLive={isLive} />)}
        planActions={(plan) =>
          isLive &&
          (plan.id === adopted ? (
            <button class="primary" onClick={() => go({ mission: mission.id, page: "orders" })}>
              Print orders
            </button>
          ) : (
            <button class="primary" aria-disabled={action.isBusy} onClick={() => action.isBusy || adopt(plan)}>
              Adopt this plan
            </button>
          ))
        }
        selectionActions={(selection, minute) =>
          isLive && (
            <>
              <OverdueOf post={post} selection={selection} />
              <EventButtons post={post} topic={{ ...selection, minute, viewed }} />
            </>
          )
        }
      />
    </Untold.Provider>
  );
}

function NoPlans({ post }: { post: Post }) {
  const action = useAction();
  return (
    <main class="page narrow stack">
      <Failure error={action.error ?? (post.failure ? new Error(post.failure) : undefined)} />
      <section class="panel stack empty">
        <h2>No plans yet</h2>
        <p class="muted">The search takes ten seconds, and you can stop it sooner.</p>
        <button class="primary" disabled={action.isBusy} onClick={() => action.run(() => post.search({}))}>
          Find plans
        </button>
      </section>
    </main>
  );
}
