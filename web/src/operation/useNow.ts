import { createContext } from "preact";
import { useContext } from "preact/hooks";

export const Now = createContext<number | undefined>(undefined);

/** The whole minute that the mission's clock shows, from 0. Undefined without a clock, as in a saved report. */
export const useNow = () => useContext(Now);
