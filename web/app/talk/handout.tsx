import { render, type VNode } from "preact";
import type { Talk, TalkStep } from "../../../wasm/src/model/index.ts";
import { Figure } from "../../figures/figure.tsx";
import { GraphView } from "../../figures/graph/view.ts";
import { BifurcationPlot } from "../../figures/plots/bifurcation.ts";
import { EVENT_LEGEND, Legend, STATE_LEGEND } from "../../figures/plots/legend.tsx";
import { MarginTrace } from "../../figures/plots/margin.ts";
import { TimeSeries } from "../../figures/plots/time-series.ts";
import { spoils } from "../../state/talk.ts";
import { Button } from "../../ui/controls.tsx";
import { reportFailure } from "../../ui/notices.tsx";
import { runPageTask, type Task } from "../../ui/progress.tsx";
import { Caption } from "./caption.tsx";
import { answerTo, posed, promptOf } from "./questions.ts";
import { type Still, stillOf } from "./stills.ts";
import "./handout.css";

interface Sheet extends TalkStep, Still {
  answer?: string;
  hideFuture: boolean;
}

async function sheetsOf(talk: Talk, { signal, report }: Task): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const [place, step] of talk.steps.entries()) {
    report(place / talk.steps.length);
    const answer = step.question && (await answerTo(step, [], signal)).text;
    const hideFuture = step.question !== undefined || spoils(talk, place);
    sheets.push({ ...step, ...(await stillOf(posed(step), signal)), answer, hideFuture });
  }
  return sheets;
}

function Figures({
  situation,
  question,
  drawing,
  paint,
  moment,
  flow,
  figure,
  label,
  hideFuture,
}: Sheet): VNode {
  return (
    <figure>
      {drawing && (
        <Figure
          class="handout-graph"
          create={(host) => new GraphView(host)}
          show={(view) => {
            view.setGraph(drawing);
            view.setPaint(paint);
            view.setPins(situation);
            view.setScenery(situation.scenery);
            view.setTimeline(situation.timeline);
            view.camera.frame(situation.framing);
            view.emphasise({ selected: question ? undefined : situation.selected });
          }}
        />
      )}
      {moment && (
        <Figure
          class="handout-plot"
          create={(host) => new BifurcationPlot(host)}
          show={(plot) => {
            plot.show(moment.cascade, moment.cursor, hideFuture);
            plot.window.setSpan(situation.tauSpan);
            plot.light(question ? undefined : situation.selected);
          }}
        />
      )}
      {moment && situation.margin && !hideFuture && (
        <Figure
          class="handout-margin"
          create={(host) => new MarginTrace(host)}
          show={(trace) =>
            trace.show(moment.cascade, moment.cursor, [...(situation.tauSpan ?? [0, moment.cascade.tauMax])])
          }
        />
      )}
      {flow && (
        <Figure
          class="handout-plot"
          create={(host) => new TimeSeries(host, { weighted: situation.graph.weights !== undefined })}
          show={(plot) => plot.show(flow.curves, paint.tone, flow.axisEnd)}
        />
      )}
      {figure && <div class="handout-plot tall">{figure(drawing)}</div>}
      <figcaption class="muted small">{[situation.title, label].filter(Boolean).join(", ")}</figcaption>
    </figure>
  );
}

function Handout({ title, sheets, close }: { title: string; sheets: Sheet[]; close: () => void }): VNode {
  const questions = sheets.flatMap(({ answer }, place) =>
    answer ? <li value={place + 1}>{answer}</li> : [],
  );
  return (
    <>
      <div class="row handout-tools">
        <Button class="primary" onClick={() => window.print()}>
          Print
        </Button>
        <Button class="outlined" onClick={close}>
          Back to the talk
        </Button>
      </div>
      <h1>{title || "Talk"}</h1>
      <Legend entries={[...STATE_LEGEND, ...EVENT_LEGEND]} />
      <ol class="handout-steps">
        {sheets.map((sheet) => (
          <li>
            <Caption text={sheet.caption} />
            {sheet.question && <strong>{promptOf(sheet)}</strong>}
            <Figures {...sheet} />
          </li>
        ))}
      </ol>
      {questions.length > 0 && (
        <section class="handout-answers">
          <h2>Answers</h2>
          <ol>{questions}</ol>
        </section>
      )}
    </>
  );
}

/** Shows a talk as pages to print, in place of the site. A modal dialog would not run over several sheets. */
export async function openHandout(talk: Talk): Promise<void> {
  try {
    const sheets = await runPageTask("Making the handout", (task) => sheetsOf(talk, task));
    const opener = document.activeElement as HTMLElement | null;
    const dialog = Object.assign(document.createElement("dialog"), {
      className: "handout",
      tabIndex: -1,
      ariaLabel: "Handout",
    });
    function close(): void {
      render(null, dialog);
      dialog.remove();
      opener?.focus();
    }
    dialog.dataset.theme = "light";
    dialog.addEventListener("keydown", (event) => event.key === "Escape" && close());
    window.addEventListener("hashchange", close, { once: true });
    document.body.append(dialog);
    dialog.show();
    render(<Handout title={talk.title} sheets={sheets} close={close} />, dialog);
    dialog.querySelector("button")?.focus();
  } catch (error) {
    reportFailure("The handout could not be made", error);
  }
}
