import { range } from "d3-array";
import type { VNode } from "preact";
import { Button } from "../../ui/controls.tsx";
import { onDemand } from "../../ui/on-demand.ts";
import type { Answers } from "./answers.ts";
import { dareLink, type Game } from "./game.ts";
import { goTo } from "./step.tsx";
import { describeOutcome } from "./words.ts";

async function showDare(score: number): Promise<void> {
  (await onDemand(import("./dare.tsx")))?.openDare(score, dareLink(score));
}

/** One dot for each transmitter. Without a `count` the dots are not final. */
function Score(props: { who: string; kind: string; dots: number; count?: number | string }): VNode {
  return (
    <div class={`score ${props.kind}`}>
      <dt>{props.who}</dt>
      <dd>
        <strong>{props.count ?? "…"}</strong>
        {range(props.dots).map((dot) => (
          <i key={dot} />
        ))}
      </dd>
    </div>
  );
}

interface ScoresProps {
  game: Game;
  answers: Answers | undefined;
  survivors: number;
  finished: boolean;
}

/** The visitor beside the species and the proved best. */
export function Scores({ game, answers, survivors, finished }: ScoresProps): VNode {
  const [score, dare, best] = [game.score.value, game.dare.value, answers?.best];
  const species = finished ? answers?.cascade.continuation.set.length : undefined;
  return (
    <div class="scores">
      <dl>
        <Score who="You" kind="by-hand" dots={score} count={score || "–"} />
        {dare !== undefined && dare <= (best ?? 0) && (
          <Score who="Your friend" kind="by-hand" dots={dare} count={dare} />
        )}
        <Score who="The species" kind="by-species" dots={species ?? survivors} count={species} />
        <Score who="Proved best" kind="by-proof" dots={best ?? 0} count={best} />
      </dl>
      <p class="outcome" role="status">
        {species !== undefined && best !== undefined ? (
          describeOutcome(score, species, best)
        ) : (
          <span class="muted">The species are still competing.</span>
        )}
      </p>
      <div class="row">
        {score > 0 && (
          <Button class="primary" onClick={() => showDare(score)}>
            Dare a friend
          </Button>
        )}
        {score !== best && (
          <Button class="outlined" onClick={() => goTo("Play")}>
            {score > 0 ? "Try again" : "Try it yourself"}
          </Button>
        )}
      </div>
    </div>
  );
}
