import { createContext } from "preact";
import { useContext } from "preact/hooks";

export const Now = createContext<number | undefined>(undefined);

/** The whole minute that the mission's clock shows, from 0. Undefined without a clock, as in a saved report. */
export const useNow = () => useContext(Now);

/** The minute up to which a plan is past: the clock's, or that of its last report if that is later. */
export const usePresent = (set: { now: number }) => Math.max(useNow() ?? 0, set.now);
