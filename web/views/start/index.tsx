import { render, type VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { View } from "../../state/view.ts";
import { useInView } from "../../ui/in-view.ts";
import { useAnswers } from "./answers.ts";
import { AtScale } from "./at-scale.tsx";
import { Doors } from "./doors.tsx";
import { dareIn, Game } from "./game.ts";
import { Play } from "./play.tsx";
import { Scores } from "./scores.tsx";
import { Watch } from "./watch.tsx";
import "./start.css";
import "./steps.css";

function Story({ game }: { game: Game }): VNode {
  // The heading of the second step may show on the first screen, which is no reason to load the engine.
  const { visit, watch } = useInView(0.2);
  const answers = useAnswers(visit !== undefined || game.score.value > 0 || game.dare.value !== undefined);
  // The first step is painted before the others are made.
  const [whole, setWhole] = useState(false);
  useEffect(() => setWhole(true), []);
  return (
    <article class="opening-page">
      <Play game={game} best={answers?.best} />
      {whole && (
        <>
          <div ref={watch}>
            <Watch
              cascade={answers?.cascade}
              result={(survivors, finished) => <Scores {...{ game, answers, survivors, finished }} />}
            />
          </div>
          <AtScale />
          <Doors />
        </>
      )}
    </article>
  );
}

/** The opening page. Its figures come to rest by themselves when it is hidden, as they are then out of view. */
export function createView(host: HTMLElement): View {
  const game = new Game();
  let scrollTop = 0;
  render(<Story game={game} />, host);
  return {
    show(path: string): void {
      const dare = dareIn(path);
      host.scrollTop = dare === game.dare.value ? scrollTop : 0;
      game.dare.value = dare;
      // Screen readers start at the title, and the keys scroll the page.
      host.querySelector("h1")?.focus({ preventScroll: true });
    },
    hide(): void {
      scrollTop = host.scrollTop;
    },
  };
}
