import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { openDialog } from "../ui/dialog.tsx";
import { ManualLink } from "../ui/manual-link.tsx";
import { Paper } from "../ui/paper.tsx";
import { siteFile } from "../ui/site-files.ts";
import { COMMANDS, type CommandGroup } from "./commands.ts";
import { HowToCite } from "./how-to-cite.tsx";
import { isStored } from "./offline/stored.ts";
import "./help.css";

const KEY_CAPS: Record<string, string> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  PageUp: "PgUp",
  PageDown: "PgDn",
  Escape: "Esc",
  "-": "−",
};

/** Of a command's keys with Shift or Ctrl, the first few stand for the rest. */
function capsOf(keys: string): string[] {
  if (keys.startsWith("Shift+Arrow")) return ["Shift+arrows"];
  return keys.split(" ", keys.includes("Ctrl") ? 2 : undefined).map((key) => KEY_CAPS[key] ?? key);
}

function KeyList({ title, commands }: CommandGroup): VNode {
  return (
    <div>
      <h3>{title}</h3>
      <dl>
        {commands.map(
          ({ keys, does }) =>
            does && (
              <>
                <dt>
                  {capsOf(keys).map((cap) => (
                    <kbd>{cap}</kbd>
                  ))}
                </dt>
                <dd>{does}</dd>
              </>
            ),
        )}
      </dl>
    </div>
  );
}

export function openHelp(): void {
  if (document.querySelector(".help")) return;
  const offline = signal("");
  isStored().then((stored) => {
    if (stored) offline.value = "The site is stored here and works offline. ";
  });
  openDialog("Help and keys", () => (
    <div class="help">
      <p>
        Every vertex is a species, and an edge makes two of them rivals. As the competition τ rises, species
        die out until no two survivors are rivals: they form an independent set, and usually a large one.
      </p>
      <p>
        <ManualLink to="">The manual</ManualLink> explains{" "}
        <ManualLink to="playground/editing">editing a graph</ManualLink>,{" "}
        <ManualLink to="playground/continuation">the diagram</ManualLink>,{" "}
        <ManualLink to="data/in-the-page">opening your own table</ManualLink>,{" "}
        <ManualLink to="algorithms">the algorithms</ManualLink>,{" "}
        <ManualLink to="sharing/exporting">exporting</ManualLink> and{" "}
        <ManualLink to="talks/making-one">making a talk</ManualLink>.
      </p>
      <HowToCite />
      <div class="key-lists">
        {COMMANDS.toReversed().map((group) => (
          <KeyList {...group} />
        ))}
      </div>
      <p class="muted small">
        Looking and picking never change the graph: press Edit for that. While editing, double-click the
        background to add a vertex or a vertex to rename it, and drag with Shift to add an edge. Scroll or
        pinch to zoom the graph or the diagram. Drop or paste a graph file or a link anywhere to open it.
      </p>
      <p class="muted small">
        The method is from <Paper />. Everything runs on this device: your graphs are sent nowhere. {offline}
        <a href={siteFile("licences.txt")} target="_blank" rel="noopener">
          Licences
        </a>
      </p>
    </div>
  ));
}
