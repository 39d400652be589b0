import type { Clock } from "../model/clock";

interface Named {
  name: string;
  label: string;
  hint?: string;
  required?: boolean;
}

export function TextField({
  label,
  hint,
  ...input
}: Named & { defaultValue?: string; placeholder?: string; pattern?: string }) {
  return (
    <label class="field">
      <span>{label}</span>
      <input autocomplete="off" {...input} />
      {hint && <small>{hint}</small>}
    </label>
  );
}

export function NumberField({
  label,
  hint,
  value,
  min = 0,
  ...input
}: Named & { value?: number; min?: number; max?: number }) {
  return (
    <label class="field">
      <span>{label}</span>
      <input type="number" step="any" min={min} defaultValue={value?.toString()} {...input} />
      {hint && <small>{hint}</small>}
    </label>
  );
}

/** The server reads the time, so that it means the same as in a file. */
export function TimeField({ clock, minute, ...field }: Named & { clock: Clock; minute?: number }) {
  const placeholder = clock.isSet ? "hh:mm" : "Minute of the mission";
  const typed = minute === undefined ? "" : clock.isSet ? clock.dated(minute) : String(minute);
  return <TextField {...field} placeholder={placeholder} defaultValue={typed} />;
}

/** Shifts or a site's hours, which the server reads as it reads a table's cell. */
export function HoursField({ clock, ...field }: Named & { clock: Clock; defaultValue?: string }) {
  return <TextField {...field} placeholder={clock.isSet ? "07:00-19:00" : "0-12h every 1d"} />;
}

export function CheckField({ name, label }: Named) {
  return (
    <label class="check">
      <input type="checkbox" name={name} />
      {label}
    </label>
  );
}

export function ListField({ label, options, none, ...select }: Named & { options: readonly string[]; none?: string }) {
  return (
    <label class="field">
      <span>{label}</span>
      <select {...select}>
        <option value="">{none ?? "Choose…"}</option>
        {options.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Checks(props: Named & { options: readonly string[]; checked?: readonly string[] }) {
  return (
    <fieldset>
      <legend>{props.label}</legend>
      <div class="checks">
        {props.options.map((option) => (
          <label key={option} class="check">
            <input type="checkbox" name={props.name} value={option} defaultChecked={props.checked?.includes(option)} />
            {option}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** As it is written, or said over the radio: "7:20", "07.20", "0720". */
export function timeOfDay(typed: string) {
  const [, hours, minutes] = /^\s*(\d\d?)[:.]?(\d\d)\s*$/.exec(typed) ?? [];
  return hours && `${hours.padStart(2, "0")}:${minutes}`;
}

export type Answers = ReturnType<typeof answersOf>;

/** An empty field is undefined, and so stays out of the JSON. */
export function answersOf(form: HTMLFormElement, clock: Clock) {
  const data = new FormData(form);
  const text = (name: string) => (String(data.get(name) ?? "").trim() ? String(data.get(name)) : undefined);
  return {
    text,
    number: (name: string) => (text(name) === undefined ? undefined : Number(text(name))),
    time(name: string) {
      const typed = text(name)?.trim() ?? "";
      return (clock.isSet && timeOfDay(typed)) || (/^\d+$/.test(typed) ? Number(typed) : text(name));
    },
    list: (name: string) => (data.has(name) ? data.getAll(name).map(String) : undefined),
  };
}

/** An object of the skills that have a value. */
export function bySkill<T>(skills: readonly string[], valueOf: (skill: string) => T | undefined) {
  return Object.fromEntries(skills.map((skill) => [skill, valueOf(skill)]).filter(([, value]) => value !== undefined));
}
