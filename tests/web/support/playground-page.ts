import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";
import { type Spot, spotIn } from "./gestures.ts";

/** The playground as a person sees and handles it. */
export class PlaygroundPage {
  readonly graph: Locator;
  /** The graph's title and size. */
  readonly title: Locator;
  readonly result: Locator;
  readonly sentence: Locator;
  readonly tau: Locator;
  readonly notices: Locator;
  /** What screen readers were last told. */
  readonly announcement: Locator;

  constructor(readonly page: Page) {
    this.graph = this.figure("graph");
    this.title = page.locator(".playground .graph-title");
    this.result = page.locator(".playground .result");
    this.sentence = page.locator(".playground .sentence");
    this.tau = page.getByRole("slider", { name: "Competition τ" });
    this.notices = page.getByRole("region", { name: "Messages" });
    this.announcement = page.locator("[data-announcer]");
  }

  figure(name: string): Locator {
    return this.page.locator(`.playground [data-figure="${name}"]`);
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  vertex(name: string): Locator {
    return this.graph.locator(`[data-vertex=${JSON.stringify(name)}]`);
  }

  /** The middle of a vertex on the screen. */
  spotOf(name: string): Promise<Spot> {
    return spotIn(this.vertex(name).locator(".ring"));
  }

  async clickVertex(name: string): Promise<void> {
    const { x, y } = await this.spotOf(name);
    await this.page.mouse.click(x, y);
  }

  /** The names of the vertices drawn in a tone such as `survivor`. */
  namesIn(tone: string): Promise<(string | null)[]> {
    return this.graph
      .locator(`.vertex.${tone}`)
      .evaluateAll((marks) => marks.map((mark) => mark.getAttribute("data-vertex")));
  }

  expectNames(tone: string, names: string[]): Promise<void> {
    return expect.poll(() => this.namesIn(tone), { intervals: [20, 50, 100] }).toEqual(names);
  }

  /** Enters the editing mode, in which the tools, the weights and the pins are to be had. */
  async edit(tool?: "Draw" | "Erase"): Promise<void> {
    await this.button("Edit").click();
    if (tool) await this.button(tool).click();
  }

  expectMode(mode: "looking" | "picking" | "editing"): Promise<void> {
    return expect(this.page.locator(".playground")).toHaveAttribute("data-mode", mode);
  }

  async showPanel(name: "Continuation" | "Dynamics" | "Landscape" | "Answer" | "Compare"): Promise<void> {
    await this.page.getByRole("tab", { name: name === "Compare" ? "Answer" : name }).click();
    if (name === "Compare") await this.button("Compare algorithms").click();
  }

  /** On a phone, brings out the header's links and buttons. */
  async unfoldMenu(): Promise<void> {
    await this.page.getByRole("banner").waitFor();
    const folded = this.page.getByRole("button", { name: "Menu", exact: true, expanded: false });
    if (await folded.isVisible()) await folded.click();
  }

  async openExample(title: string): Promise<void> {
    await this.unfoldMenu();
    await this.page.getByRole("banner").getByRole("button", { name: "Examples" }).first().click();
    await this.page.locator(".gallery").getByRole("button", { name: title }).click();
  }

  /** The text of the file that a choice of the Export menu gives. */
  async exported(choice: string): Promise<string> {
    await this.button("Export").click();
    const arriving = this.page.waitForEvent("download");
    await this.page.locator(".export").getByRole("button", { name: choice }).click();
    return readFile(await (await arriving).path(), "utf8");
  }

  /** Opens a file through the Open button. It does not wait for the graph. */
  async openFile(name: string, content: string | Buffer): Promise<void> {
    await this.unfoldMenu();
    const chooser = this.page.waitForEvent("filechooser");
    await this.button("Open").click();
    await (await chooser).setFiles({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    });
  }
}
