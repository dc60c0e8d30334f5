import type { VNode } from "preact";
import { presenting } from "../state/talk.ts";
import { IconButton } from "../ui/controls.tsx";
import { dismissNotice, notify } from "../ui/notices.tsx";
import "./presenter.css";

const TOPIC = "presenting";

export function present(on: boolean): void {
  const root = document.documentElement;
  presenting.value = on;
  if (!on) {
    dismissNotice(TOPIC);
    if (document.fullscreenElement) document.exitFullscreen();
    return;
  }
  // Otherwise Space would press the button again.
  document.querySelector<HTMLElement>("[data-presents]:focus")?.blur();
  // An iPhone has no full screen and a frame may be denied it. The large type is of use all the same.
  root.requestFullscreen?.().catch(() => {});
  root.onfullscreenchange = () => document.fullscreenElement || present(false);
  const what = document.querySelector(".talk-bar .talk-caption") ? "talk" : "events";
  const steps = root.dataset.view === "playground" ? `A clicker or ← → steps through the ${what}. ` : "";
  notify({ text: `${steps}Esc leaves.`, topic: TOPIC });
}

export function PresentButton(): VNode {
  return (
    <IconButton
      icon="present"
      label="Present"
      title="Present: full screen, large type (P)"
      aria-pressed={presenting.value}
      data-presents
      onClick={() => present(!presenting.value)}
    />
  );
}
