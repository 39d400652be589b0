import type { ComponentChildren } from "preact";
import { Dialog } from "./Dialog";

export function ConfirmDelete(props: {
  title: string;
  onDelete: () => void;
  onClose: () => void;
  children: ComponentChildren;
}) {
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <div class="stack">
        <p>{props.children}</p>
        <footer class="row">
          <button onClick={props.onClose}>Keep it</button>
          <button
            class="primary"
            onClick={() => {
              props.onClose();
              props.onDelete();
            }}
          >
            Delete it
          </button>
        </footer>
      </div>
    </Dialog>
  );
}
