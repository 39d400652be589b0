import { useState } from "preact/hooks";
import type { Draft } from "./draft";

/** By mission. They outlive the editor, so that a look at another page loses no edit. */
const drafts = new Map<string, Draft>();
addEventListener("beforeunload", (event) => drafts.size > 0 && event.preventDefault());

export function useDraft(mission: string, isEditable: boolean) {
  const [, redraw] = useState({});
  if (!isEditable) drafts.delete(mission);
  function setDraft(draft?: Draft) {
    if (draft) drafts.set(mission, draft);
    else drafts.delete(mission);
    redraw({});
  }
  return [drafts.get(mission), setDraft] as const;
}
