// The words and small drawings on the landscape: the sets at the ends, the counts, and the notes that tell its story.
import { type Child, s } from "../../ui/dom.ts";
import { formatCount } from "../../ui/format.ts";
import { clamp } from "../../ui/numbers.ts";
import type { PlacedGraph } from "../graph/geometry.ts";
import type { PlotFrame } from "../plots/frame.ts";
import { heightAt } from "../plots/line.ts";
import { formatTotal, type Landscape, type Level, same } from "./landscape.ts";
import { type Story, storyOf } from "./story.ts";
import type { State } from "./survey.ts";
import { thumbnail } from "./thumbnail.ts";

/** In em: the width of a letter, roughly, and the height of a line. */
const LETTER = 0.57;
const LINE = 1.25;

const NOTES: Record<Story["kind"], string> = {
  apart: "The road to the best set begins here, cut off from the cascade",
  removed: "A lost species could return here, but the cascade has removed it",
  fork: "The roads part here, and the cascade takes a worse one",
  worse: "Worse states appear here, cut off from the cascade",
  lucky: "The roads part here, and the cascade takes the better one",
  alone: "",
};

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export function tierClass(landscape: Landscape, state: State): string {
  return `tier-${landscape.tierOf(landscape.resultOf(state)) ?? "unknown"}`;
}

function wrap(text: string, letters: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < letters)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Places labels in the order of their importance, and leaves out those that would cover an earlier one. */
export class Labels {
  readonly marks: Child[] = [];
  /** The thumbnails, which can be pointed at. */
  readonly targets: (Box & { state: State })[] = [];
  private readonly taken: Box[] = [];

  constructor(
    private readonly frame: PlotFrame,
    private readonly landscape: Landscape,
    private readonly drawing: PlacedGraph | undefined,
  ) {
    this.addLevels();
    this.addStory();
    this.addCascadeName();
    this.addCounts();
  }

  private claim(box: Box): boolean {
    const covers = (other: Box): boolean =>
      box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom;
    if (box.bottom > this.frame.box.bottom + 0.3 * this.frame.em || this.taken.some(covers)) return false;
    this.taken.push(box);
    return true;
  }

  /** Lines of text from their top corner: the left one, or the right one for the anchor `end`. */
  private write(lines: string[], x: number, top: number, anchor: "start" | "end", kind: string): boolean {
    const { em } = this.frame;
    const width = LETTER * em * Math.max(...lines.map(({ length }) => length));
    const left = anchor === "end" ? x - width : x;
    if (!this.claim({ left, right: left + width, top, bottom: top + lines.length * LINE * em })) return false;
    for (const [row, line] of lines.entries())
      this.marks.push(
        s("text", { class: kind, x, y: top + (row * LINE + 0.95) * em, "text-anchor": anchor }, line),
      );
    return true;
  }

  private leader(...points: [number, number][]): void {
    this.marks.push(
      s("path", { class: "leader", d: `M${points.map((point) => point.join(" ")).join("L")}` }),
    );
  }

  private addLevels(): void {
    const { frame, landscape, drawing } = this;
    const { em, box } = frame;
    const { levels, survey } = landscape;
    const width = box.width - box.right - 1.6 * em;
    const nameOf = ({ total }: Level): string => `${landscape.measure} ${formatTotal(total)}`;
    const caption = (levels.some(({ states }) => states.length > 1) ? 2.5 : 1.4) * em;
    const [top, bottom] = [box.top - 0.4 * em, box.bottom + 0.2 * em];
    const tallest = (bottom - top) / Math.min(levels.length, 2) - caption - 0.5 * em;
    const height = drawing ? Math.max(0, Math.min(0.68 * width, tallest)) : 0;
    const pitch = height + caption + 0.5 * em;
    const reached = levels.find(({ total }) => same(total, survey.cascadeResult));
    const room = Math.max(2, Math.floor((bottom - top + 0.5 * em) / pitch));
    const shown = [...new Set([levels[0], reached, levels.at(-1), ...levels])]
      .filter((level): level is Level => level !== undefined)
      .slice(0, Math.min(room, 5))
      .sort((a, b) => b.total - a.total);
    // Each stands as near to its line as its neighbours allow.
    const ys = shown.map(({ total }) => Math.max(frame.y(total), top + height / 2));
    for (let i = 1; i < ys.length; i++) ys[i] = Math.max(ys[i], ys[i - 1] + pitch);
    for (let i = ys.length - 1; i >= 0; i--)
      ys[i] = Math.min(ys[i], (ys[i + 1] ?? bottom - caption - height / 2 + pitch) - pitch);

    for (const [i, level] of shown.entries()) {
      const state = landscape.exampleOf(level);
      const [left, y] = [box.right + 1.3 * em, ys[i]];
      const x = left + width / 2;
      const baseline = y + height / 2 + (drawing ? 1.15 : 0.35) * em;
      const line = (kind: string, row: number, words: string): SVGTextElement =>
        s("text", { class: kind, x, y: baseline + 1.1 * row * em, "text-anchor": "middle" }, words);
      this.leader([box.right + 0.2 * em, frame.y(level.total)], [left - 0.3 * em, y]);
      this.marks.push(
        s(
          "g",
          { class: `end-state ${tierClass(landscape, state)}` },
          drawing && thumbnail(drawing, state.living, { x, y, width, height }),
          line("level-name", 0, nameOf(level)),
          level.states.length > 1 && line("note", 1, `${formatCount(level.states.length)} sets`),
        ),
      );
      this.targets.push({
        state,
        left,
        right: left + width,
        top: y - height / 2 - 0.5 * em,
        bottom: y + height / 2 + 1.5 * em,
      });
    }

    this.addEndings(reached);
  }

  /** The words on the lines of the sets. */
  private addEndings(reached: Level | undefined): void {
    const { frame, landscape } = this;
    const { em, box } = frame;
    const { levels, survey, cascadeEnd } = landscape;
    const right = box.right - 0.5 * em;
    const above = (lines: string[], total: number, kind: string): boolean =>
      this.write(lines, right, frame.y(total) - (0.65 + lines.length * LINE) * em, "end", `note ${kind}`);
    const below = (lines: string[], total: number, kind: string): boolean =>
      this.write(lines, right, frame.y(total) + 0.55 * em, "end", `note ${kind}`);
    if (levels.length > 0) {
      const { states, total } = levels[0];
      const sets = states.length === 1 ? "the best set" : `${formatCount(states.length)} best sets`;
      const missed = total > survey.cascadeResult && reached !== levels[0];
      above([`${sets}${survey.complete ? "" : " found"}${missed ? ", missed" : ""}`], total, "strong tier-0");
    }
    const lines = same(cascadeEnd, survey.cascadeResult, 1e-5)
      ? ["the cascade", "ends here"]
      : ["end of its", "first round"];
    // The words must not run into the slope before τ = 1.
    const fits = LETTER * em * lines.join(" ").length < right - frame.x(0.97);
    const words = fits ? [lines.join(" ")] : lines;
    if (!above(words, cascadeEnd, "strong cascade-words")) below(words, cascadeEnd, "strong cascade-words");
  }

  private addStory(): void {
    const { frame, landscape } = this;
    const { em, box } = frame;
    const { kind, source, tau = source?.from ?? 0, crossing } = storyOf(landscape);
    if (!source) return;
    const [x, y] = [frame.x(tau), frame.y(heightAt(source.curve, tau))];
    if (y < box.top) return;
    const [text, tone] = [
      NOTES[kind],
      kind === "apart" || kind === "worse" ? tierClass(landscape, source) : "",
    ];
    const pointFrom = (fromX: number, fromY: number): void => {
      const share = Math.max(0, 1 - (0.65 * em) / Math.hypot(x - fromX, y - fromY));
      this.leader([fromX, fromY], [fromX + share * (x - fromX), fromY + share * (y - fromY)]);
    };
    // All curves fall to the right, so the corner below and to the left of a beginning is mostly free.
    const left = box.left + 0.4 * em;
    const lines = wrap(text, clamp((x - 0.5 * em - left) / (LETTER * em), 12, 24));
    const [width, height] = [
      LETTER * em * Math.max(...lines.map(({ length }) => length)),
      lines.length * LINE * em,
    ];
    const top = Math.min(y + 2.2 * em, box.bottom - height - 0.3 * em);
    const isBelow = top > y + 0.9 * em;
    const right = Math.max(left + width, x - (isBelow ? 0.2 : 1.6) * em);
    if (isBelow || right < x - 0.7 * em) {
      if (this.write(lines, right, top, "end", `note ${tone}`)) {
        if (isBelow) pointFrom(Math.min(x, right) - 1.2 * em, top - 0.1 * em);
        else pointFrom(right + 0.2 * em, clamp(y, top, top + height));
      }
    } else {
      const wide = wrap(text, (box.right - x - em) / (LETTER * em));
      if (this.write(wide, x + em, y - (wide.length * LINE + 1) * em, "start", `note ${tone}`))
        pointFrom(x + 0.8 * em, y - 1.3 * em);
    }
    if (crossing) this.addCrossing(crossing.tau, crossing.ours, crossing.theirs);
  }

  /** Two curves that cross look like a junction. The two states side by side show that it is none. */
  private addCrossing(tau: number, ours: State, theirs: State): void {
    const { frame, landscape, drawing } = this;
    const { em, box } = frame;
    const [x, y] = [frame.x(tau), frame.y(heightAt(landscape.survey.cascade, tau))];
    const left = x + 1.6 * em;
    const right = this.targets.some((target) => target.top < box.top + 3 * em) ? box.right + em : box.width;
    const lines = wrap(
      "No way across: equal totals, but different species",
      Math.min(30, (right - left) / (LETTER * em)),
    );
    const bottom = Math.min(y, frame.y(landscape.levels[0].total)) - 2 * em;
    const textHeight = lines.length * LINE * em;
    const height = Math.min(3.6 * em, bottom - box.top - textHeight - 0.3 * em);
    const pictured = drawing && height > 2 * em && drawing.vertexCount <= 30;
    const top = bottom - textHeight - (pictured ? height + 0.3 * em : 0);
    if (top < box.top - em || !this.write(lines, left, top, "start", "note")) return;
    this.leader(
      [left - 0.4 * em, bottom - (pictured ? height / 2 : 0.5 * em)],
      [x + 0.15 * em, y - 0.7 * em],
    );
    if (!pictured) return;
    const width = 1.45 * height;
    const picture = (state: State, place: number, kind: string): SVGGElement =>
      s(
        "g",
        { class: kind },
        thumbnail(drawing, state.living, {
          x: left + width / 2 + place * (width + 2 * em),
          y: bottom - height / 2,
          width,
          height,
        }),
      );
    this.marks.push(
      picture(ours, 0, "cascade-state"),
      s(
        "text",
        {
          class: "unlike",
          x: left + width + em,
          y: bottom - height / 2 + 0.45 * em,
          "text-anchor": "middle",
        },
        "≠",
      ),
      picture(theirs, 1, tierClass(landscape, theirs)),
    );
    this.claim({ left, right: left + 2 * width + 2 * em, top: bottom - height, bottom });
  }

  private addCascadeName(): void {
    const { frame, landscape } = this;
    const { em, box } = frame;
    const { xs, ys } = landscape.survey.cascade;
    const floor = frame.y(landscape.cascadeEnd);
    const short = box.right - box.left < 24 * em;
    const lines = short ? ["the cascade"] : ["the cascade:", "τ rises slowly"];
    for (const share of [0.12, 0.3]) {
      const y = box.top + share * (floor - box.top) + em;
      const at = Array.prototype.findIndex.call(ys, (total: number) => frame.y(total) >= y);
      if (
        at > 0 &&
        this.write(
          lines,
          frame.x(xs[at]) + 0.8 * em,
          y - lines.length * LINE * em,
          "start",
          "note strong cascade-words",
        )
      )
        return;
    }
  }

  /** How many branches share a curve. The sets at the ends have their counts already. */
  private addCounts(): void {
    const { frame, landscape } = this;
    const shared = landscape.drawn.filter(
      ({ curve, unstable, to }) => curve.count > 1 && unstable === 0 && to < landscape.tauMax,
    );
    for (const state of shared.length > 12 ? [] : shared) {
      const tau = (state.from + state.to) / 2;
      const y = frame.y(heightAt(state.curve, tau));
      if (frame.x(state.to) - frame.x(state.from) < 3 * frame.em || y < frame.box.top) continue;
      this.write(
        [`×${state.curve.count}`],
        frame.x(tau) - 0.2 * frame.em,
        y + 0.3 * frame.em,
        "end",
        `note ${tierClass(landscape, state)}`,
      );
    }
  }
}
