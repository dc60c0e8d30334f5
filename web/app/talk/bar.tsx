import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Talk } from "../../../wasm/src/model/index.ts";
import { Button, IconButton } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { type MenuItem, openMenu } from "../../ui/menu.tsx";
import { TaskBar } from "../../ui/progress.tsx";
import { FittedCaption } from "./fitted-caption.tsx";
import { promptOf } from "./questions.ts";
import type { Speaker } from "./speaker.ts";
import "./bar.css";

function QuestionLine({ speaker }: { speaker: Speaker }): VNode | null {
  const [step, { answer, slot }] = [speaker.state.step.value, speaker.answer];
  if (!step?.question) return null;
  if (!answer) {
    return (
      <div class="talk-question">
        <strong>{promptOf(step)}</strong>{" "}
        {speaker.state.asking.value && <span class="muted">Pick on the graph.</span>}
        <TaskBar slot={slot} />
      </div>
    );
  }
  const { verdict, text } = answer;
  return (
    <div class="talk-question">
      {verdict && <strong class={verdict.right ? "right" : "wrong"}>{verdict.text} </strong>}
      {text}
    </div>
  );
}

/** The caption of the step on show, with the way to the steps around it. */
export function TalkBar({
  speaker,
  talk,
  menu,
}: {
  speaker: Speaker;
  talk: Talk;
  menu: () => MenuItem[];
}): VNode {
  const [step, place = -1] = [speaker.state.step.value, speaker.store.scene.step];
  const asking = speaker.state.asking.value;
  const { length } = talk.steps;
  const forward = !step ? "Start" : asking ? "Answer" : "Next";
  const playing = speaker.state.playing.value;
  // On a phone the page scrolls, and a step is read from its top.
  useLayoutEffect(() => void (playing && window.scrollTo(0, 0)), [place]);
  return (
    <section
      class="talk-bar"
      data-playing={playing || undefined}
      aria-label="Talk"
      style={{ "--progress": (place + 1) / length }}
    >
      <div class="talk-head">
        <h2 class="muted small" aria-live="polite">
          <span>{talk.title || "Talk"}</span>
          <span>{step ? `${place + 1} of ${length}` : counted(length, "step")}</span>
        </h2>
        <div class="talk-buttons">
          <IconButton
            icon="more"
            label="Talk menu"
            aria-haspopup="menu"
            aria-expanded="false"
            onClick={(event) => openMenu(event.currentTarget, "Talk", menu())}
          />
          <Button
            class="outlined"
            aria-disabled={place <= 0 && !speaker.answer.answer}
            onClick={() => speaker.advance(-1)}
          >
            Back
          </Button>
          <Button
            class="primary"
            aria-disabled={place === length - 1 && !asking}
            onClick={() => speaker.advance(1)}
          >
            {forward}
          </Button>
        </div>
      </div>
      <div class="talk-words" aria-live="polite">
        {step && <FittedCaption key={place} text={step.caption} asking={asking} />}
        <QuestionLine speaker={speaker} />
      </div>
    </section>
  );
}
