import { range, sum } from "d3-array";
import type { NumberAxis, NumberSeries, PlotNumbers } from "../../../figures/plots/numbers.ts";
import { clamp } from "../../../ui/numbers.ts";
import { type Axes, reachOf, type Stroke, strokesOf, thinned } from "./strokes.ts";
import { PLOT_CHAR, portableTex } from "./tex-text.ts";

/** pdfLaTeX draws this many in its usual memory, with room to spare. */
const MOST_POINTS = 12_000;
/** As shares of the axes. */
const TOLERANCES = [0, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01];
const MOST_THICK_LINES = 30;
const MARKS = ["square*", "*", "triangle*", "diamond*", "pentagon*", "x", "+", "star", "asterisk"];

const OPENING = String.raw`% Compile this file as it is, or \input it in a document that has \usepackage{pgfplots}.
\ifdefined\pgfplotsset \def\plotend{}\else
  \documentclass{article}\usepackage{pgfplots}\pagestyle{empty}\def\plotend{\end{document}}\begin{document}\noindent
\fi
\begingroup\pgfplotsset{compat=1.16}%`;

/** One `\addplot`. */
interface Plot {
  series: NumberSeries;
  style: string;
  /** Only lines are thinned. Other shapes have their `data` ready. */
  strokes?: Stroke[];
  data?: string;
  legend?: string;
}

function colourName(token: string): string {
  return `plot${token.replace(/[^a-z]/gi, "")}`;
}

function axisOptions(side: "x" | "y", { label, domain, scale, names }: NumberAxis): string[] {
  const options = [`${side}label={${portableTex(label)}}, ${side}min=${domain[0]}, ${side}max=${domain[1]}`];
  if (scale === "log") options.push(`${side}mode=log, log origin=infty`);
  if (scale === "sqrt") {
    options.push(
      `${side} coord trafo/.code={\\pgfmathparse{sqrt(#1)}}, ${side} coord inv trafo/.code={\\pgfmathparse{(#1)*(#1)}}`,
    );
  }
  if (names) {
    options.push(
      `${side}tick={${range(1, names.length + 1)}}, ${side}ticklabel style={rotate=45, anchor=north east}`,
      `${side}ticklabels={${names.map((name) => `{${portableTex(name)}}`)}}`,
    );
  } else if (scale !== "log") {
    const digits = clamp(2 - Math.floor(Math.log10(domain[1] - domain[0])), 0, 12);
    options.push(
      `scaled ${side} ticks=false, ${side}ticklabel style={/pgf/number format/.cd, fixed, precision=${digits}}`,
    );
  }
  return options;
}

/** For shapes that are drawn point by point. A point far above or below the axes comes nearer, but stays out of view. */
function pointData({ xs, ys, errors }: NumberSeries, [across, up]: Axes): string {
  const [left, right] = reachOf(across);
  const points = range(xs.length)
    .filter(
      (i) => xs[i] >= left && xs[i] <= right && !Number.isNaN(ys[i]) && (up.scale !== "log" || ys[i] > 0),
    )
    .map((i) => `(${xs[i]},${clamp(ys[i], ...reachOf(up))})${errors ? ` +- (0,${errors[i] || 0})` : ""}`);
  return points.length > 0 ? `coordinates {\n${points.join("\n")}\n}` : "";
}

/** As on the page, an arrow shows the direction, and its length only hints at the speed. */
function arrowPlot(series: NumberSeries): Pick<Plot, "style" | "data"> {
  const { xs, ys, vectors = { xs: [], ys: [] } } = series;
  const rows = range(vectors.xs.length).flatMap((i) => {
    const speed = Math.hypot(vectors.xs[i], vectors.ys[i]);
    const scale = (0.55 * Math.min(1, 0.45 + 2 * speed)) / Math.sqrt(xs.length) / speed;
    return speed > 1e-9 ? `${xs[i]} ${ys[i]} ${scale * vectors.xs[i]} ${scale * vectors.ys[i]}` : [];
  });
  return {
    style: "quiver={u=\\thisrow{u}, v=\\thisrow{v}}, -stealth, very thin",
    data: rows.length > 0 ? `table[row sep=crcr] {\n${["x y u v", ...rows].join("\\\\\n")}\\\\\n}` : "",
  };
}

function plotsOf({ series: all, x, y }: PlotNumbers): Plot[] {
  const axes = [x, y] as const;
  const width = all.length > MOST_THICK_LINES ? "thin" : "thick";
  const colours = [...new Set(all.map(({ colour }) => colour))];
  const bars = all.filter(({ shape }) => shape === "bars");
  // Bars that share a place stand side by side.
  const places = [...new Set(bars.flatMap(({ xs }) => Array.from(xs)))].sort((a, b) => a - b);
  const abreast = places.length < sum(bars, ({ xs }) => xs.length) ? bars.length : 1;
  const gap = Math.min((x.domain[1] - x.domain[0]) / 2, ...places.slice(1).map((at, i) => at - places[i]));
  const barShare = (0.8 * gap) / abreast / (x.domain[1] - x.domain[0]);
  const ofWidth = (share: number): string => `${share.toFixed(5)}*\\pgfkeysvalueof{/pgfplots/width}`;

  return all.flatMap((series): Plot[] => {
    const { shape, colour, errors, legend } = series;
    const fill = `fill=${colourName(colour)}`;
    const mark = `mark=${MARKS[colours.indexOf(colour) % MARKS.length]}`;
    const errorBars = errors ? ", error bars/.cd, y dir=both, y explicit" : "";
    const pointwise = (style: string): Plot[] => [
      { series, legend, style: style + errorBars, data: pointData(series, axes) },
    ];
    if (shape === "arrows") return [{ series, legend, ...arrowPlot(series) }];
    if (shape === "marked-line") return pointwise(`thick, ${mark}, mark size=1.6pt`);
    if (shape === "points") return pointwise(`only marks, ${x.names ? mark : "mark=*"}`);
    if (shape === "hollow-points") return pointwise("only marks, mark=*, mark options={fill=white}");
    if (shape === "area") return pointwise(`draw=none, ${fill}, fill opacity=0.2, area legend`);
    if (shape === "bars") {
      const shift = abreast > 1 ? bars.indexOf(series) - (abreast - 1) / 2 : 0;
      const size = `bar width=${ofWidth(barShare)}, bar shift=${ofWidth(shift * barShare)}`;
      return pointwise(`ybar, ${size}, draw=none, ${fill}, area legend`);
    }
    const { line, jumps } = strokesOf(series, axes);
    return [
      { series, legend, style: shape === "dashed" ? "dashed" : width, strokes: line },
      { series, style: `${width}, dotted`, strokes: jumps },
    ];
  });
}

/** Thins the lines as little as TeX needs. Returns by how much. */
function fit(plots: Plot[], axes: Axes): number {
  const whole = plots.map(({ strokes }) => strokes);
  const fits = (tolerance: number): boolean => {
    for (const [i, plot] of plots.entries())
      plot.strokes = tolerance ? whole[i]?.map((stroke) => thinned(stroke, axes, tolerance)) : whole[i];
    return sum(plots, ({ strokes = [] }) => sum(strokes, ({ length }) => length)) <= MOST_POINTS;
  };
  return TOLERANCES.find(fits) ?? Infinity;
}

function strokeData(strokes: Stroke[] = []): string {
  const lines = strokes.map((stroke) => stroke.map(([x, y]) => `(${x},${y})`).join("\n"));
  return lines.length > 0 ? `coordinates {\n${lines.join("\n(nan,nan)\n")}\n}` : "";
}

/** A figure that compiles alone or inside a document. `palette` gives each colour token as "r,g,b". */
export function writePgfplots(
  numbers: PlotNumbers,
  palette: Record<string, string>,
): { text: string; warnings: string[] } {
  const { x, y, title, square, tags = [] } = numbers;
  const plots = plotsOf(numbers);
  const tolerance = fit(plots, [x, y]);
  const listed = new Set<string>();
  const commands = plots.flatMap(({ series, style, strokes, data = strokeData(strokes), legend }) => {
    if (!data) return [];
    const entry = legend !== undefined && !listed.has(legend) && listed.add(legend) ? legend : undefined;
    const keys = Object.entries(series.keys ?? {}).flatMap(([key, value]) =>
      value === undefined
        ? []
        : `${key} ${JSON.stringify(value)
            .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ")
            .slice(0, 200)}`,
    );
    return [
      ...(keys.length > 0 ? [`% ${keys.join(", ")}`] : []),
      `\\addplot[${colourName(series.colour)}, ${entry === undefined ? "forget plot, " : ""}${style}] ${data};`,
      ...(entry === undefined ? [] : [`\\addlegendentry{${portableTex(entry)}}`]),
    ];
  });
  const options = [
    `scale only axis, width=${square ? 7 : 10}cm, height=${square ? 7 : 6}cm, unbounded coords=jump, clip mode=individual`,
    "axis lines*=left, ymajorgrids, grid style={black!10}, tick align=outside, font=\\small",
    `legend columns=${listed.size > 4 ? 3 : 2}, legend cell align=left`,
    "legend style={draw=none, fill=none, font=\\footnotesize, at={(0.5,1.02)}, anchor=south, column sep=1ex}",
    ...axisOptions("x", x),
    ...axisOptions("y", y),
  ];
  const body = [
    "\\begin{tikzpicture}",
    `\\begin{axis}[\n  ${options.join(",\n  ")}]`,
    ...commands,
    ...tags.map(
      (tag) =>
        `\\node[above right, font=\\scriptsize, inner sep=2pt] at (axis cs:${tag.x},${tag.y}) {${portableTex(tag.text)}};`,
    ),
    "\\end{axis}",
    ...(title
      ? [`\\node[above, font=\\small\\bfseries] at (current axis.outer north) {${portableTex(title)}};`]
      : []),
    "\\end{tikzpicture}\\endgroup\\plotend",
  ].join("\n");
  const colours = Object.entries(palette).map(
    ([token, rgb]) => `\\definecolor{${colourName(token)}}{RGB}{${rgb}}%`,
  );
  const warnings = [
    tolerance > 0 && "the lines have fewer points, so that they fit in TeX's memory; the CSV has them all",
    tolerance === Infinity && "if pdfLaTeX still runs out of memory, use LuaLaTeX",
  ];
  return {
    text: `${[OPENING, ...(body.includes("\\plotchar") ? [`${PLOT_CHAR}%`] : []), ...colours, body].join("\n")}\n`,
    warnings: warnings.filter((warning) => warning !== false),
  };
}
