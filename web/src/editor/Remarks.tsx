import { useState } from "preact/hooks";
import { Notice } from "../ui/Notice";

const isNote = (remark: string) => remark.startsWith("note: ");

/** The command's options mean nothing here. */
const list = (remarks: readonly string[]) => (
  <ul class="small">
    {remarks.map((remark, i) => (
      <li key={i}>{remark.replace(/^(note|warning): | \(--[a-z, -]+\)/g, "")}</li>
    ))}
  </ul>
);

/**
 * What looks like a mistake, and what was guessed in reading a file.
 * @param isFolded Whether the guesses are out of sight at first, to leave room for a map.
 */
export function Remarks(props: { remarks: readonly string[]; title?: string; isFolded?: boolean }) {
  const { remarks, title = "How the mission was read" } = props;
  const [isOpen, setOpen] = useState(!props.isFolded);
  const [notes, warnings] = [remarks.filter(isNote), remarks.filter((remark) => !isNote(remark))];
  if (remarks.length === 0) return null;
  return (
    <Notice tone={warnings.length > 0 ? "warning" : "info"}>
      {warnings.length > 0 && (
        <>
          <strong>Check the mission</strong>
          {list(warnings)}
        </>
      )}
      {notes.length > 0 && (
        <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary>{title}</summary>
          {list(notes)}
        </details>
      )}
    </Notice>
  );
}

/** The warnings alone, for whoever comes to the plans without passing the editor. */
export const Doubts = ({ remarks }: { remarks: readonly string[] }) => (
  <Remarks remarks={remarks.filter((remark) => !isNote(remark))} />
);
