import { useEffect, useRef, useState } from "preact/hooks";
import { operationApi, type OperationView } from "./api";

const INTERVAL = 1000;

/** Asks where the operation stands, once a second and never twice at a time. The last answer outlasts an outage. */
export function useOperation(mission: string) {
  const [view, setView] = useState<OperationView>();
  const asked = useRef(0);

  async function reload() {
    const turn = ++asked.current;
    const answer = await operationApi.view(mission).catch(() => undefined);
    if (!answer || turn !== asked.current) return;
    // Whole minutes, so that the screen is drawn again only when it would look different.
    const fresh = { ...answer, clock: answer.clock && { ...answer.clock, minute: Math.floor(answer.clock.minute) } };
    setView((old) => (JSON.stringify(old) === JSON.stringify(fresh) ? old : fresh));
  }

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    async function poll() {
      await reload();
      if (!isOver) timer = setTimeout(poll, INTERVAL);
    }
    void poll();
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }, [mission]);

  return { view, reload, now: view?.clock ? Math.max(0, view.clock.minute) : undefined };
}
