import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ReadOptions, TableKind } from "../../../../../wasm/src/formats/index.ts";
import { edgeCount } from "../../../../../wasm/src/model/index.ts";
import { useInquiry } from "../../../../engine/inquiry.ts";
import { reader } from "../../../../engine/reader.ts";
import type { Refused, Source, Trial } from "../../../../engine/reader.worker.ts";
import type { Suggestion } from "../../../../engine/suggestions.ts";
import { Button } from "../../../../ui/controls.tsx";
import { openDialog } from "../../../../ui/dialog.tsx";
import { capitalised, formatCount, shortened } from "../../../../ui/format.ts";
import { ManualLink } from "../../../../ui/manual-link.tsx";
import { reportFailure } from "../../../../ui/notices.tsx";
import { TaskBar } from "../../../../ui/progress.tsx";
import { thresholdOf } from "../threshold.ts";
import type { FormProps } from "./fields.tsx";
import { FirstRows } from "./first-rows.tsx";
import { TableForm } from "./form.tsx";
import "../dialogs.css";
import "./dialog.css";

const FAILURE = "The table could not be read";
const MOST_FIXES = 6;

interface TableQuestion {
  source: Source;
  name: string;
  /** Options that name every column by its number. */
  start: ReadOptions;
  /** Why it has to be asked. */
  reason?: string;
  onOpen: (options: ReadOptions) => void;
}

/** Without the list of columns and the flags of the command line, for which the dialog has its own controls. */
function sentenceOf(cause: string): string {
  return `${capitalised(cause.replace(/\. The (columns are|table has) .*|; [^;"]*--[a-z][^"]*$/, ""))}.`;
}

function Refusal({ cause, question, change }: Refused & Pick<FormProps, "change">): VNode {
  const fix = (label: string, changes: ReadOptions): VNode => (
    <Button class="outlined" onClick={() => change(changes)}>
      {label}
    </Button>
  );
  return (
    <>
      <p class="refusal">{sentenceOf(cause)}</p>
      <div class="row">
        {question?.needs === "skipIncomplete" && fix("Leave out incomplete rows", { skipIncomplete: true })}
        {question?.needs === "weight" &&
          question.choices.slice(0, MOST_FIXES).map((weight) => fix(shortened(weight, 24), { weight }))}
      </div>
    </>
  );
}

function Result({ outcome, change }: Trial & Pick<FormProps, "change">): VNode {
  if (!outcome.found) return <Refusal {...outcome.refused} change={change} />;
  const { packed, reading, clashes, warnings } = outcome.found;
  const [items, pairs] = [packed.vertexCount, edgeCount(packed)];
  return (
    <>
      <strong>
        {`${formatCount(items)} ${reading.noun[items === 1 ? "one" : "many"]}, `}
        {pairs === 1 ? "1 clash" : `${formatCount(pairs)} clashes`}
      </strong>
      <ul class="clashes" aria-label="Some pairs that clash">
        {clashes.map((pair) => (
          <li>{pair.map((name) => shortened(name, 24)).join(" – ")}</li>
        ))}
      </ul>
      {warnings.map((warning) => (
        <p class="muted small">{sentenceOf(warning)}</p>
      ))}
    </>
  );
}

interface SuggestionsProps {
  suggestions: readonly Suggestion[];
  /** The sentence for the options as they are. */
  present?: string;
  onChoose: (options: ReadOptions) => void;
}

function Suggestions({ suggestions, present, onChoose }: SuggestionsProps): VNode | null {
  if (suggestions.length === 0) return null;
  return (
    <div class="suggestions" role="group" aria-label="Suggestions">
      <span class="muted">It could mean</span>
      {suggestions.map(({ text, options }) => (
        <Button class="outlined" aria-pressed={text === present} onClick={() => onChoose(options)}>
          {text}
        </Button>
      ))}
    </div>
  );
}

function TableDialog({ source, start, reason, onOpen, close }: TableQuestion & { close: () => void }): VNode {
  const [asked, setAsked] = useState(start);
  const inquiry = useInquiry(
    { asked },
    {
      ask: (question, { signal }) => reader.run((api) => api.attempt(source, question.asked), { signal }),
      label: "Reading the table",
      failure: FAILURE,
      patient: true,
    },
  );
  const trial = inquiry.latest.value?.answer;
  const { answer: suggestions = [] } = useInquiry(trial && { start }, {
    ask: (_, { signal }) => reader.run((api) => api.suggestions(source, start), { signal }),
    failure: FAILURE,
  });
  if (!trial) return <TaskBar slot={inquiry.slot} />;
  const { outcome, preview, spread, kind } = trial;
  const threshold = thresholdOf(trial.options);
  const typed = threshold && asked[threshold];
  // The slider follows the hand; all else follows the reader.
  const options =
    threshold && Number.isFinite(typed) ? { ...trial.options, [threshold]: typed } : trial.options;
  const readAs = (chosen: TableKind): Promise<void> =>
    reader
      .run((api) => api.spelledOut(source, options, chosen))
      .then(setAsked, (error) => reportFailure(FAILURE, error));
  const change = (changes: ReadOptions): void =>
    setAsked({ ...(inquiry.answer ? options : asked), ...changes });
  return (
    <div class="reading">
      {reason && <p class="muted">{sentenceOf(reason)}</p>}
      <FirstRows {...trial} />
      <TableForm
        {...{ kind, options, preview, spread, change }}
        onKind={readAs}
        asksDates={!outcome.found && outcome.refused.question?.needs === "dates"}
      />
      <Suggestions
        suggestions={suggestions}
        present={outcome.found?.reading.text}
        onChoose={(chosen) =>
          setAsked(
            String(chosen.span) === String(options.span) ? { ...chosen, dates: options.dates } : chosen,
          )
        }
      />
      <div class="verdict">
        <div role="status">
          <Result {...trial} change={change} />
          <TaskBar slot={inquiry.slot} />
        </div>
        <div class="ways-on">
          <Button
            class="primary"
            disabled={inquiry.answer !== undefined && !outcome.found}
            onClick={() => {
              close();
              onOpen(inquiry.answer?.options ?? asked);
            }}
          >
            Open the graph
          </Button>
          <ManualLink to="data/in-the-page" keepsDialog>
            Help with rules
          </ManualLink>
        </div>
      </div>
    </div>
  );
}

/** Shows a table's first rows, lets the user say what they mean, and shows which pairs would then clash. */
export function openTableDialog(question: TableQuestion): void {
  openDialog(`Read ${question.name}`, (close) => <TableDialog {...question} close={close} />);
}
