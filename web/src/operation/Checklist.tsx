import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

/** Shows the first few items, and the others when asked. */
export function Checklist<T>(props: { items: readonly T[]; most: number; row: (item: T) => ComponentChildren }) {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? props.items : props.items.slice(0, props.most);
  return (
    <>
      <ul class="checklist plain">{shown.map(props.row)}</ul>
      {shown.length < props.items.length && (
        <button class="quiet more" onClick={() => setShowsAll(true)}>
          Show {props.items.length - shown.length} more
        </button>
      )}
    </>
  );
}

/** Takes items off a list. The next moves up under the pointer, so a double click must not take that one too. */
export function TickButton(props: {
  label?: string;
  isBusy?: boolean;
  onTick: () => void;
  children: ComponentChildren;
}) {
  return (
    <button aria-label={props.label} disabled={props.isBusy} onClick={(event) => event.detail > 1 || props.onTick()}>
      {props.children}
    </button>
  );
}
