import { computed, effect, signal } from "@preact/signals";
import { render, type VNode } from "preact";
import type { Presentation, Scene } from "../../wasm/src/model/index.ts";
import { FullSiteLink } from "../sharing/full-site-link.tsx";
import type { Store } from "../state/store.ts";
import { presenting } from "../state/talk.ts";
import { type Site, VIEW_NAMES, type View, type ViewName } from "../state/view.ts";
import { setAttributes } from "../ui/dom.ts";
import { onDemand } from "../ui/on-demand.ts";
import { embedded } from "../ui/on-screen.ts";
import { Playground } from "../views/playground/playground.tsx";
import { Header, showHelp, VIEW_TITLES } from "./header.tsx";
import { holdTyping, listenForKeys } from "./keys.ts";
import { currentRoute } from "./route.ts";
import type { Talks } from "./talk/talk.tsx";
import "./app.css";

const LOADERS = {
  start: () => import("../views/start/index.tsx"),
  lessons: () => import("../views/lessons/index.tsx"),
  lab: () => import("../views/lab/index.tsx"),
  manual: () => import("../views/manual/index.tsx"),
};

/** The page: its header, and the view that the address asks for. */
export class App implements Site {
  /** Settles when the first view is in the page. */
  readonly firstShown: Promise<void>;
  private readonly route = signal(currentRoute().name);
  private readonly hosts = {} as Record<ViewName, HTMLElement>;
  private readonly views: Partial<Record<ViewName, Promise<View | undefined>>> = {};
  private readonly playground: Playground;
  private readonly talks = signal<Talks>();
  private loadingTalks?: Promise<Talks | undefined>;
  /** Until the code for talks has come, the playground could give away the answer to a question. */
  private readonly awaitsTalks = computed(() => this.store.scene.step !== undefined && !this.talks.value);
  private readonly navigable = computed(
    () => this.view !== "playground" || !this.store.scene.presentation.hidden.includes("navigation"),
  );
  private showing?: View;

  constructor(readonly store: Store) {
    const page = Object.assign(document.createElement("div"), { className: "page" });
    document.body.prepend(page);
    render(<this.Page />, page);
    this.playground = new Playground(this.hosts.playground, store);
    this.views.playground = Promise.resolve(this.playground);
    effect(() => this.describe());
    effect(() => void (store.scene.talk && this.loadTalks()));
    listenForKeys({
      playground: this.playground,
      speaker: () => this.talks.value?.speaker,
      addStep: this.addStep,
      showHelp,
    });
    window.addEventListener("hashchange", () => this.follow());
    this.firstShown = this.follow();
  }

  get view(): ViewName {
    return this.route.value;
  }

  openScene(scene: Scene): void {
    const { talk } = this.store.scene;
    this.store.open({ ...(talk && { talk }), ...scene }, { borrowed: true });
    if (this.view === "playground") return;
    history.pushState(null, "", `${location.pathname}#playground`);
    window.dispatchEvent(new HashChangeEvent("hashchange"));
  }

  private readonly addStep = async (): Promise<void> => {
    const typed = holdTyping();
    const talks = await this.loadTalks();
    if (talks) talks.add(typed);
    else typed();
  };

  private loadTalks(): Promise<Talks | undefined> {
    this.loadingTalks ??= onDemand(import("./talk/talk.tsx")).then((loaded) => {
      this.talks.value = loaded && new loaded.Talks(this.playground);
      return this.talks.value;
    });
    return this.loadingTalks;
  }

  private readonly Page = (): VNode => {
    const talks = this.talks.value;
    return (
      <>
        <Header
          view={this.view}
          navigable={this.navigable.value}
          playground={() => this.playground}
          addStep={this.addStep}
        />
        {talks && <talks.Bar />}
        <main>
          {talks && <talks.Editor />}
          {VIEW_NAMES.map((name) => (
            <div
              key={name}
              class="view"
              hidden={name !== this.view || (name === "playground" && this.awaitsTalks.value)}
              ref={(host) => {
                this.hosts[name] ??= host as HTMLElement;
              }}
            />
          ))}
        </main>
        <FullSiteLink site={this} />
      </>
    );
  };

  private async follow(): Promise<void> {
    const { name, path } = currentRoute();
    if (name !== this.view) {
      this.showing?.hide();
      this.showing = undefined;
      window.scrollTo(0, 0);
    }
    this.route.value = name;
    document.title = name === "playground" || name === "start" ? "Coexist" : `${VIEW_TITLES[name]} · Coexist`;
    if (name !== "playground") {
      this.views[name] ??= onDemand(LOADERS[name]()).then((loaded) =>
        loaded?.createView(this.hosts[name], this),
      );
    }
    const view = await this.views[name];
    if (this.view !== name) return;
    this.showing = view;
    view?.show(path);
    if (name === "playground" && path === "open") this.askForTable();
  }

  private async askForTable(): Promise<void> {
    // Back and a reload should not ask again.
    history.replaceState(history.state, "", "#playground");
    (await onDemand(import("../views/playground/open/own-table.tsx")))?.askForTable(this.playground.opener);
  }

  /** The style sheets hide what a presentation leaves out. Only the playground has one. */
  private describe(): void {
    const {
      chrome = "full",
      hidden = [],
      locked = false,
    }: Partial<Presentation> = this.view === "playground" ? this.store.scene.presentation : {};
    setAttributes(document.documentElement, {
      "data-view": this.view,
      "data-chrome": chrome,
      "data-hidden": hidden.join(" "),
      "data-locked": locked,
      "data-embedded": embedded,
      "data-presenter": presenting.value,
    });
  }
}
