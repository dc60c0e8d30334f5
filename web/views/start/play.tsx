import type { VNode } from "preact";
import { Figure } from "../../figures/figure.tsx";
import { Button } from "../../ui/controls.tsx";
import { Icon } from "../../ui/icon.tsx";
import type { Game } from "./game.ts";
import { Island } from "./island.ts";
import { goTo, headingId, StepHead } from "./step.tsx";
import { describeDare, describePosition } from "./words.ts";

/** The first screen: what the site is about, and the puzzle. */
export function Play({ game, best }: { game: Game; best: number | undefined }): VNode {
  const [on, clashes, free] = [game.on.value.length, game.clashes.value.length, game.free.value.length];
  const [dare, score] = [game.dare.value, game.score.value];
  const stuck = clashes === 0 && free === 0;
  const tone = clashes > 0 ? "conflict" : "survivor";
  const create = (host: HTMLElement): Island =>
    new Island(host, {
      name: "transmitters",
      label: "Map of transmitters. Arrow keys move, and Enter switches one on or off",
      masts: true,
      onPick: (vertex) => vertex !== undefined && game.toggle(vertex),
    });
  return (
    <section class="step play-step" aria-labelledby={headingId("Play")}>
      <div class="opening">
        <h1 tabIndex={-1}>Can competing species solve a puzzle?</h1>
        {dare === undefined ? (
          <p>Try it yourself. Then see how far species get by only fighting their neighbours.</p>
        ) : (
          <p class="dare" role="status">
            {describeDare(dare, score, best)}
          </p>
        )}
      </div>
      <StepHead step="Play" title="Switch on as many as you can">
        These are radio transmitters. Two that are joined by a line are too close, and cannot both be on.
      </StepHead>
      <div class={score === 0 ? "map untouched" : "map"}>
        <Figure class="picture" create={create} show={(island) => island.setPaint(game.paint)} />
        <p class={`corner-count ${tone}`} aria-hidden="true">
          <strong>{on}</strong> on
          {clashes > 0 ? ", but the red ones are too close" : stuck && ", and no room. Scroll down."}
        </p>
        <p class="keys-hint small">Arrow keys move. Enter switches on and off.</p>
      </div>
      <div class="progress-so-far">
        <p class={`tally ${tone}`} role="status">
          <span class="count">
            <strong>{on}</strong> on
          </span>{" "}
          <span>{describePosition({ on, clashes, free, best })}</span>
        </p>
        <div class="row">
          <Button class={stuck ? "primary" : "outlined"} onClick={() => goTo("Watch")}>
            Let the species try
            <Icon name="down" />
          </Button>
          <Button disabled={on === 0} onClick={() => game.clear()}>
            Switch all off
          </Button>
        </div>
      </div>
    </section>
  );
}
