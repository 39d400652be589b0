import { useContext, useEffect, useState } from "preact/hooks";
import { api } from "../api/client";
import { onReceipt, type Receipt } from "../api/receipts";
import { LastChange } from "../operation/lastChange";
import { useNow } from "../operation/useNow";
import { lineText } from "../plans/EventLog";
import { CloseButton } from "../ui/Dialog";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { adjust } from "../ui/route";
import { Lines } from "./Preview";

/** Says what became of the last report that this browser sent, and offers to take it back. */
export function ReceiptNotice({ mission, onChange }: { mission: string; onChange: () => Promise<void> }) {
  const [receipt, setReceipt] = useState<Receipt>();
  const action = useAction();
  const now = useNow();
  const last = useContext(LastChange);
  useEffect(
    () =>
      onReceipt((next) => {
        setReceipt(next);
        action.clear();
        // A clash must not go unseen above a long page.
        if (next.result.notes.length > 0) scrollTo(0, 0);
      }),
    [],
  );
  if (!receipt) return null;

  const { planSet, report, notes, repeated } = receipt.result;
  const line = planSet.log.find((each) => each.report === report);
  // Beside a newer report, "Undo" would seem to take back that one. Plan sets are numbered as they are made.
  const isOvertaken = !repeated && Number(last?.planSet) > Number(planSet.id);
  if (isOvertaken && notes.length === 0) return null;
  const canUndo = !receipt.withdrew && !repeated && !isOvertaken;
  async function undo() {
    await api.withdraw(mission, report!, now);
    await onChange();
    adjust({ set: undefined, plan: undefined });
  }

  return (
    <section class="receipt stack tight" aria-label="Last report">
      <Notice
        tone={notes.length > 0 ? "warning" : "good"}
        actions={
          <>
            {canUndo && (
              <button disabled={action.isBusy} onClick={() => action.run(undo)}>
                Undo
              </button>
            )}
            <CloseButton label="Dismiss" onClick={() => setReceipt(undefined)} />
          </>
        }
      >
        {receipt.withdrew ? (
          <strong>Report {receipt.withdrew} is withdrawn.</strong>
        ) : (
          <>
            <strong>
              Report {report} {repeated ? "was logged before" : "is logged"}.
            </strong>{" "}
            {line && lineText(planSet, line)}
          </>
        )}
        <Lines lines={notes} />
      </Notice>
      <Failure error={action.error} heading="It cannot be undone:" />
    </section>
  );
}
