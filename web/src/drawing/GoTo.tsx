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
