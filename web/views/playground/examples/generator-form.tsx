import { minIndex, range } from "d3-array";
import type { VNode } from "preact";
import {
  DEFAULT_SEED,
  MAX_SEED,
  MODELS,
  type Model,
  RANDOM_MODELS,
  type Recipe,
} from "../../../../wasm/src/model/index.ts";
import { Button, Checkbox, Dropdown, NumberField, Slider, useFollowing } from "../../../ui/controls.tsx";
import { anotherSeed } from "../../../ui/numbers.ts";

interface Parameter {
  key: "n" | "m" | "distance" | "p" | "radius";
  label: string;
  /** The slider's stops. Any other value can be typed. */
  stops: readonly number[];
  /** Without one, the engine chooses. */
  usual?: number;
}

const SIZES = [...range(2, 31), 35, 40, 50, 60, 80, 100, 150, 200, 300, 500, 1000, 2000, 5000];
const CHANCES = [0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.07, ...range(2, 21).map((i) => i / 20)];
const RADII = range(1, 51).map((i) => i / 100);

const vertices = (usual: number, most: number = Infinity): Parameter => ({
  key: "n",
  label: "Vertices",
  stops: SIZES.filter((size) => size <= most),
  usual,
});
const upTo = (key: Parameter["key"], label: string, most: number, usual?: number): Parameter => ({
  key,
  label,
  stops: range(1, most + 1),
  usual,
});
const CHANCE: Parameter = { key: "p", label: "Edge probability", stops: CHANCES };

const FAMILIES: Record<Model, [title: string, ...parameters: Parameter[]]> = {
  er: ["Random (Erdős–Rényi)", vertices(40), CHANCE],
  bipartite: ["Random bipartite", vertices(40), CHANCE],
  geometric: ["Random geometric", vertices(60), { key: "radius", label: "Radius", stops: RADII }],
  ba: ["Hubs (Barabási–Albert)", vertices(60), upTo("m", "New edges", 10, 2)],
  path: ["Path", vertices(9, 200)],
  cycle: ["Cycle", { ...vertices(12), stops: SIZES.filter((size) => size >= 3 && size <= 200) }],
  star: ["Star", vertices(8, 200)],
  complete: ["Complete graph", vertices(6, 100)],
  "complete-bipartite": ["Complete bipartite", upTo("n", "One side", 20, 3), upTo("m", "Other side", 20, 5)],
  grid: ["Grid", upTo("n", "Rows", 70, 6), upTo("m", "Columns", 70, 8)],
  tree: ["Tree", vertices(30), upTo("m", "Children", 6)],
  hypercube: ["Hypercube", upTo("n", "Dimensions", 10, 4)],
  petersen: ["Petersen graph"],
  queens: ["Queens", upTo("n", "Board size", 12, 5)],
  hamming: ["Hamming graph", upTo("n", "Bits", 8, 4), upTo("distance", "Distance", 8, 2)],
  johnson: [
    "Johnson graph",
    upTo("n", "Bits", 12, 6),
    upTo("m", "Ones", 4, 2),
    upTo("distance", "Distance", 8, 4),
  ],
};

export function usualRecipe(model: Model): Recipe {
  const [, ...parameters] = FAMILIES[model];
  return {
    model,
    ...Object.fromEntries(parameters.flatMap(({ key, usual }) => (usual ? [[key, usual]] : []))),
  };
}

/** A slider over the usual values, and a box for any other. An empty box leaves the choice to the engine. */
function ParameterRow(props: {
  parameter: Parameter;
  value?: number;
  onChange: (value?: number) => void;
}): VNode {
  const { value, onChange } = props;
  const { key, label, stops, usual } = props.parameter;
  return (
    <div class="parameter">
      <Slider
        label={label}
        min={0}
        max={stops.length - 1}
        step={1}
        value={value === undefined ? 0 : minIndex(stops, (stop) => Math.abs(stop - value))}
        format={(index) => String(stops[index])}
        onChange={(index) => onChange(stops[index])}
      />
      <input
        type="number"
        min={0}
        step={key === "p" || key === "radius" ? "any" : 1}
        required={usual !== undefined}
        placeholder="auto"
        aria-label={`${label}, exactly`}
        ref={useFollowing(String(value ?? ""))}
        onChange={({ currentTarget: box }) =>
          box.reportValidity() && onChange(box.value === "" ? undefined : box.valueAsNumber)
        }
      />
    </div>
  );
}

/** A model, its parameters and a seed. Every change makes the graph at once. */
export function GeneratorForm({
  recipe,
  onChange,
}: {
  recipe: Recipe;
  onChange: (title: string, recipe: Recipe) => void;
}): VNode {
  const { model, seed = DEFAULT_SEED } = recipe;
  const [title, ...parameters] = FAMILIES[model];
  const random = (RANDOM_MODELS as readonly Model[]).includes(model);
  function change(changes: Partial<Recipe>): void {
    const given = Object.entries({ ...recipe, ...changes }).filter(([, value]) => value !== undefined);
    onChange(title, Object.fromEntries(given) as unknown as Recipe);
  }
  return (
    <div class="generator">
      <div class="row">
        <Dropdown
          label="Model"
          choices={MODELS.map((value) => ({ value, label: FAMILIES[value][0] }))}
          value={model}
          onChange={(chosen) => onChange(FAMILIES[chosen][0], usualRecipe(chosen))}
        />
        <Button class="primary" onClick={() => change({})}>
          Make it
        </Button>
      </div>
      {parameters.map((parameter) => (
        <ParameterRow
          key={model + parameter.key}
          parameter={parameter}
          value={recipe[parameter.key]}
          onChange={(value) => change({ [parameter.key]: value })}
        />
      ))}
      {(random || model === "tree") && (
        <div class="row">
          <NumberField
            label="Seed"
            min={0}
            max={MAX_SEED}
            value={seed}
            onChange={(to) => change({ seed: to })}
          />
          <Button class="outlined" onClick={() => change({ seed: anotherSeed(seed) })}>
            New seed
          </Button>
          {random && (
            <Checkbox
              label="Connected"
              value={Boolean(recipe.connected)}
              onChange={(on) => change({ connected: on || undefined })}
            />
          )}
        </div>
      )}
    </div>
  );
}
