import { useEffect, useState } from "preact/hooks";
import { api } from "../api/client";
import type { DisruptionRequest, MissionView, ReportPreview } from "../api/types";

/** Milliseconds without typing, after which the server is asked. */
const PAUSE = 200;

export type Previewed = ReturnType<typeof usePreview>;

/** What a report would do. It is asked again when the report changes, and when another one comes in. */
export function usePreview(mission: MissionView, request?: DisruptionRequest) {
  // The clock moves on by itself, which does not make it another report.
  const key = request && JSON.stringify({ ...request, now: undefined });
  const [answer, setAnswer] = useState<{ key?: string; value?: ReportPreview; error?: Error }>({});
  const [tries, setTries] = useState(0);
  const [agreed, setAgreed] = useState<string>();

  useEffect(() => {
    if (!request) return;
    let isWanted = true;
    const timer = setTimeout(async () => {
      const outcome = await api.preview(mission.id, request).then(
        (value) => ({ value }),
        (error: Error) => ({ error }),
      );
      if (isWanted) setAnswer({ key, ...outcome });
    }, PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key, mission.disruptions, tries]);

  const { value, error } = request ? answer : {};
  const isStale = answer.key !== key;
  const isAgreed = agreed === key;
  return {
    value,
    error,
    /** The answer, if any, is to what was typed before. */
    isStale,
    isAgreed,
    /** It has been put in words, is no repeat, and any question has its yes. */
    isReady: !!value && !isStale && !value.repeats && (!value.question || isAgreed),
    agree: (yes: boolean) => setAgreed(yes ? key : undefined),
    retry: () => setTries(tries + 1),
  };
}
