import type { ComponentChildren } from "preact";
import { errorsOf } from "../api/refusal";
import { Absence } from "../api/source";
import type { InputError } from "../api/types";
import type { Loaded } from "./hooks";
import { Notice } from "./Notice";

const inFile = ({ file, line, path }: InputError) => [file, line && `line ${line}`, path].filter(Boolean).join(", ");

/**
 * @param heading Stands above the faults in the input, if that is what failed.
 * @param where Names the place of such a fault.
 */
export function Failure(props: {
  error?: Error;
  heading?: string;
  where?: (fault: InputError) => ComponentChildren;
  actions?: ComponentChildren;
}) {
  const { error, heading = "Please correct this:", where = inFile } = props;
  if (!error) return null;
  const faults = errorsOf(error).map((fault) => ({ place: where(fault), message: fault.message }));
  return (
    <Notice tone="error" actions={props.actions}>
      <strong>{faults.length > 0 ? heading : error.message}</strong>
      {faults.length > 0 && (
        <ul>
          {faults.map(({ place, message }, i) => (
            <li key={i}>
              {place && <b>{place}: </b>}
              {message}
            </li>
          ))}
        </ul>
      )}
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
