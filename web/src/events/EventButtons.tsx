import { hasPlanInForce, type Post } from "../console/post";
import type { Topic } from "./EventDialog";
import { TASK_KINDS } from "./taskKinds";
import { TEAM_KINDS } from "./teamKinds";

export function EventButtons({ post, topic }: { post: Post; topic: Topic }) {
  return (
    <section class="stack tight">
      <h3>{hasPlanInForce(post.mission) ? "Report an event" : "What if…"}</h3>
      <div class="actions">
        {(topic.task ? TASK_KINDS : TEAM_KINDS).map(({ name }) => (
          <button key={name} onClick={() => post.ask({ ...topic, kind: name })}>
            {name}
          </button>
        ))}
      </div>
    </section>
  );
}
