import { useState } from "preact/hooks";
import { plainStart } from "../editor/start";
import { clockOf } from "../model/clock";
import { soon } from "../model/soon";

export const SITES = { hospital: "Hospitals", school: "Schools", bridge: "Bridges" };

export interface TeamRow {
  kind: string;
  count: string;
  perHour: string;
}

/** What the user has chosen and typed. The server reads and checks it. */
export interface Form {
  extract?: string;
  source?: File;
  footprint?: File;
  /** The closed ring of a drawn area, as [longitude, latitude]. */
  within?: number[][];
  table?: File;
  teams: TeamRow[];
  /** That of the teams' rates. */
  unit: string;
  start: string;
  timeZone: string;
  shift: string;
  base: string;
  /** Undefined until the user has said. */
  returnToBase?: boolean;
  sites: (keyof typeof SITES)[];
  assume: Record<string, string>;
  /** What was dropped on the start page, in case it was meant as a mission. */
  dropped?: File[];
  /** The names of the dropped files that got no part to play. */
  unused?: string[];
}

export interface PartProps {
  form: Form;
  onChange: (change: Partial<Form>) => void;
}

const USUAL_SHIFT = "07:00-19:00";

/** What a team does in an hour, by the unit of work. */
const USUAL_RATE: Record<string, string> = { buildings: "12", km2: "0.1", ha: "10", m2: "100000" };

/** Rates that nobody has typed follow the unit, since 12 buildings an hour are not 12 km². */
export const inUnit = (form: Form, unit: string) => ({
  unit,
  teams: form.teams.map((row) =>
    row.perHour === USUAL_RATE[form.unit] ? { ...row, perHour: USUAL_RATE[unit] ?? row.perHour } : row,
  ),
});

function fresh(): Form {
  return {
    teams: [{ kind: "Team", count: "4", perHour: USUAL_RATE.buildings! }],
    unit: "buildings",
    start: "",
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    shift: USUAL_SHIFT,
    base: "",
    sites: [],
    assume: {},
  };
}

/** A table has its own shifts. */
export const withTable = (table?: File) => ({ table, shift: table ? "" : USUAL_SHIFT });

/** It outlives the screen, so that the Back button leads from the mission to what made it. */
let kept: Form | undefined;

/** What belongs to one place, and would be wrong in another. */
export const ELSEWHERE = {
  extract: undefined,
  source: undefined,
  footprint: undefined,
  within: undefined,
  dropped: undefined,
  unused: undefined,
  base: "",
  assume: {},
} satisfies Partial<Form>;

/** Changes the kept form, also from outside its screen. */
export function amend(change: Partial<Form>) {
  const form = { ...(kept ?? fresh()), ...change };
  if (form.footprint !== kept?.footprint)
    form.assume = Object.fromEntries(Object.entries(form.assume).filter(([key]) => key !== "footprint-layer"));
  // A new source is most likely buildings, and they take longest to cut twice.
  return (kept = "source" in change ? { ...form, ...inUnit(form, "buildings") } : form);
}

/** The start that was last filled in for the user. Unless they have changed it, it keeps up with the clock. */
let proposed = "";

function opened() {
  const form = amend({});
  if (form.start !== proposed) return form;
  proposed = soon().local.slice(0, 16).replace("T", " ");
  return amend({ start: proposed });
}

export function useForm() {
  const [form, setForm] = useState(opened);
  return [form, (change: Partial<Form>) => setForm(amend(change))] as const;
}

const typed = (text: string) => text.trim() || undefined;

/** A table may name bases of its own, and say who returns to them. */
export const mayReturn = (form: Form) => !!(typed(form.base) ?? form.table);
export const returns = (form: Form) => mayReturn(form) && (form.returnToBase ?? !!typed(form.base));

/** A time alone is on the day that was proposed. */
const startOf = (form: Form) =>
  typed(plainStart(form.start.trim(), clockOf({ start: `${proposed.replace(" ", "T")}Z` })));

/** All but the files. */
export const requestOf = (form: Form) => ({
  extract: form.extract,
  within: form.within && { type: "Polygon", coordinates: [form.within] },
  teams: form.table ? undefined : form.teams,
  start: startOf(form),
  timeZone: typed(form.timeZone),
  shift: typed(form.shift),
  base: typed(form.base),
  returnToBase: returns(form),
  sites: form.sites,
  assume: Object.fromEntries(Object.entries(form.assume).filter(([, value]) => typed(value))),
});
