import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../../../ui/controls.tsx";
import { Icon } from "../../../ui/icon.tsx";
import { reportFailure } from "../../../ui/notices.tsx";
import { Inline } from "./prose.tsx";
import "./question.css";

export interface QuestionProps<Key extends string> {
  ask: string;
  /** Plain text: MathML is left out of the name that a button gives a screen reader. */
  choices: Record<Key, string>;
  /** Runs the experiment. */
  settle(): Promise<{ right: NoInfer<Key>; because: string }>;
}

function Prediction({ ask, choices, settle }: QuestionProps<string>): VNode {
  const [attempt, setAttempt] = useState<{ chosen?: string; right?: string; because?: string }>();
  const status = useRef<HTMLParagraphElement>(null);
  const { chosen, right, because } = attempt ?? {};
  const answered = right !== undefined;
  const opening = chosen === undefined ? "The answer:" : chosen === right ? "Yes." : "Not so.";
  const verdict = answered ? `**${opening}** ${because}` : "Running the experiment…";

  async function answer(chosen: string | undefined): Promise<void> {
    if (attempt) return;
    setAttempt({ chosen });
    try {
      setAttempt({ chosen, ...(await settle()) });
      if (document.activeElement?.matches(".skip")) status.current?.focus({ preventScroll: true });
    } catch (error) {
      setAttempt(undefined);
      reportFailure("The answer could not be computed", error);
    }
  }

  const buttons = Object.entries(choices).map(([key, label]) => {
    const mark = key === right ? "right" : answered && key === chosen ? "wrong" : undefined;
    return (
      <Button key={key} class={mark} aria-disabled={answered || undefined} onClick={() => answer(key)}>
        {label}
        {mark && <Icon name={mark === "right" ? "check" : "close"} />}
      </Button>
    );
  });
  return (
    <fieldset class={answered ? "question answered" : "question"}>
      <legend>
        <span class="kicker">Predict</span> <Inline text={ask} />
      </legend>
      <div class="choices">{buttons}</div>
      {!answered && (
        <p class="waiting">
          Choose one, and the lesson goes on.
          <Button class="skip" onClick={() => answer(undefined)}>
            Show the answer
          </Button>
        </p>
      )}
      <p class="verdict" role="status" tabIndex={-1} ref={status}>
        {attempt && <Inline text={verdict} />}
      </p>
    </fieldset>
  );
}

/** A prediction. The style sheet holds back all that follows it until it is answered. */
export function question<Key extends string>(props: QuestionProps<Key>): VNode {
  return <Prediction {...props} />;
}
