import { useEffect, useRef, useState } from "preact/hooks";
import { sectorsApi, stopSending, type Sectors } from "./api";
import { requestOf, type Form } from "./form";

/** Milliseconds without a change, after which typing counts as finished. */
const PAUSE = 300;

/** The sectors of the form as it stands. A change calls off the work on the form before it. */
export function usePreview(form: Form) {
  const [attempt, setAttempt] = useState(0);
  const keys = [form.source, form.footprint, form.table, JSON.stringify(requestOf(form)), attempt];
  const [state, setState] = useState<{ keys?: unknown[]; last?: { sectors: Sectors; form: Form }; error?: Error }>({});
  const [stopped, setStopped] = useState<unknown[]>();
  const asking = useRef<AbortController | null>(null);
  const hasSource = !!(form.source ?? form.extract);

  useEffect(() => {
    if (!hasSource) return;
    const control = (asking.current = new AbortController());
    const { signal } = control;
    const timer = setTimeout(
      () =>
        sectorsApi.preview(form, signal).then(
          (sectors) => signal.aborted || setState({ keys, last: { sectors, form } }),
          (error: Error) => signal.aborted || setState(({ last }) => ({ keys, last, error })),
        ),
      PAUSE,
    );
    signal.addEventListener("abort", () => clearTimeout(timer));
    return () => control.abort();
  }, keys);

  const isNow = (other?: unknown[]) => !!other?.every((key, i) => key === keys[i]);
  const [isAnswered, isStopped] = [isNow(state.keys), isNow(stopped)];
  const isHere = state.last?.form.source === form.source && state.last?.form.extract === form.extract;
  return {
    /** The last that could be made of this source. They stay, so that the screen does not flicker. */
    last: isHere ? state.last : undefined,
    isCurrent: isAnswered && !state.error,
    isBusy: hasSource && !isAnswered && !isStopped,
    isStopped: isStopped && !isAnswered,
    /** It stays while the next try is under way. */
    error: hasSource ? state.error : undefined,
    retry: () => setAttempt(attempt + 1),
    stop() {
      asking.current?.abort();
      stopSending();
      setStopped(keys);
    },
  };
}
