import { useEffect, useState } from "preact/hooks";
import { api } from "../api/client";
import type { MissionSummary } from "../api/types";

const INTERVAL = 2000;

/** Asks for the missions now and then. That shows what others have changed, and whether the server is there. */
export function usePulse() {
  const [state, setState] = useState<{ missions?: MissionSummary[]; error?: Error; outages: number }>({ outages: 0 });
  const beat = () =>
    api.missions().then(
      (missions) =>
        setState((old) =>
          old.error || JSON.stringify(missions) !== JSON.stringify(old.missions)
            ? { missions, outages: old.outages + (old.error ? 1 : 0) }
            : old,
        ),
      (error: Error) => setState((old) => ({ ...old, error })),
    );
  useEffect(() => {
    void beat();
    const timer = setInterval(beat, INTERVAL);
    return () => clearInterval(timer);
  }, []);
  return { ...state, beat };
}
