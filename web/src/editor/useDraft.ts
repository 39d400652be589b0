import { useRef, useState } from "preact/hooks";
import type { MissionView } from "../api/types";
import { keep, kept } from "../ui/storage";
import { withMatrices, type Draft } from "./draft";

const MOST_UNDONE = 100;

interface Edits {
  draft?: Draft;
  earlier: (Draft | undefined)[];
  /** The browser had no room for the draft. */
  isAtRisk?: boolean;
}

/** By mission. They outlive the editor, so that a look at another page loses no edit. */
const edits = new Map<string, Edits>();
addEventListener("beforeunload", (event) => {
  // A cell hands over its text when it is left.
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  if ([...edits.values()].some(({ isAtRisk }) => isAtRisk)) event.preventDefault();
});

/** The numbers of missions begin anew with each data folder, while the browser's address stays the same. */
export const keyOf = ({ id, created }: MissionView) => `mission ${id} ${created}`;

/** The server works out the minutes on roads anew, and they would take most of the room. */
const lean = (draft?: Draft) =>
  draft?.mission.roads ? { ...draft, mission: withMatrices(draft.mission, () => []) } : draft;

/** The unsaved edits of a mission. They are kept in the browser, so a reload loses none. */
export function useDraft(view: MissionView) {
  const [, redraw] = useState({});
  const key = `${keyOf(view)} draft`;
  if (!edits.has(key)) edits.set(key, { draft: kept<Draft>(key), earlier: [] });
  const newest = useRef(view);
  newest.current = view;
  const now = () => edits.get(key)!;

  function store(draft: Draft | undefined, earlier: Edits["earlier"]) {
    const isKept = keep(key, lean(draft));
    // An older draft must not come back in place of one that did not fit.
    if (!isKept) keep(key, undefined);
    edits.set(key, { draft, earlier, isAtRisk: !isKept && !!draft });
    redraw({});
  }
  if (!view.editable && now().draft) store(undefined, []);

  const setDraft = (draft?: Draft) => store(draft, [...now().earlier, now().draft].slice(-MOST_UNDONE));
  const shown = now().draft;
  return {
    draft: shown,
    setDraft,
    /** Begins from the newest draft, since others may have been made while the server measured a shape. */
    edit(change: (mission: Draft["mission"]) => Draft["mission"]) {
      const { draft = { revision: newest.current.revision, mission: newest.current.given } } = now();
      setDraft({ ...draft, mission: change(draft.mission) });
    },
    undo: now().earlier.length > 0 ? () => store(now().earlier.at(-1), now().earlier.slice(0, -1)) : undefined,
    /** What was edited while the server was saving goes on from the new revision. */
    onSaved: (revision: number) =>
      store(now().draft === shown ? undefined : now().draft && { ...now().draft!, revision }, []),
  };
}

export type Drafting = ReturnType<typeof useDraft>;
