import type { PlanSet } from "../api/types";
import { hasPlanInForce, type Post } from "../console/post";
import { clockOfSet } from "../model/plans";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { useNow } from "./useNow";

/** Choosing a plan and passing it on takes some minutes anyway. */
const GRACE = 10;

/** For a plan that is not in force: warns that the clock has left it behind, so that it would rewrite the past. */
export function Behind({ post, set }: { post: Post; set: PlanSet }) {
  const now = useNow();
  const action = useAction();
  if (now === undefined || now <= set.now + GRACE) return null;
  const clock = clockOfSet(set);
  const isUnderWay = hasPlanInForce(post.mission);
  const replan = (
    <button disabled={action.isBusy} onClick={() => action.run(() => post.confirm([]))}>
      Replan from now
    </button>
  );
  return (
    <>
      <Failure error={action.error} />
      <Notice tone="warning" actions={isUnderWay && replan}>
        <strong>
          This plan sets out from {clock.say(set.now)}, and it is {clock.say(now)}.
        </strong>{" "}
        {isUnderWay
          ? "The teams have followed another one meanwhile."
          : "If the teams have not begun, move the start under Mission, or set the clock back."}
      </Notice>
    </>
  );
}
