import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { InputError } from "../api/types";

/** Names a fault's place where no form holds it. It gives an element, so that it cannot hand back the path. */
export type Where = (fault: InputError) => VNode | undefined;

/**
 * The label of the field that a path such as "events[0].task.work.urban" leads to. A field is named after the last
 * key of its path or, if it is one for each skill, as in "work urban".
 */
function labelOf(form: HTMLFormElement, path: string) {
  const keys = path.split(/[.[\]'"]+/).filter((key) => !/^\d*$/.test(key));
  const fields = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  const field =
    fields.findLast(({ name }) => {
      const [, key, skill] = /^(\S+) (.+)$/.exec(name) ?? [];
      return skill && keys.includes(key!) && `.${keys.join(".")}.`.includes(`.${skill}.`);
    }) ?? keys.map((key) => fields.find(({ name }) => name === key)).findLast(Boolean);
  return (field?.closest("fieldset")?.querySelector("legend") ?? field?.closest("label")?.querySelector("span"))
    ?.textContent;
}

/** The server's messages go by the keys and values of JSON. */
const KEYS = Object.entries({
  "task's notBefore": "task's “Not before”",
  "task's maxTeams": "task's “Max teams”",
  "task's maxDuration": "task's “Max duration”",
  "'lat' and 'lon'": "latitude and longitude",
  "'percent', 'done' and 'finish'": "the percent done and the expected finish",
  "Expected true or false": "Expected yes or no",
  "Expected an object in { }": "Expected a crew, as in “urban: Red, Blue”",
  "Write null where": "Leave it empty where",
});

export const inFormWords = (message: string) =>
  KEYS.reduce((worded, [key, words]) => worded.replace(key, words), message).replace(
    /\b(?:teams|tasks|places)\[(\d+)\]/g,
    (_, index: string) => `Row ${Number(index) + 1}`,
  );

/** A start that cannot be read makes a fault of every time by the clock. */
const withoutEchoes = (faults: readonly InputError[]) =>
  faults.some(({ path }) => path === "start")
    ? faults.filter(({ message }) => !message.includes("has no start"))
    : faults;

/** Only in a file is the path something that the user has seen: a column, or a key that they wrote. */
const inFile = ({ file, line, path }: InputError) =>
  file && [file, line && `line ${line}`, path].filter(Boolean).join(", ");

/** Each fault after its place: a field of the form that this stands in, or else a spot in a file. */
export function Faults({ faults, where }: { faults: readonly InputError[]; where?: Where }) {
  const list = useRef<HTMLUListElement>(null);
  const [form, setForm] = useState<HTMLFormElement | null>(null);
  useLayoutEffect(() => setForm(list.current!.closest("form")), []);
  const placeOf = (fault: InputError): ComponentChildren =>
    where ? where(fault) : form ? labelOf(form, fault.path ?? "") : inFile(fault);
  return (
    <ul ref={list} class="faults">
      {withoutEchoes(faults).map((fault, i) => {
        const place = placeOf(fault);
        return (
          <li key={i}>
            {place && <b>{place}: </b>}
            {fault.file && !where && !form ? fault.message : inFormWords(fault.message)}
          </li>
        );
      })}
    </ul>
  );
}
