import { errorsOf } from "../api/refusal";
import { capital } from "../model/words";
import type { Assumption } from "./api";
import type { PartProps } from "./form";

export const titleOf = (key: string, known: readonly Assumption[]) =>
  known.find((each) => each.key === key)?.name ?? capital(key.replaceAll("-", " "));

/** The server names an assumption that would mend a fault as in 'assume.min-intensity'. */
const NAMED = /'?\bassume\.([a-z-]*[a-z])'?/g;

export const worded = (text: string, known: readonly Assumption[]) =>
  text.replace(NAMED, (_, key: string) => `“${titleOf(key, known)}”`);

/** Each shows its value until something is typed over it. */
export function Assumptions({ form, onChange, known, error }: PartProps & { known: Assumption[]; error?: Error }) {
  const named = errorsOf(error).flatMap(({ path, message }) => [...`${path} ${message}`.matchAll(NAMED)]);
  const others = [...new Set([...Object.keys(form.assume), ...named.map(([, key]) => key!)])]
    .filter((key) => !known.some((each) => each.key === key))
    .map((key): Assumption => ({ key, name: titleOf(key, []), value: "", why: "", choices: [] }));
  const all = [...known, ...others];
  if (all.length === 0) return null;

  function field({ name, value, why, choices }: Assumption, key: string) {
    const typed = form.assume[key] ?? "";
    const set = (text: string) => onChange({ assume: { ...form.assume, [key]: text } });
    return (
      <label class="field">
        <span>{name}</span>
        {choices.length > 0 ? (
          <select aria-label={name} value={typed} onChange={({ currentTarget }) => set(currentTarget.value)}>
            <option value="">{typed ? "As assumed" : value}</option>
            {choices.map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        ) : (
          <input
            aria-label={name}
            value={typed}
            placeholder={value}
            onInput={({ currentTarget }) => set(currentTarget.value)}
          />
        )}
        <small>
          {(typed || value.length > 26) && value && `${value}. `}
          {worded(why, known)}
        </small>
      </label>
    );
  }

  return (
    <section class="stack" aria-label="Assumptions">
      <div>
        <h2>Assumptions</h2>
        <p class="muted">Type over a value. Empty its field to get it back.</p>
      </div>
      <ul class="assumptions plain stack">
        {all.map((each) => (
          <li key={each.key ?? each.name}>
            {each.key ? (
              field(each, each.key)
            ) : (
              <p class="field">
                <span>{each.name}</span>
                {each.value}
                <small>{worded(each.why, known)}</small>
              </p>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
