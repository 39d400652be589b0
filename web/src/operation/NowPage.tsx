import { hasPlanInForce, type Post } from "../console/post";
import { clockOf } from "../model/clock";
import { Notice } from "../ui/Notice";
import { href } from "../ui/route";
import { whyNoClock } from "./Clock";
import { Outlook } from "./Outlook";
import { OverdueList } from "./OverdueList";
import { TeamsToTell } from "./TeamsToTell";

/** What waits for the commander: teams to tell, and what is overdue. */
export function NowPage({ post }: { post: Post }) {
  const { mission, operation: view } = post;
  if (!hasPlanInForce(mission)) return <NoPlanInForce post={post} />;
  if (!view) return null;
  const time = clockOf(mission.present, view.asOf).say(view.asOf);
  return (
    <main class="page now-page stack">
      <header class="spread">
        <h2>{view.clock ? `At ${time}` : mission.disruptions > 0 ? `At the last report, ${time}` : "At the start"}</h2>
        <a class="button" href={href({ mission: mission.id, page: "situation" })}>
          Situation report
        </a>
      </header>
      {!view.clock ? (
        <Notice tone="info" actions={<button onClick={post.askClock}>Start an exercise</button>}>
          <strong>There is no clock.</strong> {whyNoClock(post)}
        </Notice>
      ) : (
        view.asOf > Math.max(0, view.clock.minute) && (
          <Notice tone="warning" actions={<button onClick={post.askClock}>Set the clock</button>}>
            <strong>A report is ahead of the clock.</strong> If its time is a mistake, withdraw it under History.
          </Notice>
        )
      )}
      <Outlook post={post} />
      <div class="lists">
        <TeamsToTell post={post} teams={view.toTell} />
        <OverdueList post={post} view={view} />
      </div>
    </main>
  );
}

export function NoPlanInForce({ post }: { post: Post }) {
  return (
    <main class="page narrow">
      <section class="panel stack empty">
        <h2>No plan is adopted yet</h2>
        <p class="muted">Once one is, the teams to tell, what is overdue and the situation report are here.</p>
        <a class="button primary" href={href({ mission: post.mission.id, page: "plans" })}>
          Choose a plan
        </a>
      </section>
    </main>
  );
}
