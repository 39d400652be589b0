import { useEffect, useState } from "preact/hooks";
import { onReceipt } from "../api/receipts";
import type { News } from "./api";

/** What a change is known by, both to the browser that made it and in the history. */
type Change = Pick<News, "kind" | "planSet" | "plan">;

/** Milliseconds after which news goes by itself, unless it is urgent. */
const LINGER = 8000;

const keyOf = ({ kind, planSet, plan }: Change) => `${kind} ${planSet} ${plan}`;

/**
 * The entries of the history that others have made since this page was opened, or since they were last dismissed.
 * @param isOnScreen The page shows that kind of entry itself.
 */
export function useNews(news: readonly News[] | undefined, isOnScreen: (entry: News) => boolean) {
  const [state, setState] = useState<{ read?: number; unread: News[] }>({ unread: [] });
  const [own, setOwn] = useState<string[]>([]);
  const markOwn = (change: Change) => setOwn((old) => [...old, keyOf(change)]);
  useEffect(
    () =>
      onReceipt(({ result, withdrew }) =>
        markOwn({ kind: withdrew ? "withdrawn" : "disrupted", planSet: result.planSet.id, plan: null }),
      ),
    [],
  );

  const last = news?.at(-1)?.number;
  useEffect(() => {
    if (last === undefined) return;
    setState(({ read = last, unread }) => ({
      read: last,
      unread: [
        ...unread,
        ...news!.filter((entry) => entry.number > read && entry.kind !== "planned" && !isOnScreen(entry)),
      ],
    }));
    const expire = () =>
      setState((old) => ({ ...old, unread: old.unread.filter((entry) => entry.urgent || entry.number > last) }));
    setTimeout(expire, LINGER);
  }, [last]);

  return {
    unread: state.unread.filter((entry) => !own.includes(keyOf(entry))),
    dismiss: () => setState((old) => ({ ...old, unread: [] })),
    /** For a change of this browser's that has no receipt. */
    markOwn,
  };
}
