import { errorsOf } from "../api/refusal";
import { capital } from "../model/words";
import { Failure } from "../ui/Failure";
import { Faults } from "../ui/Faults";
import type { Previewed } from "./usePreview";

/** Reads a report back before it is committed: when it is for, what it says, and what follows from it. */
export function Preview({ preview }: { preview: Previewed }) {
  const { value, error, isStale } = preview;
  const faults = errorsOf(error);
  if (error && faults.length === 0) {
    const again = (
      <button type="button" onClick={preview.retry}>
        Try again
      </button>
    );
    return <Failure error={error} actions={again} />;
  }

  const needsCare = error ?? value?.question ?? value?.repeats ?? value?.notes[0];
  return (
    <section
      class={`preview stack tight ${needsCare ? "warning" : ""} ${isStale && (value ?? error) ? "stale" : ""}`}
      aria-label="What this report does"
      aria-live="polite"
    >
      {value ? (
        <>
          <p>
            <b>{capital(value.when)}</b> {value.late && <span class="badge warning">Late report</span>}
          </p>
          <p>
            <b>{value.sentences.join(" ")}</b>
          </p>
          <Lines lines={value.effects} />
          <Lines lines={value.notes} class="alarm" />
          {value.repeats && <p>There is nothing to send.</p>}
          {value.question && !value.repeats && (
            <>
              <p class="alarm">{value.question}</p>
              <label class="check">
                <input
                  type="checkbox"
                  checked={preview.isAgreed}
                  disabled={isStale}
                  onChange={(event) => preview.agree(event.currentTarget.checked)}
                />
                Yes, that is right
              </label>
            </>
          )}
        </>
      ) : error ? (
        <>
          <b>It cannot be reported like this.</b>
          <Faults faults={faults} />
        </>
      ) : (
        <p class="muted">Once it is filled in, the report is read back here.</p>
      )}
    </section>
  );
}

export function Lines(props: { lines: readonly string[]; class?: string }) {
  return (
    <>
      {props.lines.map((line, i) => (
        <p key={i} class={props.class}>
          {line}
        </p>
      ))}
    </>
  );
}
