import { useState } from "preact/hooks";
import { valueOf } from "./cells";
import { choicesId, type Column } from "./columns";
import { valueAt, withValue } from "./draft";

export function Cell<Row>(props: {
  id?: string;
  label: string;
  row: Row;
  column: Omit<Column, "width">;
  /** What is wrong with each faulty cell, by its id. */
  faults: ReadonlyMap<string, string>;
  onChange?: (row: Row) => void;
}) {
  const { id, row, column, onChange } = props;
  const [typed, setTyped] = useState<string>();
  const value = valueAt(row, column.path);
  const shown = value === undefined ? "" : column.codec.show(value as never);
  const fault = props.faults.get(id ?? "");

  function commit(text: string) {
    if (text !== shown) onChange?.(withValue(row, column.path, valueOf(column, text)));
    setTyped(undefined);
  }

  return (
    <input
      id={id}
      size={1}
      autocomplete="off"
      spellcheck={false}
      list={onChange && column.codec.choices && choicesId(column)}
      aria-label={props.label}
      aria-invalid={!!fault}
      title={fault ?? shown}
      placeholder={column.codec.usual}
      readOnly={!onChange}
      value={typed ?? shown}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onChange={(event) => commit(event.currentTarget.value.trim())}
    />
  );
}
