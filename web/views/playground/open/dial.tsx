import { tickStep } from "d3-array";
import type { VNode } from "preact";
import type { ReadOptions, Spread } from "../../../../wasm/src/formats/index.ts";
import { NumberField, Slider } from "../../../ui/controls.tsx";
import type { Threshold } from "./threshold.ts";
import "./dial.css";

const STEPS = 200;

interface DialProps {
  options: ReadOptions;
  threshold: Threshold;
  spread?: Spread;
  /** Where it is part of a sentence. */
  label?: string;
  onChange: (value: number) => void;
}

/** A cut-off or a distance, as a slider over a histogram in which the values that make edges stand out. */
export function Dial({ options, threshold, spread, onChange, ...props }: DialProps): VNode {
  const value = options[threshold] ?? 0;
  const label = `${props.label ?? `Rivals ${threshold}`}${options.absolute ? " ±" : ""}`;
  const exact = (
    <NumberField
      label={`${label}, exactly`}
      value={value}
      step="any"
      min={threshold === "within" ? 0 : undefined}
      onChange={onChange}
    />
  );
  const unit = options.latLon && <span class="muted">km</span>;
  if (!spread || spread.least === spread.most) {
    return (
      <div class="dial">
        <span>{label}</span>
        {exact}
        {unit}
      </div>
    );
  }
  const { least, most, counts } = spread;
  const step = tickStep(least, most, STEPS);
  const rounded = (number: number): number => Number(number.toPrecision(12));
  // A step beyond each end, since the comparison is strict.
  const min = threshold === "within" ? 0 : rounded((Math.ceil(least / step) - 1) * step);
  const max = rounded((Math.floor(most / step) + 1) * step);
  const width = (most - least) / counts.length;
  const highest = Math.max(...counts);
  const bar = (count: number, bin: number): VNode => {
    const from = least + bin * width;
    // The root keeps the few close pairs in sight beside the many far ones.
    const height = count > 0 ? Math.max(0.06, Math.sqrt(count / highest)) : 0;
    const joins = threshold === "above" ? from + width / 2 > value : from + width / 2 < value;
    const [x, across] = [from - min, 0.82 * width].map((length) => length / (max - min));
    return <rect class={joins ? "joins" : undefined} x={x} width={across} y={1 - height} height={height} />;
  };
  return (
    <div class="dial">
      <Slider label={label} name={label} min={min} max={max} step={step} value={value} onChange={onChange}>
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          {counts.map(bar)}
        </svg>
      </Slider>
      {exact}
      {unit}
    </div>
  );
}
