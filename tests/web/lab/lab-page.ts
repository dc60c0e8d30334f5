import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Setup } from "../../../wasm/src/experiment/setup.ts";
import { encodeSetup } from "../../../wasm/src/experiment/setup-link.ts";
import { csvRows } from "../support/csv.ts";

/** The Lab as a person sees and handles it. */
export class LabPage {
  readonly study: Locator;
  readonly status: Locator;
  readonly notes: Locator;
  readonly figure: Locator;

  constructor(readonly page: Page) {
    this.study = page.locator(".study:visible");
    this.status = this.study.locator(".status");
    this.notes = this.study.getByRole("list", { name: "Notes" });
    this.figure = this.study.locator("[data-figure]");
  }

  async open(setup: Setup): Promise<void> {
    await this.page.goto(`./#lab/${encodeSetup(setup)}`);
  }

  finished(): Promise<void> {
    return expect(this.status).toContainText("Done in", { timeout: 60_000 });
  }

  button(name: string | RegExp): Locator {
    return this.page.locator(".lab").getByRole("button", { name, exact: true });
  }

  async type(label: string, text: string): Promise<void> {
    const box = this.study.getByRole("textbox", { name: label });
    await box.fill(text);
    await box.press("Enter");
  }

  /** The cells of the table's row that begins with these words. */
  cells(name: string): Locator {
    const heading = this.page.getByRole("rowheader", { name, exact: true });
    return this.study.getByRole("row").filter({ has: heading }).getByRole("cell");
  }

  async download(format: string): Promise<string> {
    await this.button("Export").click();
    const arriving = this.page.waitForEvent("download");
    await this.page.getByRole("menuitem", { name: new RegExp(format) }).click();
    return readFile(await (await arriving).path(), "utf8");
  }

  async csv(choice: string = "CSV"): Promise<Record<string, string>[]> {
    return csvRows(await this.download(choice));
  }
}
