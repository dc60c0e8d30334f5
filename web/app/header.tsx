import type { VNode } from "preact";
import type { OnShow } from "../sharing/export/files.ts";
import { saver } from "../state/records/saver.ts";
import type { ViewName } from "../state/view.ts";
import { Button, IconButton, MenuButton } from "../ui/controls.tsx";
import { onDemand } from "../ui/on-demand.ts";
import { siteFile } from "../ui/site-files.ts";
import { answersToExport } from "../views/playground/exported.ts";
import type { Playground } from "../views/playground/playground.tsx";
import { HeaderMenu } from "./header-menu.tsx";
import { PresentButton } from "./presenter.tsx";
import { toggleTheme } from "./theme.ts";
import "./header.css";

export const VIEW_TITLES: Record<Exclude<ViewName, "start">, string> = {
  playground: "Playground",
  lessons: "Lessons",
  lab: "Lab",
  manual: "Manual",
};

export async function showHelp(): Promise<void> {
  (await onDemand(import("./help.tsx")))?.openHelp();
}

function onShow(playground: Playground): OnShow {
  const { store, drawing } = playground;
  // While a layout or a cascade is being worked out, its figure still shows the graph before.
  const isCurrent = (figure: HTMLElement): boolean =>
    figure.dataset.figure === "graph" ? drawing !== undefined : !figure.closest("[aria-busy=true]");
  const figures = [...document.querySelectorAll<HTMLElement>(".playground [data-figure]")];
  return {
    scene: store.scene,
    figures: figures.filter((figure) => figure.clientWidth > 0 && isCurrent(figure)),
    drawing,
    view: playground.pane.view,
    legend: playground.panel?.legend,
    ...answersToExport(playground),
    cascade: (signal) => playground.cascade(signal),
  };
}

interface HeaderProps {
  view: ViewName;
  /** A teacher can hide the ways to other views. */
  navigable: boolean;
  playground: () => Playground;
  addStep: () => void;
}

export function Header({ view, navigable, playground, addStep }: HeaderProps): VNode {
  async function showExamples(anchor: HTMLElement): Promise<void> {
    (await onDemand(import("../views/playground/examples/examples.tsx")))?.openExamples(
      anchor,
      playground().opener,
    );
  }
  async function showRecent(): Promise<void> {
    const loaded = await onDemand(import("./recent/recent.tsx"));
    if (saver.value) loaded?.openRecentWork(playground().store, saver.value);
  }
  async function showExports(anchor: HTMLElement): Promise<void> {
    (await onDemand(import("../sharing/export/menu.tsx")))?.openExportMenu(anchor, onShow(playground()));
  }
  async function share(): Promise<void> {
    (await onDemand(import("../sharing/dialog.tsx")))?.openShareDialog(playground().store.scene, addStep);
  }
  return (
    <header class="site-header">
      <a class="brand" href={navigable ? "#start" : undefined}>
        <img src={siteFile("icon.svg")} alt="" />
        Coexist
      </a>
      <HeaderMenu>
        <nav aria-label="Views" data-control="navigation">
          {Object.entries(VIEW_TITLES).map(([name, title]) => (
            <a href={`#${name}`} aria-current={name === view ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <div class="actions" data-control="files">
          <div class="replacing">
            <MenuButton label="Examples" open={showExamples} />
            <Button title="Open a graph file" onClick={() => playground().opener.chooseFile()}>
              Open
            </Button>
            {saver.value && (
              <Button aria-label="Recent work" title="The work saved in this browser" onClick={showRecent}>
                Recent
              </Button>
            )}
          </div>
          <MenuButton label="Export" open={showExports} />
          <Button class="outlined" onClick={share}>
            Share
          </Button>
        </div>
        <div class="extras">
          <PresentButton />
          <IconButton icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
          <IconButton icon="help" label="Help and keys" onClick={showHelp} />
        </div>
      </HeaderMenu>
    </header>
  );
}
