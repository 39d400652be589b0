import { useAction } from "../ui/hooks";
import { positionOf, type Position } from "./api";

/** A box for a position in any form that the server reads. */
export function GoTo({ label, onGo }: { label: string; onGo: (at: Position) => void }) {
  const action = useAction();
  function onSubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const text = String(new FormData(event.currentTarget).get("position"));
    void action.run(() => positionOf(text).then(onGo));
  }
  return (
    <form class="go-to" onSubmit={onSubmit}>
      <input name="position" aria-label={label} placeholder={label} autocomplete="off" required />
      <button>Go</button>
      {action.error && (
        <p class="alarm small" role="alert">
          {action.error.message}
        </p>
      )}
    </form>
  );
}
