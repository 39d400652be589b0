import { useLayoutEffect, useRef } from "preact/hooks";
import { useAction } from "../ui/hooks";
import { positionOf, type Position } from "./api";

/** A box for a position in any form that the server reads. */
export function GoTo({
  label,
  takesFocus,
  onGo,
}: {
  label: string;
  takesFocus?: boolean;
  onGo: (at: Position) => void;
}) {
  const action = useAction();
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => void (takesFocus && box.current!.focus({ preventScroll: true })), []);
  function onSubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const text = String(new FormData(event.currentTarget).get("position"));
    void action.run(() => positionOf(text).then(onGo));
  }
  return (
    <form class="go-to" onSubmit={onSubmit}>
      <input ref={box} name="position" aria-label={label} placeholder={label} autocomplete="off" required />
      <button>Go</button>
      {action.error && (
        <p class="alarm small" role="alert">
          {action.error.message}
        </p>
      )}
    </form>
  );
}

/** Stands in for a map that could be anywhere. */
export const Whereabouts = ({ onGo }: { onGo: (at: Position) => void }) => (
  <div class="stack">
    <h2>Where is it?</h2>
    <p class="muted">
      Type a position near the work, such as 47.2685, 11.3933. Degrees and minutes, MGRS, UTM and a map's link will do
      too.
    </p>
    <GoTo takesFocus label="Position" onGo={onGo} />
    <small class="muted">You will draw on a grid. For streets, drop an OpenStreetMap extract on the start page.</small>
  </div>
);
