import type { ComponentChildren } from "preact";
import { errorsOf } from "../api/refusal";
import { Absence } from "../api/source";
import { Faults, type Where } from "./Faults";
import type { Loaded } from "./hooks";
import { Notice } from "./Notice";

/**
 * An error, if there is one.
 * @param heading Stands above the faults in the input, if that is what failed.
 */
export function Failure(props: { error?: Error; heading?: string; where?: Where; actions?: ComponentChildren }) {
  const { error, heading = "Please correct this:", where } = props;
  if (!error) return null;
  const faults = errorsOf(error);
  return (
    <Notice tone="error" actions={props.actions}>
      <strong>{faults.length > 0 ? heading : error.message}</strong>
      {faults.length > 0 && <Faults faults={faults} where={where} />}
    </Notice>
  );
}

/** What stands in for a value that has not come. */
export function Pending({ load }: { load: Loaded<unknown> }) {
  if (load.error instanceof Absence) return <Notice tone="info">{load.error.message}</Notice>;
  return load.error ? (
    <Failure error={load.error} actions={<button onClick={load.reload}>Try again</button>} />
  ) : (
    <div class="empty" role="status">
      <span class="spinner" />
      <span class="unseen">Loading</span>
    </div>
  );
}
