import pages from "virtual:manual";
import { render, type VNode } from "preact";
import type { View } from "../../state/view.ts";
import { onDemand } from "../../ui/on-demand.ts";
import { Contents, Hits, Outline } from "./contents.tsx";
import type { ManualPage } from "./page.ts";
import { searchOf } from "./search.ts";
import "./manual.css";

/** The typesetter is large, and few pages need it. */
async function typesetFormulas(host: HTMLElement): Promise<void> {
  const places = host.querySelectorAll<HTMLElement>("[data-maths]");
  const loaded = places.length > 0 && (await onDemand(import("../../ui/formula.tsx")));
  if (!loaded) return;
  for (const place of places) {
    const { maths } = place.dataset;
    if (!maths) continue;
    const tex = place.textContent ?? "";
    delete place.dataset.maths;
    place.className = `${maths}-maths`;
    place.replaceChildren();
    render(<loaded.Formula tex={tex} display={maths === "display"} />, place);
  }
}

function Text({ page }: { page: ManualPage }): VNode {
  // The build made this HTML from the project's own docs.
  return <article class="text" dangerouslySetInnerHTML={{ __html: page.html }} />;
}

/** The pages of docs/ with a search. The path is a page's name and, after a slash, a section's. */
export function createView(host: HTMLElement): View {
  let search: ReturnType<typeof searchOf> | undefined;
  let [path, query] = ["", ""];

  function find(text: string): void {
    query = text;
    draw();
    host.scrollTop = 0;
  }

  /** A link to the address that is already open changes no route. */
  function onClick({ target }: MouseEvent): void {
    if ((target as Element).closest("a")?.href === location.href) show(path);
  }

  function draw(): Promise<void> {
    const [name] = path.split("/");
    const page = pages.find((other) => other.name === name);
    const searching = query.trim() !== "";
    if (searching) search ??= searchOf(pages);
    const hits = searching ? search?.(query) : undefined;
    document.title = `${page?.title ?? "Manual"} · Coexist`;
    render(
      <div class="manual">
        <div class="manual-side">
          <div class="manual-search" role="search">
            <a class="to-contents" href="#manual">
              Contents
            </a>
            <input
              type="search"
              aria-label="Search the manual"
              placeholder="Search the manual"
              value={query}
              onInput={(event) => find(event.currentTarget.value)}
              onKeyDown={({ key }) =>
                key === "Enter" && hits && host.querySelector<HTMLElement>(".entries a")?.focus()
              }
            />
          </div>
          <Outline open={page} />
        </div>
        {hits ? (
          <Hits {...{ query, hits }} />
        ) : page ? (
          <Text key={name} page={page} />
        ) : (
          <Contents missing={name} />
        )}
      </div>,
      host,
    );
    return typesetFormulas(host);
  }

  function goToSection(): void {
    const [, section = ""] = path.split("/");
    const heading = host.querySelector<HTMLElement>(`[data-section="${section}"]`);
    if (heading) heading.scrollIntoView();
    else host.scrollTop = 0;
    (heading ?? host.querySelector("h1"))?.focus({ preventScroll: true });
  }

  function show(to: string): void {
    [path, query] = [to, ""];
    const drawn = draw();
    goToSection();
    // Formulas above the section move it.
    if (to.includes("/")) drawn.then(() => path === to && query === "" && goToSection());
  }

  host.addEventListener("click", onClick);
  return { show, hide(): void {} };
}
