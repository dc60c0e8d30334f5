import type { ComponentChildren, VNode } from "preact";
import { WRITE_FORMATS } from "../../../wasm/src/formats/index.ts";
import { numbersOffer } from "../../figures/plots/numbers.ts";
import { originOf } from "../../state/origin.ts";
import { Button } from "../../ui/controls.tsx";
import { Icon } from "../../ui/icon.tsx";
import { openPopover } from "../../ui/menu.tsx";
import { isDrawable, needsCanvas } from "../../ui/sizes.ts";
import { saveSet, saveTable } from "./answer.ts";
import { useAnswerChoice } from "./answer-choice.tsx";
import { IMAGE_FORMATS, saveFigure } from "./figure.tsx";
import { type OnShow, saveCascade, saveGraph, savePage, saveScene, sceneStem } from "./files.ts";
import { saveFilm, saveVideo } from "./film/film.tsx";
import { NUMBER_FORMATS, saveNumbers } from "./numbers/save.ts";
import "./menu.css";

const TABLE_FORMATS = ["csv", "json"] as const;

type Choice = [format: string, save: () => unknown];

function choices<Format extends string>(
  formats: readonly Format[],
  save: (format: Format) => unknown,
): Choice[] {
  return formats.map((format) => [format.toUpperCase(), () => save(format)]);
}

function Row({ what, offered, note }: { what: string; offered: Choice[]; note?: string }): VNode {
  return (
    <div class="export-row">
      <span>
        {what}
        {note && <span class="muted small">{note}</span>}
      </span>
      {offered.map(([format, save]) => (
        <Button aria-label={`${what} as ${format}`} onClick={save}>
          {format}
        </Button>
      ))}
    </div>
  );
}

function Group({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <div role="group" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </div>
  );
}

function ExportMenu({ shown, close }: { shown: OnShow; close: () => void }): VNode {
  const { scene, figures } = shown;
  const { answer, control } = useAnswerChoice(shown);
  const table = originOf(scene.graph)?.table;
  const graphChoices = (tikz: boolean): Choice[] =>
    WRITE_FORMATS.filter(({ name }) => (name === "tikz") === tikz).map((format) => [
      format.label,
      // A picture is of what is on show.
      () => saveGraph(shown, format, tikz ? (shown.answer ?? answer) : answer),
    ]);
  const numberChoices = (figure: HTMLElement): Choice[] => {
    const numbers = numbersOffer(figure);
    const name = `${sceneStem(scene)} ${figure.dataset.figure}`;
    return numbers
      ? NUMBER_FORMATS.map((format) => [format, () => saveNumbers(numbers(), format, name)])
      : [];
  };
  const pictureChoices = (figure: HTMLElement): Choice[] => [
    ...(figure.dataset.figure === "graph" && !needsCanvas(scene.graph) ? graphChoices(true) : []),
    ...choices(IMAGE_FORMATS, (format) =>
      figure === shown.view.element
        ? saveFigure(shown.view, format, `${sceneStem(scene)} graph`, shown.legend)
        : saveFigure(figure, format, `${sceneStem(scene)} ${figure.dataset.figure}`),
    ),
    ...numberChoices(figure),
  ];
  const filmChoices: Choice[] = [["GIF", () => saveFilm(shown, "gif")]];
  // Plain HTTP has no video encoder.
  if (typeof VideoEncoder !== "undefined") filmChoices.push(["MP4 or WebM", () => saveVideo(shown)]);
  // A graph that is still being laid out would be missing from the film.
  const filmable = scene.graph.vertexCount > 0 && (shown.drawing || !isDrawable(scene.graph));
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: a key on a button is a click too
    <div
      class="export"
      role="group"
      aria-label="Export"
      onClick={({ target }) => (target as Element).closest("button") && close()}
    >
      {figures.length > 0 && (
        <Group title="Figures">
          {figures.map((figure) => (
            <Row what={figure.dataset.figureLabel ?? "Figure"} offered={pictureChoices(figure)} />
          ))}
          {filmable && <Row what="A film for slides" offered={filmChoices} />}
        </Group>
      )}
      <Group title="Results">
        {control}
        {answer?.set && (
          <Row what="The set" offered={choices(TABLE_FORMATS, (format) => saveSet(scene, answer, format))} />
        )}
        {answer && (
          <Row
            what={table ? "Your table" : "All vertices"}
            note={answer.groupOf ? "with group" : "with in_set"}
            offered={choices(["csv"], () => saveTable(scene, answer))}
          />
        )}
        {answer?.set && answer.problem === "independent-set" && (
          <Row
            what="The same with reasons"
            note="and excluded_by"
            offered={choices(["csv"], () => saveTable(scene, answer, true))}
          />
        )}
        {(["events", "curves"] as const).map((part) => (
          <Row
            what={`The ${part}`}
            offered={choices(TABLE_FORMATS, (format) => saveCascade(shown, part, format))}
          />
        ))}
      </Group>
      <Group title="Graph">
        <Button class="export-row" onClick={() => saveScene(scene)}>
          Coexist file<span class="muted small">everything, to open here again</span>
        </Button>
        <Button class="export-row" onClick={() => savePage(scene)}>
          Web page<span class="muted small">one HTML file, needs no network</span>
        </Button>
        <details>
          <summary class="export-row">
            For other programs
            <Icon name="chevron" />
          </summary>
          <div class="formats">
            {graphChoices(false).map(([format, save]) => (
              <Button onClick={save}>{format}</Button>
            ))}
          </div>
        </details>
      </Group>
    </div>
  );
}

export function openExportMenu(anchor: HTMLElement, shown: OnShow): void {
  openPopover(anchor, (close) => <ExportMenu shown={shown} close={close} />);
}
