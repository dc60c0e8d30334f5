import type { Estimate } from "../../../wasm/src/experiment/index.ts";
import { DESIGNS, type Density } from "../../../wasm/src/experiment/index.ts";
import { ALGORITHM_INFO, type Algorithm, type RandomModel } from "../../../wasm/src/model/index.ts";

export const MODEL_NAMES: Record<RandomModel, string> = {
  er: "Erdős–Rényi",
  bipartite: "Random bipartite",
  geometric: "Random geometric",
  ba: "Barabási–Albert",
};

/** The Lab sets Coexist's own algorithms beside the paper's, and so always says which they are. */
export function algorithmLabel(algorithm: Algorithm): string {
  const { name, origin } = ALGORITHM_INFO[algorithm];
  return origin === "ours" ? `${name} (ours)` : name;
}

const PARAMETER_NAMES = { p: "edge probability p", radius: "radius r", m: "edges per new vertex m" } as const;

export function parameterName(model: RandomModel): string {
  return PARAMETER_NAMES[DESIGNS[model].parameter];
}

export function parameterSymbol(model: RandomModel): string {
  return DESIGNS[model].parameter[0];
}

const RULES: Record<RandomModel, Record<Density, string>> = {
  er: { sparse: "ln n / n", dense: "½" },
  bipartite: { sparse: "ln(n/2) / (n/2)", dense: "½" },
  geometric: { sparse: "1.2 √(ln n / πn)", dense: "½" },
  ba: { sparse: "5", dense: "n/2" },
};

/** "p = 0.1", "p = ln n / n". */
export function describeParameter(model: RandomModel, parameter: number | Density): string {
  return `${parameterSymbol(model)} = ${typeof parameter === "number" ? parameter : RULES[model][parameter]}`;
}

export function describeFamily({
  model,
  n,
  parameter,
}: {
  model: RandomModel;
  n: number;
  parameter: number;
}): string {
  return `${MODEL_NAMES[model]}, n = ${n}, ${describeParameter(model, parameter)}`;
}

export const MISSING = "–";

export function formatEstimate(estimate: Estimate | undefined, digits: number): string {
  if (!estimate) return MISSING;
  const { mean, standardError } = estimate;
  return mean.toFixed(digits) + (standardError === undefined ? "" : ` ± ${standardError.toFixed(digits)}`);
}

/** An engine's refusal as a sentence, with the way out that only the Lab has. */
export function describeFailure(where: string, message: string): string {
  const wayOut = message.includes("hopeless") ? ", or untick “Connected graphs only”" : "";
  return `${where}: ${message}${wayOut}.`;
}

export function describeUnproved(unproved: number, runs: number): string {
  const count = `${unproved.toLocaleString("en")} of ${runs.toLocaleString("en")}`;
  return `The optimum was not proved in ${count} runs. You can raise the work limit under “More”.`;
}
