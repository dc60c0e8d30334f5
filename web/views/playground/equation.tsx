import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Graph, vertexName } from "../../../wasm/src/model/index.ts";
import { endsAt } from "../../figures/graph/edits.ts";
import type { Paint } from "../../figures/graph/paint.ts";
import { formatCompact, formatTau, shortened } from "../../ui/format.ts";
import "./equation.css";

const MOST_TERMS = 6;

interface EquationProps {
  graph: Graph;
  tau: number;
  /** Its own terms are then written out, each in its species' colour. */
  selected: number | undefined;
  paint: Paint | undefined;
  /** Each edge has a competition of its own. */
  overlap?: boolean;
}

function symbol(letter: string, index: string, tone?: string): VNode {
  return (
    <var class={tone}>
      {letter}
      <sub>{index}</sub>
    </var>
  );
}

function growth(x: VNode, rate: ComponentChildren, pressure: ComponentChildren): VNode {
  return (
    <>
      d{x}/d<var>t</var> = {x} ({rate} − {x}
      {pressure})
    </>
  );
}

/** The model at the present τ: for any species, or for the selected one. */
export function Equation({ graph, tau, selected, paint, overlap }: EquationProps): VNode {
  const ends = useMemo(() => (selected === undefined ? [] : endsAt(graph, selected)), [graph, selected]);
  const graded = overlap && tau < 1;
  const strength = <strong>{formatTau(tau)}</strong>;

  function general(): VNode {
    const rivals = (
      <>
        Σ
        <sub>
          rivals <var>j</var>
        </sub>{" "}
      </>
    );
    const pressure = graded ? (
      <>
        {rivals}τ<sup>1 − overlap</sup>{" "}
      </>
    ) : (
      <>τ {rivals}</>
    );
    return (
      <>
        {growth(symbol("x", "i"), graph.weights ? symbol("r", "i") : 1, [" − ", pressure, symbol("x", "j")])}
        {", "}
        <span class="where">
          {graph.weights && (
            <>
              <var>r</var> = √weight,{" "}
            </>
          )}
          τ = {strength}
        </span>
      </>
    );
  }

  function own(vertex: number): VNode {
    const x = (of: number): VNode => symbol("x", shortened(vertexName(graph, of), 10), paint?.tone(of));
    const weight = graph.weights?.[vertex] ?? 1;
    if (weight <= 0) return <>{x(vertex)} = 0, because its weight is not positive</>;
    const terms = ends
      .slice(0, MOST_TERMS)
      .map((end, place) => [
        place > 0 && " + ",
        graded && <strong>{paint?.strength?.(end >> 1).toFixed(2)} </strong>,
        x(graph.edges[end ^ 1]),
      ]);
    const more = ends.length > MOST_TERMS && ` + ${ends.length - MOST_TERMS} more`;
    const rivals = ends.length > 1 ? ["(", terms, more, ")"] : terms;
    const pressure = ends.length > 0 && [" − ", !graded && [strength, " "], rivals];
    return growth(x(vertex), weight === 1 ? 1 : `√${formatCompact(weight)}`, pressure);
  }
  return <p class="equation">{selected === undefined ? general() : own(selected)}</p>;
}
