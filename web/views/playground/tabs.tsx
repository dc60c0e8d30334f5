import type { VNode } from "preact";
import type { Panel } from "../../../wasm/src/model/index.ts";
import type { Store } from "../../state/store.ts";
import { Button } from "../../ui/controls.tsx";
import { capitalised } from "../../ui/format.ts";
import "./tabs.css";

/** The comparison of algorithms has no tab: it lies one step inside the Answer panel. */
export const TABS: readonly Panel[] = ["continuation", "dynamics", "landscape", "answer"];

export function Tabs({ store }: { store: Store }): VNode {
  const at = TABS.indexOf(store.scene.panel === "compare" ? "answer" : store.scene.panel);
  function walk(event: KeyboardEvent): void {
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const tab = [...(event.currentTarget as Element).querySelectorAll("button")].at(next % TABS.length);
    tab?.focus();
    tab?.click();
  }
  return (
    <div role="tablist" aria-label="Panels" data-control="tabs" onKeyDown={walk}>
      {TABS.map((panel, place) => (
        <Button
          key={panel}
          role="tab"
          aria-controls="panel"
          aria-selected={place === at}
          tabIndex={place === at ? 0 : -1}
          onClick={() => store.adjust({ panel })}
        >
          {capitalised(panel)}
        </Button>
      ))}
    </div>
  );
}
