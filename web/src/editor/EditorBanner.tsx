import { api } from "../api/client";
import type { Post } from "../console/post";
import type { useAction } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { href } from "../ui/route";
import type { Draft } from "./draft";

export function EditorBanner(props: {
  post: Post;
  draft?: Draft;
  onDraft: (draft?: Draft) => void;
  action: ReturnType<typeof useAction>;
}) {
  const { post, draft, onDraft, action } = props;
  const { id, editable, planSet, job } = post.mission;

  async function save() {
    if (!draft) return;
    await api.edit(id, draft.revision, draft.mission).finally(post.refresh);
    onDraft(undefined);
  }

  function discard() {
    onDraft(undefined);
    action.clear();
  }

  if (!editable)
    return (
      <Notice tone="info" actions={<button onClick={() => post.ask({})}>Report a change</button>}>
        <strong>The mission is under way.</strong> This is how it stands. Changes are now reported as events.
      </Notice>
    );

  const hasPlans = !!(planSet ?? job);
  return (
    <Notice
      tone="info"
      actions={
        <>
          {draft && <button onClick={discard}>Discard</button>}
          {draft && (
            <button disabled={action.isBusy} onClick={() => action.run(save)}>
              Save
            </button>
          )}
          {hasPlans && !draft ? (
            <a class="button primary" href={href({ mission: id, page: "plans" })}>
              Show the plans
            </a>
          ) : (
            <button
              class="primary"
              disabled={action.isBusy}
              onClick={() => action.run(() => save().then(() => post.search({})))}
            >
              {draft ? "Save and find plans" : "Find plans"}
            </button>
          )}
        </>
      }
    >
      <strong>
        {draft
          ? "Your changes are not saved yet."
          : hasPlans
            ? "This mission has plans."
            : "Check the teams and tasks, then find plans."}
      </strong>{" "}
      {hasPlans ? "Saving a change makes the plans out of date." : "Every cell can be edited."}
    </Notice>
  );
}
