import { useState } from "preact/hooks";
import { ConfirmDelete } from "../ui/ConfirmDelete";
import { sizeOf, type Extract } from "./api";

export function ExtractList({ extracts, onDelete }: { extracts: Extract[]; onDelete: (extract: Extract) => void }) {
  const [doomed, setDoomed] = useState<Extract>();
  if (extracts.length === 0) return null;
  return (
    <section class="stack" aria-label="Roads">
      <div>
        <h2>Roads</h2>
        <p class="muted">A new mission that lies in one of these travels on its roads.</p>
      </div>
      <ul class="extract-list plain panel">
        {extracts.map((extract) => (
          <li key={extract.id} class="spread">
            <p>
              <b>{extract.name}</b> <small class="muted">{sizeOf(extract)}</small>
            </p>
            {extract.uploaded && (
              <button class="quiet" aria-label={`Delete ${extract.name}`} onClick={() => setDoomed(extract)}>
                Delete
              </button>
            )}
          </li>
        ))}
      </ul>
      {doomed && (
        <ConfirmDelete
          title="Delete this extract?"
          onDelete={() => onDelete(doomed)}
          onClose={() => setDoomed(undefined)}
        >
          Missions on the roads of <b>{doomed.name}</b> keep their travel times. They lose their map and their routes,
          and no road can be closed in them.
        </ConfirmDelete>
      )}
    </section>
  );
}
