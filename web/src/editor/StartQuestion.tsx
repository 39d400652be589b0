import { Notice } from "../ui/Notice";

const ANSWERS = [
  [true, "They stay: a lunch at 12:00 is still at 12:00."],
  [false, "They move: each stays as long after the start as it was. Shifts and rests show this once it is saved."],
] as const;

export function StartQuestion({ keeps, onAnswer }: { keeps: boolean; onAnswer: (keeps: boolean) => void }) {
  return (
    <Notice tone="warning">
      <div class="stack tight" role="radiogroup" aria-labelledby="start-question">
        <strong id="start-question">
          The start or the time zone has changed. Do shifts, rests, due times and the like stay at their clock times?
        </strong>
        {ANSWERS.map(([answer, words]) => (
          <label key={words} class="check">
            <input type="radio" name="keeps" checked={answer === keeps} onChange={() => onAnswer(answer)} />
            {words}
          </label>
        ))}
      </div>
    </Notice>
  );
}
