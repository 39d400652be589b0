import type { Post } from "../console/post";
import { Notice } from "../ui/Notice";
import { href } from "../ui/route";

/** Says what the least change costs, before its orders go out by radio, and leads to a much better plan. */
export function Outlook({ post: { mission, operation, job } }: { post: Post }) {
  if (!operation?.outlook) return null;
  const { harm, better } = operation.outlook;
  const route = better ? { set: better.planSet, plan: String(better.plan) } : {};
  const action = (
    <a class={`button ${better ? "primary" : ""}`} href={href({ mission: mission.id, page: "plans", ...route })}>
      {better ? "Show that plan" : "Show the plans"}
    </a>
  );
  return (
    <Notice tone="warning" actions={action}>
      {harm && <strong>{harm} </strong>}
      {better ? (
        <>
          <strong>A much better plan is ready:</strong> {better.text}
          {operation.toTell.length > 0 && " Look at it before you pass on the orders below."}
        </>
      ) : (
        job && "Searching for a better plan…"
      )}
    </Notice>
  );
}
