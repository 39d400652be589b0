import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

const PAGE = 50;

/** A list that grows all day: the newest first, some at a time, and narrowed by what is typed. */
export function Journal<Entry>(props: {
  entries: readonly Entry[];
  textOf: (entry: Entry) => string;
  children: (entry: Entry, index: number) => ComponentChildren;
}) {
  const [sought, setSought] = useState("");
  const [most, setMost] = useState(PAGE);
  const found = props.entries.filter((entry) => props.textOf(entry).toLowerCase().includes(sought.toLowerCase()));
  return (
    <>
      {props.entries.length > 10 && (
        <input
          type="search"
          aria-label="Find in the list"
          placeholder="Find a team, a task or a time"
          value={sought}
          onInput={(event) => setSought(event.currentTarget.value)}
        />
      )}
      <ol class="journal plain">{found.slice(-most).toReversed().map(props.children)}</ol>
      {found.length === 0 && <p class="muted">{sought ? "Nothing matches." : "There are none yet."}</p>}
      {found.length > most && <button onClick={() => setMost(most + 4 * PAGE)}>Show older ones</button>}
    </>
  );
}
