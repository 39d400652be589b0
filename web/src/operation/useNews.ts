import { useState } from "preact/hooks";
import type { News } from "./api";

/** What a change is known by, both to the browser that made it and in the history. */
export type Change = Pick<News, "kind"> & Partial<Pick<News, "planSet" | "plan">>;

const isEntryOf = (change: Change, entry: News) =>
  change.kind === entry.kind && change.planSet === entry.planSet && (change.plan ?? entry.plan) === entry.plan;

/**
 * The entries of the history that others have made since this page was opened, or since they were last dismissed.
 * @param isOnScreen The page shows that kind of entry itself.
 */
export function useNews(news: readonly News[] | undefined, isOnScreen: (entry: News) => boolean) {
  const [state, setState] = useState<{ read?: number; unread: News[] }>({ unread: [] });
  const [own, setOwn] = useState<{ pending: number; changes: Change[] }>({ pending: 0, changes: [] });

  // An entry can come before the answer to the request that made it.
  const last = news?.at(-1)?.number;
  if (last !== undefined && last !== state.read && own.pending === 0) {
    const fresh = news!.filter(
      (entry) =>
        entry.number > (state.read ?? last) &&
        entry.kind !== "planned" &&
        !isOnScreen(entry) &&
        !own.changes.some((change) => isEntryOf(change, entry)),
    );
    setState({ read: last, unread: [...state.unread, ...fresh] });
  }

  return {
    unread: state.unread,
    dismiss: () => setState((old) => ({ ...old, unread: [] })),
    /** Makes a change that is no news to this browser. */
    async own(make: () => Promise<Change>) {
      setOwn((old) => ({ ...old, pending: old.pending + 1 }));
      const made: Change[] = [];
      try {
        made.push(await make());
      } finally {
        setOwn((old) => ({ pending: old.pending - 1, changes: [...old.changes, ...made] }));
      }
    },
  };
}
