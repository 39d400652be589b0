import type { ComponentChildren } from "preact";

const SIGNS = { info: "i", good: "✓", warning: "!", error: "!" };

export function Notice(props: {
  tone: keyof typeof SIGNS | "busy";
  children: ComponentChildren;
  actions?: ComponentChildren;
}) {
  return (
    <div class={`notice ${props.tone}`} role={props.tone === "error" ? "alert" : "status"}>
      <span class={props.tone === "busy" ? "spinner" : "sign"} aria-hidden="true">
        {props.tone !== "busy" && SIGNS[props.tone]}
      </span>
      <div class="message">{props.children}</div>
      {props.actions && <div class="row">{props.actions}</div>}
    </div>
  );
}
