import type { Extract } from "../roads/api";
import { count } from "../model/words";
import { FileButton } from "../ui/FileButton";
import { ELSEWHERE, SITES, type Form, type PartProps } from "./form";

export function ChosenFile({ name, onRemove }: { name: string; onRemove: () => void }) {
  return (
    <p class="spread chosen-file">
      <b>{name}</b>
      <button class="quiet" aria-label={`Remove ${name}`} onClick={onRemove}>
        Remove
      </button>
    </p>
  );
}

export function Source(props: PartProps & { extracts: Extract[]; onFile: (file: File) => void }) {
  const { form, onChange, extracts } = props;
  const choose = (extract?: string) =>
    onChange(form.source ? { extract } : { ...ELSEWHERE, footprint: form.footprint, extract });
  return (
    <section class="stack" aria-label="Buildings">
      <h2>Buildings</h2>
      {form.source && (
        <ChosenFile name={form.source.name} onRemove={() => onChange({ ...ELSEWHERE, extract: extracts[0]?.id })} />
      )}
      {extracts.length > 0 && (
        <label class="field">
          <span>{form.source ? "Extract, for roads and names" : "Extract"}</span>
          <select value={form.extract ?? ""} onChange={({ currentTarget }) => choose(currentTarget.value || undefined)}>
            {(form.source || !form.extract) && <option value="">One that covers them, if any</option>}
            {extracts.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      <div class="row">
        <FileButton accept="" onFile={props.onFile}>
          Choose buildings
        </FileButton>
        <small class="muted">An extract (.osm.pbf), or a layer of buildings or of large areas.</small>
      </div>
    </section>
  );
}

export function Footprint({ form, onChange, onDraw }: PartProps & { onDraw?: () => void }) {
  const name = form.footprint?.name ?? (form.within && `An area with ${count(form.within.length - 1, "corner")}`);
  return (
    <section class="stack" aria-label="Footprint">
      <h2>Footprint</h2>
      {name ? (
        <ChosenFile name={name} onRemove={() => onChange({ footprint: undefined, within: undefined })} />
      ) : (
        <p class="muted">None, so all buildings count. A ShakeMap or a flood's outline leaves out what is unharmed.</p>
      )}
      <div class="row">
        <FileButton accept="" onFile={(footprint) => onChange({ footprint, within: undefined })}>
          Choose a footprint
        </FileButton>
        <button disabled={!onDraw} onClick={onDraw}>
          Draw an area
        </button>
      </div>
    </section>
  );
}

export function Sites({ form, onChange }: PartProps) {
  const toggled = (site: keyof typeof SITES) =>
    form.sites.includes(site) ? form.sites.filter((other) => other !== site) : [...form.sites, site];
  return (
    <section class="stack tight" aria-label="Sites">
      <h2>Tasks of their own</h2>
      <div class="row sites">
        {(Object.keys(SITES) as Form["sites"]).map((site) => (
          <label key={site} class="check">
            <input
              type="checkbox"
              checked={form.sites.includes(site)}
              onChange={() => onChange({ sites: toggled(site) })}
            />
            {SITES[site]}
          </label>
        ))}
      </div>
    </section>
  );
}
