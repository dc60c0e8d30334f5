import { type AnswerTask, type KnownAnswer, type Scene, ties } from "../../../../wasm/src/model/index.ts";
import { counted, formatCount, givenPins, shortened } from "../../../ui/format.ts";

export type Noun = NonNullable<Scene["reading"]>["noun"];

export function nounOf({ reading }: Pick<Scene, "reading">): Noun {
  return reading?.noun ?? { one: "vertex", many: "vertices" };
}

/** Such as "Keep 91 of 500 places". */
export function headlineOf(
  { graph, problem, goal }: AnswerTask,
  noun: Noun,
  { set = [], groupOf, score }: KnownAnswer,
): string {
  if (groupOf) {
    const placed = groupOf.reduce((sum, group) => sum + Number(group >= 0), 0);
    return `Put ${counted(placed, noun.one, noun.many)} in ${counted(score, "group")}`;
  }
  const share = `${formatCount(set.length)} of ${counted(graph.vertexCount, noun.one, noun.many)}`;
  const weight = graph.weights ? `, with a total weight of ${formatCount(score)}` : "";
  if (goal?.count || problem === "independent-set") return `Keep ${share}${weight}`;
  return `${problem === "clique" ? "A clique" : "A cover"} of ${share}${weight}`;
}

function describeSpread(task: AnswerTask, { within, measure, optimal }: KnownAnswer): string {
  if (within === undefined) return "No two of them are compared with each other.";
  const value = formatCount(Number(within.toPrecision(5)));
  const closest =
    measure === "value"
      ? `The two that are most alike have the value ${value}.`
      : `The closest two are ${value}${measure === "km" ? " km" : ""} apart.`;
  const better = measure === "value" ? "less alike" : "further apart";
  return `${closest} ${optimal ? `No choice${givenPins(task)} is ${better}.` : `A choice that is ${better} may exist.`}`;
}

function describeBound(task: AnswerTask, { score, bound, optimal }: KnownAnswer): string {
  const { graph, problem } = task;
  const [more, less] = graph.weights ? ["heavier", "lighter"] : ["larger", "smaller"];
  const better = `${problem === "vertex-cover" ? less : more} choice`;
  if (optimal || ties(score, bound)) return `No ${better} exists${givenPins(task)}.`;
  if (bound === undefined) return `A ${better} may exist.`;
  const limit = `${problem === "vertex-cover" ? "below" : "above"} ${formatCount(bound)}`;
  return `A ${better} may exist, but none ${limit}${givenPins(task)}.`;
}

/** How good the answer is. It claims no more than has been proved. */
export function qualityOf(task: AnswerTask, answer: KnownAnswer): string {
  const { optimal, bound, preferred, groupOf } = answer;
  if (groupOf)
    return optimal ? "Fewer groups are not possible." : `Fewer may be possible, but no fewer than ${bound}.`;
  const { count, prefer } = task.goal ?? {};
  const first = count ? describeSpread(task, answer) : describeBound(task, answer);
  if (!prefer || preferred === undefined) return first;
  const total = `Its total of “${shortened(prefer.column, 40)}” is ${formatCount(preferred)}`;
  const end = prefer.low ? "lowest" : "highest";
  return `${first} ${total}, the ${end} ${optimal ? "of all equally good choices" : "that has been found"}.`;
}
