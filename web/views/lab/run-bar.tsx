import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { describeTimeLeft } from "../../../wasm/src/experiment/index.ts";
import { POOL } from "../../engine/pool.ts";
import { Button } from "../../ui/controls.tsx";
import { capitalised, counted, formatSeconds } from "../../ui/format.ts";
import { announce } from "../../ui/notices.tsx";
import type { Run } from "./run.ts";
import "./run-bar.css";

/** A run's progress and the time left, with Pause and Cancel. */
export function RunBar({ run }: { run: Run }): VNode {
  run.follow();
  const state = run.state.value;
  const progress = run.campaign?.progress;
  const underWay = state === "running" || state === "paused";
  const status = {
    running: capitalised(describeTimeLeft(progress?.secondsLeft)),
    paused: "Paused",
    waiting: "Paused",
    cancelled: "Cancelled. The finished runs are shown.",
    done: `Done in ${formatSeconds(run.seconds)} on ${counted(POOL.length, "worker")}`,
    failed: "Some runs failed.",
  }[state];
  const [label, press] =
    state === "running"
      ? ["Pause", () => run.halt("paused")]
      : state === "paused"
        ? ["Resume", () => run.proceed()]
        : ["Start again", run.startAgain];

  const bar = useRef<HTMLDivElement>(null);
  const hadFocus = bar.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (state === "running" || state === "waiting") return;
    announce(status);
    // The button that was pressed may have gone.
    if (!underWay && hadFocus) bar.current?.querySelector<HTMLElement>(":not([hidden])")?.focus();
  }, [state]);

  return (
    <div class={underWay ? "run-bar under-way" : "run-bar"} ref={bar}>
      <Button class="outlined" hidden={state === "done"} onClick={press}>
        {label}
      </Button>
      <Button class="outlined" hidden={!underWay} onClick={() => run.halt("cancelled")}>
        Cancel
      </Button>
      {underWay && <progress max={1} value={progress?.fraction} aria-label="Progress" />}
      <span class="status" tabindex={-1}>
        {status}
      </span>
    </div>
  );
}
