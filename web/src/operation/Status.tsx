import type { Post } from "../console/post";
import "../styles/operation.css";
import { href } from "../ui/route";
import { ClockButton } from "./Clock";

/** For the top bar: the time, and what waits for the commander. */
export function Status({ post }: { post: Post }) {
  const view = post.operation;
  if (!view) return null;
  const toNow = href({ mission: post.mission.id, page: "now" });
  return (
    <div class="operation-status">
      {view.toTell.length > 0 && (
        <a class="to-tell" href={toNow}>
          {view.toTell.length} to tell
        </a>
      )}
      {view.overdue.length > 0 && (
        <a class="overdue" href={toNow}>
          {view.overdue.length} overdue
        </a>
      )}
      <ClockButton post={post} view={view} />
    </div>
  );
}
