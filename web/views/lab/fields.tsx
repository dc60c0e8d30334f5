// The controls that several studies share.

import type { VNode } from "preact";
import { familyDefaults, PAPER_ALGORITHMS } from "../../../wasm/src/experiment/index.ts";
import {
  ALGORITHM_INFO,
  ALGORITHMS,
  type Algorithm,
  RANDOM_MODELS,
  type RandomModel,
} from "../../../wasm/src/model/index.ts";
import { Checkbox, Dropdown } from "../../ui/controls.tsx";
import { capitalised } from "../../ui/format.ts";
import { type Form, Numbers } from "./form.tsx";
import { algorithmLabel, MODEL_NAMES, parameterName } from "./words.ts";

/** The paper's six first. `exact` is what the others are measured against. */
const OFFERED = [...new Set([...PAPER_ALGORITHMS, ...ALGORITHMS])].filter((each) => each !== "exact");
export const MODEL_CHOICES = RANDOM_MODELS.map((value) => ({ value, label: MODEL_NAMES[value] }));

type Of<Fields> = { form: Form<Fields> };

export function RunsAndSeed({ form, label }: Of<{ runs: number; seed: number }> & { label: string }): VNode {
  return (
    <div class="pair">
      <Numbers form={form} label={label} field="runs" />
      <Numbers form={form} label="Seed" field="seed" />
    </div>
  );
}

export function Effort({ form }: Of<{ effort: number }>): VNode {
  return (
    <details class="more">
      <summary>More</summary>
      <div class="fields">
        <Numbers
          form={form}
          label="Work limit for each proof (roughly in seconds)"
          field="effort"
          unit={1e9}
        />
      </div>
    </details>
  );
}

export function Connected({ form }: Of<{ connected: boolean }>): VNode {
  const onChange = (connected: boolean): void => form.change({ connected });
  return <Checkbox label="Connected graphs only" value={form.entered.connected} onChange={onChange} />;
}

export function Family({
  form,
}: Of<{ model: RandomModel; n: number; parameter: number; connected: boolean }>): VNode {
  const { model } = form.entered;
  return (
    <>
      <Dropdown
        label="Model"
        choices={MODEL_CHOICES}
        value={model}
        onChange={(to) => form.change(familyDefaults(to))}
      />
      <div class="pair">
        <Numbers form={form} label="Vertices n" field="n" />
        <Numbers form={form} label={capitalised(parameterName(model))} field="parameter" />
      </div>
      <Connected form={form} />
    </>
  );
}

export function Algorithms({ form }: Of<{ algorithms: readonly Algorithm[] }>): VNode {
  const { algorithms } = form.entered;
  const tick = (algorithm: Algorithm, ticked: boolean): void =>
    form.enter({
      algorithms: OFFERED.filter((each) => (each === algorithm ? ticked : algorithms.includes(each))),
    });
  return (
    <>
      <fieldset class="algorithms">
        <legend>Algorithms</legend>
        {OFFERED.map((algorithm) => (
          <div
            key={algorithm}
            class={ALGORITHM_INFO[algorithm].origin}
            title={ALGORITHM_INFO[algorithm].gloss}
          >
            <Checkbox
              label={algorithmLabel(algorithm)}
              value={algorithms.includes(algorithm)}
              onChange={(ticked) => tick(algorithm, ticked)}
            />
          </div>
        ))}
      </fieldset>
      {form.problem("algorithms")}
    </>
  );
}
