import { useState } from "preact/hooks";
import type { Sectors } from "./api";

/** What the map shows under a pointer, for those who have none. */
export function SectorList({ sectors }: { sectors: Sectors }) {
  const [isOpen, setOpen] = useState(false);
  const all = isOpen ? [...sectors.sectors, ...sectors.sites].toSorted((a, b) => b.urgency - a.urgency) : [];
  return (
    <section>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>All tasks, the most urgent first</summary>
        <ol class="small">
          {all.map(({ name, note }) => (
            <li key={name}>
              <b>{name}</b> {note}
            </li>
          ))}
        </ol>
      </details>
    </section>
  );
}
