import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { DynamicsSettings } from "../../../../wasm/src/model/index.ts";
import type { Store } from "../../../state/store.ts";
import { Segmented, Slider, type SliderProps } from "../../../ui/controls.tsx";

const MODES = [
  { value: "shock", label: "Sudden shock" },
  { value: "slow", label: "Slow change" },
  { value: "both", label: "Side by side" },
] as const;

const USUAL_RATE = 0.01;

/** A slider over the logarithm of a value, which it rounds to two digits. */
function LogSlider({ min, max, value, format = String, onChange, ...slider }: SliderProps): VNode {
  const rounded = (exponent: number): number => Number((2 ** exponent).toPrecision(2));
  return (
    <Slider
      {...slider}
      min={Math.floor(Math.log2(min))}
      max={Math.ceil(Math.log2(max))}
      value={Math.log2(value)}
      format={(exponent) => format(rounded(exponent))}
      onChange={(exponent) => onChange(rounded(exponent))}
    />
  );
}

/** How τ is applied, and how fast the run is played. The scene counts time in `timeUnit`, as the engine does. */
export function SettingsRow({ store, timeUnit }: { store: Store; timeUnit: number }): VNode {
  const { dynamics } = store.scene;
  const { rampRate, sideBySide, speed } = dynamics;
  const lastRate = useRef(USUAL_RATE);
  if (rampRate > 0) lastRate.current = rampRate;
  const withSettings = (changes: Partial<DynamicsSettings>) => ({ dynamics: { ...dynamics, ...changes } });
  return (
    <div class="panel-controls flow-settings">
      <Segmented
        label="How τ is applied"
        choices={MODES}
        value={rampRate === 0 ? "shock" : sideBySide ? "both" : "slow"}
        onChange={(mode) =>
          store.edit(
            withSettings({ rampRate: mode === "shock" ? 0 : lastRate.current, sideBySide: mode === "both" }),
          )
        }
      />
      <LogSlider
        label="Speed"
        format={(times) => `${times}×`}
        min={0.25}
        max={16}
        step={1}
        value={speed}
        onChange={(to) => store.adjust(withSettings({ speed: to }))}
      />
      {rampRate > 0 && (
        <LogSlider
          label="τ rises by"
          min={0.001}
          max={0.5}
          step={0.25}
          value={rampRate}
          format={(rate) => String(Number((rate / timeUnit).toPrecision(2)))}
          onChange={(to) => store.edit(withSettings({ rampRate: to }), "rate")}
        />
      )}
    </div>
  );
}
