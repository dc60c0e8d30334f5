// What a plot tells Export about itself, so that one writer for CSV and one for pgfplots serve every plot.

export interface NumberSeries {
  /** What tells it from the other series, such as `{ vertex: "3" }`. Each key is a column of the CSV. */
  keys?: Record<string, string | number | boolean | undefined>;
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
  /** The standard error of each y, or NaN. */
  errors?: ArrayLike<number>;
  /** For arrows: the velocity at each point. */
  vectors?: { xs: ArrayLike<number>; ys: ArrayLike<number> };
  /** An area is the polygon through the points. */
  shape: "line" | "dashed" | "points" | "hollow-points" | "marked-line" | "bars" | "area" | "arrows";
  /** A colour token, such as "--survivor". */
  colour: string;
  /** Series with the same words share one entry in the legend. */
  legend?: string;
  /** A line that never turns back, and in which two points at one x are a jump. */
  jumps?: boolean;
}

export interface NumberAxis {
  label: string;
  domain: number[];
  scale?: "log" | "sqrt";
  /** For an axis of named things, which stand at 1, 2, 3, … */
  names?: readonly string[];
}

export interface PlotNumbers {
  /** What the CSV calls x and y. */
  columns: readonly [x: string, y: string];
  series: readonly NumberSeries[];
  x: NumberAxis;
  y: NumberAxis;
  title?: string;
  /** Points that the figure names. They are not in the CSV. */
  tags?: readonly { x: number; y: number; text: string }[];
  square?: boolean;
  /** What the plot leaves out, for the message after saving. */
  omission?: string;
}

/** A frame knows its own axes. */
export type FrameNumbers = Omit<PlotNumbers, "x" | "y"> & Partial<Pick<PlotNumbers, "x" | "y">>;

const offers = new WeakMap<Element, () => PlotNumbers>();

export function offerNumbers(figure: Element, numbers: () => PlotNumbers): void {
  offers.set(figure, numbers);
}

/** The way to a figure's numbers as they are at the time of the call. Nothing if it is not a plot. */
export function numbersOffer(figure: Element): (() => PlotNumbers) | undefined {
  return offers.get(figure);
}

/** The engine gives populations in single precision, which holds seven digits. More would be noise. */
export function toSevenDigits(values: ArrayLike<number>): number[] {
  return Array.from(values, (value) => Number(value.toPrecision(7)));
}
