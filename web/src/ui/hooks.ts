import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { keep, kept } from "./storage";

export interface Loaded<T> {
  value?: T;
  error?: Error;
  /** The value, if any, belongs to earlier keys. It stays so that the screen does not flicker. */
  isStale: boolean;
  /** Settles once the answer is in, and never fails. */
  reload: () => Promise<void>;
}

/** Loads again whenever a key changes, and drops answers that have been overtaken. */
export function useLoad<T>(load: () => Promise<T> | undefined, keys: readonly unknown[]): Loaded<T> {
  const key = JSON.stringify(keys);
  const [state, setState] = useState<{ key?: string; value?: T; error?: Error }>({});
  const newest = useRef<Promise<void> | null>(null);

  async function reload() {
    const request: Promise<void> = Promise.resolve(load()).then(
      (value) => void (request === newest.current && setState({ key, value })),
      (error: Error) => void (request === newest.current && setState((old) => ({ ...old, error }))),
    );
    newest.current = request;
    await request;
    await newest.current;
  }
  useEffect(() => void reload(), [key]);
  return { value: state.value, error: state.error, isStale: state.key !== key, reload };
}

/** Runs what a button does, and keeps its failure for display. */
export function useAction() {
  const [state, setState] = useState<{ isBusy?: boolean; error?: Error }>({});
  const running = useRef(0);
  async function run(action: () => Promise<unknown>) {
    running.current++;
    setState({ isBusy: true });
    let failure: Error | undefined;
    try {
      await action();
    } catch (error) {
      failure = error as Error;
    }
    // Actions may overlap, and the end of one must hide neither the others nor their errors.
    const isBusy = --running.current > 0;
    setState(({ error }) => ({ isBusy, error: failure ?? error }));
  }
  return { ...state, run, clear: () => setState({}) };
}

/** State that outlives a reload. The name does not change. */
export function useKept<T>(name: string) {
  const [value, setValue] = useState(() => kept<T>(name));
  function set(next?: T) {
    keep(name, next);
    setValue(next);
  }
  return [value, set] as const;
}

export function useWidth<T extends HTMLElement>() {
  const ref = useRef<T>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const element = ref.current!;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    setWidth(element.clientWidth);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, width] as const;
}

export function useTitle(title: string) {
  useEffect(() => void (document.title = title), [title]);
}
