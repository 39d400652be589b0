import { api } from "../api/client";
import type { Post } from "../console/post";
import { lackingSkills } from "../drawing/work";
import type { Mission } from "../model/mission";
import { listed } from "../model/words";
import type { useAction } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { href } from "../ui/route";
import type { Draft } from "./draft";
import type { Drafting } from "./useDraft";

/** What a mission still lacks for a sensible plan. */
function nextStep(mission: Mission) {
  const lacking = lackingSkills(mission);
  if (mission.tasks.length === 0) return "Draw the work on the map, or type its tasks.";
  if (
    mission.travel &&
    mission.teams.every((team) => !team.base) &&
    (mission.places ?? []).every(({ id }) => mission.tasks.some((task) => task.place === id))
  )
    return "Put a base on the map, where the teams start.";
  if (mission.teams.length === 0) return "Add the teams.";
  return lacking.length > 0 ? `No team has a rate for ${listed(lacking)}.` : undefined;
}

export function EditorBanner(props: {
  post: Post;
  draft?: Draft;
  drafting: Drafting;
  /** A shape is still being measured. */
  isDrawing: boolean;
  action: ReturnType<typeof useAction>;
}) {
  const { post, draft, drafting, action } = props;
  const { id, editable, planSet, job } = post.mission;

  async function save() {
    if (!draft) return;
    const saved = await api.edit(id, draft.revision, draft.mission).finally(post.refresh);
    drafting.onSaved(saved.revision);
  }

  function discard() {
    drafting.setDraft(undefined);
    action.clear();
  }

  if (!editable)
    return (
      <Notice tone="info" actions={<button onClick={() => post.ask({})}>Report a change</button>}>
        <strong>The mission is under way.</strong> This is how it stands. Changes are now reported as events.
      </Notice>
    );

  const mission = draft?.mission ?? post.mission.given;
  const isEmpty = mission.tasks.length === 0 || mission.teams.length === 0;
  const isBusy = action.isBusy || props.isDrawing;
  const isOvertaken = draft && draft.revision !== post.mission.revision && !action.isBusy;
  const hasPlans = !!(planSet ?? job);
  return (
    <Notice
      tone="info"
      actions={
        <>
          {draft && <button onClick={discard}>Discard</button>}
          {draft && (
            <button disabled={isBusy} onClick={() => action.run(save)}>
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
              disabled={isBusy || isEmpty}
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
            : isEmpty
              ? "There is nothing to plan yet."
              : "Check the teams and tasks, then find plans."}
      </strong>{" "}
      {isOvertaken
        ? "The mission has been saved elsewhere since you began. Discard them to see how it stands."
        : hasPlans
          ? "Saving a change makes the plans out of date."
          : (nextStep(mission) ?? "Every cell can be edited.")}
    </Notice>
  );
}
