import type { ComponentChildren, ComponentProps, DOMAttributes, VNode } from "preact";
import { useCallback, useRef } from "preact/hooks";
import { Icon, type IconName } from "./icon.tsx";

export type ButtonProps = ComponentProps<"button">;

/** Classes: none for a quiet button, `outlined`, or `primary`. */
export function Button(props: ButtonProps): VNode {
  return <button type="button" {...props} />;
}

export function IconButton({
  icon,
  label,
  ...props
}: ButtonProps & { icon: IconName; label: string }): VNode {
  return (
    <Button class="icon-button" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </Button>
  );
}

/** It opens a popover, which keeps `aria-expanded` up to date. */
export function MenuButton({ label, open }: { label: string; open: (anchor: HTMLElement) => void }): VNode {
  return (
    <Button aria-expanded="false" onClick={(event) => open(event.currentTarget)}>
      {label}
      <Icon name="chevron" />
    </Button>
  );
}

interface Field<Value, Label = string> {
  label: Label;
  value: Value;
  onChange: (value: Value) => void;
}

export interface SliderProps extends Field<number, ComponentChildren> {
  /** For screen readers, where the label is only a symbol. */
  name?: string;
  min: number;
  max: number;
  step: number;
  format?: (value: number) => string;
  onKeyDown?: (event: KeyboardEvent) => void;
  /** Drawn on the track. */
  children?: ComponentChildren;
}

/** A finger that has moved sideways by this much is dragging a slider, not scrolling the page. */
const SIDEWAYS_PX = 4;

/** A slider's listeners. A browser moves the slider as soon as a finger lands on it, even if that goes on to scroll. */
function useScrollSafeInput(
  value: number,
  onChange: (value: number) => void,
): DOMAttributes<HTMLInputElement> {
  const finger = useRef<{ x: number; y: number; held?: number } | undefined>(undefined);
  function release(): void {
    const held = finger.current?.held;
    finger.current = undefined;
    if (held !== undefined) onChange(held);
  }
  return {
    onPointerDown({ pointerType, x, y }) {
      finger.current = pointerType === "touch" ? { x, y } : undefined;
    },
    onPointerMove({ x, y }) {
      const from = finger.current;
      if (from && Math.abs(x - from.x) > Math.max(SIDEWAYS_PX, Math.abs(y - from.y))) release();
    },
    onPointerUp: release,
    onPointerCancel({ currentTarget }) {
      if (finger.current) currentTarget.valueAsNumber = value;
      finger.current = undefined;
    },
    onInput({ currentTarget }) {
      if (finger.current) finger.current.held = currentTarget.valueAsNumber;
      else onChange(currentTarget.valueAsNumber);
    },
  };
}

export function Slider({
  label,
  name,
  value,
  format = String,
  onChange,
  children,
  ...input
}: SliderProps): VNode {
  const listeners = useScrollSafeInput(value, onChange);
  return (
    <label class="slider">
      <span>{label}</span>
      <span class="track">
        {children}
        <input
          type="range"
          {...input}
          value={value}
          aria-label={name}
          aria-valuetext={format(value)}
          style={{ "--filled": `${(100 * (value - input.min)) / (input.max - input.min)}%` }}
          {...listeners}
        />
      </span>
      <span class="readout" aria-hidden="true">
        {format(value)}
      </span>
    </label>
  );
}

export interface Choice<Value, Label = string> {
  value: Value;
  label: Label;
  /** For screen readers and the tooltip, where the label is only an icon. */
  name?: string;
}

/** A row of buttons of which one is pressed. */
export function Segmented<Value>(
  props: Field<Value> & { choices: readonly Choice<Value, ComponentChildren>[] },
): VNode {
  return (
    <div class="segmented" role="group" aria-label={props.label}>
      {props.choices.map(({ value, label, name }) => (
        <Button
          key={value}
          aria-label={name}
          title={name}
          aria-pressed={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

export function Dropdown<Value extends string | number>(
  props: Field<Value> & { choices: readonly Choice<Value>[] },
): VNode {
  return (
    <label class="field">
      <span>{props.label}</span>
      <select
        aria-label={props.label}
        value={props.value}
        onChange={(event) => props.onChange(props.choices[event.currentTarget.selectedIndex].value)}
      >
        {props.choices.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Checkbox({ label, value, onChange }: Field<boolean>): VNode {
  return (
    <label class="field">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{label}</span>
    </label>
  );
}

/** Calls back only with a number within the bounds, whole unless `step` says otherwise; else the browser objects. */
export function NumberField({
  label,
  value,
  onChange,
  ...bounds
}: Field<number> & { min?: number; max?: number; step?: number | "any" }): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="number"
        required
        {...bounds}
        ref={useFollowing(String(value))}
        onChange={({ currentTarget }) =>
          currentTarget.reportValidity() && onChange(currentTarget.valueAsNumber)
        }
      />
    </label>
  );
}

/** Sets an input only when `text` changes, so that drawing again does not wipe what is being typed. */
export function useFollowing(text: string): (input: { value: string } | null) => void {
  return useCallback(
    (input) => {
      if (input) input.value = text;
    },
    [text],
  );
}
