import { useLayoutEffect, useRef } from "preact/hooks";
import type { Answer, Question } from "./questions";

/** The second tap that every report takes. */
export function Ask(props: { question: Question; onAnswer: (answer: Answer) => void; onClose: () => void }) {
  const { title, note, groups } = props.question;
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => ref.current!.showModal(), []);
  return (
    <dialog ref={ref} aria-label={title} onClose={props.onClose}>
      <div class="question">
        <h2 tabIndex={-1} autofocus>
          {title}
        </h2>
        {note && <p>{note}</p>}
        {groups.map(({ heading, answers }, i) => (
          <section key={i}>
            {heading && <h3>{heading}</h3>}
            <div class={answers.length > 2 ? "answers many" : "answers"}>
              {answers.map((answer) => (
                <button key={answer.label} class="strong" onClick={() => props.onAnswer(answer)}>
                  {answer.label}
                </button>
              ))}
            </div>
          </section>
        ))}
        <button onClick={props.onClose}>Cancel</button>
      </div>
    </dialog>
  );
}
