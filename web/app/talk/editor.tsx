import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import {
  MAX_CAPTION_LENGTH,
  MAX_TITLE_LENGTH,
  situationOf,
  type Talk,
  type TalkStep,
} from "../../../wasm/src/model/index.ts";
import { useInquiry } from "../../engine/inquiry.ts";
import { stepsThatTell } from "../../state/talk.ts";
import { Button, Dropdown, IconButton } from "../../ui/controls.tsx";
import { listed } from "../../ui/format.ts";
import { Caption } from "./caption.tsx";
import { changeStep, moveStep, removeStep, retitle, sameSituation } from "./edits.ts";
import { answerTo } from "./questions.ts";
import type { Speaker } from "./speaker.ts";
import "./editor.css";

const QUESTION_CHOICES = [
  { value: "", label: "Nothing" },
  { value: "next-death", label: "Who dies next" },
  { value: "best-set", label: "The best set" },
] as const;

/** So that a lecturer knows beforehand what the audience will be told. */
function AnswerPreview({ step: { question, situation } }: { step: TalkStep }): VNode {
  const { answer } = useInquiry(
    { question, situation },
    {
      ask: (asked, { signal }) => answerTo({ ...asked, caption: "" }, [], signal),
      failure: "The answer could not be found",
    },
  );
  return <p class="muted small">Answer: {answer?.text ?? "…"}</p>;
}

function SpoilerWarning({ talk, place }: { talk: Talk; place: number }): VNode | false {
  const steps = stepsThatTell(talk, place);
  const which = `${steps.length > 1 ? "steps" : "step"} ${listed(steps, (step) => String(step + 1), 10)}`;
  return (
    steps.length > 0 && (
      <p class="small" role="note">
        <strong>This may give the answer away:</strong> the audience has seen a result on the same graph in{" "}
        {which}.
      </p>
    )
  );
}

function StepForm({ speaker, talk, place }: { speaker: Speaker; talk: Talk; place: number }): VNode {
  const { store } = speaker;
  const step = talk.steps[place];
  const view = situationOf(store.scene);
  function remove(): void {
    removeStep(store, place);
    speaker.arrive(Math.min(place, talk.steps.length - 2));
  }
  return (
    <div class="step-form">
      <textarea
        aria-label="Caption"
        dir="auto"
        rows={4}
        maxLength={MAX_CAPTION_LENGTH}
        placeholder={"What to say. Mathematics goes between dollar signs: $\\tau < 1$"}
        value={step.caption}
        onInput={(event) =>
          changeStep(store, place, { caption: event.currentTarget.value }, `caption ${place}`)
        }
        onKeyDown={(event) => event.key === "Escape" && event.currentTarget.blur()}
      />
      <Dropdown
        label="Ask"
        choices={QUESTION_CHOICES}
        value={step.question ?? ""}
        onChange={(question) => changeStep(store, place, { question: question || undefined })}
      />
      {step.question && <AnswerPreview step={step} />}
      {step.question && <SpoilerWarning talk={talk} place={place} />}
      <div class="row">
        <Button
          class="outlined"
          title="Replace what this step shows by the present view"
          disabled={speaker.gliding || sameSituation(view, step.situation)}
          onClick={() => changeStep(store, place, { situation: view })}
        >
          Use this view
        </Button>
        <span class="spacer" />
        <IconButton
          icon="up"
          label="Move the step up"
          disabled={place === 0}
          onClick={() => moveStep(store, place, place - 1)}
        />
        <IconButton
          icon="down"
          label="Move the step down"
          disabled={place === talk.steps.length - 1}
          onClick={() => moveStep(store, place, place + 1)}
        />
        <IconButton icon="bin" label="Remove the step" onClick={remove} />
      </div>
    </div>
  );
}

export interface EditorActions {
  add(): void;
  present(): void;
  handout(): void;
}

/** The list of a talk's steps, beside the playground in which each is set up. */
export function TalkEditor({
  speaker,
  talk,
  actions,
}: {
  speaker: Speaker;
  talk: Talk;
  actions: EditorActions;
}): VNode {
  const { store } = speaker;
  const { step: current } = store.scene;
  const list = useRef<HTMLOListElement>(null);
  const dragged = useRef<number | undefined>(undefined);
  useLayoutEffect(
    () => list.current?.querySelector(".current")?.scrollIntoView({ block: "nearest" }),
    [current],
  );
  return (
    <aside class="talk-editor" aria-label="Steps of the talk">
      <div class="row">
        <input
          type="text"
          aria-label="Title of the talk"
          placeholder="Title of the talk"
          maxLength={MAX_TITLE_LENGTH}
          value={talk.title}
          onInput={(event) => retitle(store, talk, event.currentTarget.value)}
        />
        <IconButton
          icon="close"
          label="Close the steps"
          onClick={() => {
            speaker.state.listOpen.value = false;
          }}
        />
      </div>
      <ol ref={list}>
        {talk.steps.map((step, place) => (
          // The open step keeps its elements, and so the focus, as it moves.
          <li
            key={place === current ? "current" : place}
            class={place === current ? "current" : undefined}
            onDragOver={(event) => dragged.current !== undefined && event.preventDefault()}
            onDrop={() =>
              dragged.current !== undefined &&
              dragged.current !== place &&
              moveStep(store, dragged.current, place)
            }
          >
            <Button
              aria-current={place === current ? "step" : undefined}
              draggable
              onDragStart={() => {
                dragged.current = place;
              }}
              onDragEnd={() => {
                dragged.current = undefined;
              }}
              onClick={() => speaker.go(place)}
            >
              <span class="step-number">{place + 1}</span>
              <Caption text={step.caption || "No caption yet"} />
              {step.question && <span class="muted small">question</span>}
            </Button>
            {place === current && <StepForm speaker={speaker} talk={talk} place={place} />}
          </li>
        ))}
      </ol>
      <div class="row">
        <Button class="primary" title="Keep the present view as a new step (T)" onClick={() => actions.add()}>
          Add step
        </Button>
        <span class="spacer" />
        <Button onClick={() => actions.present()}>Present</Button>
        <Button onClick={() => actions.handout()}>Handout</Button>
      </div>
    </aside>
  );
}
