import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { defaultScene, generate, makeLink, makeTalk, solve } from "../../wasm/src/index.ts";
import { expect, test } from "./visitor.ts";

const RESULT = ".playground .result";

test("the first screen is solved, an edit redraws it, and a reload keeps it", async ({ visitor }) => {
  await visitor.open();
  await visitor.seesSurvivors(["6", "7", "8"]);
  expect(await visitor.textsOf('[data-figure="bifurcation"] .curves .curve')).toHaveLength(8);
  expect(await visitor.run(() => document.documentElement.scrollHeight <= innerHeight)).toBe(true);

  for (const name of ["Edit", "Erase"]) await visitor.clicks(name);
  await visitor.clicks("8", "[data-vertex]");
  await visitor.sees(".graph-title", "7 vertices, 11 edges");
  await visitor.sees(RESULT, "3 survivors");
  await visitor.open();
  await visitor.sees(".graph-title", "7 vertices, 11 edges");
});

test("a table of points is asked about, and opened", async ({ visitor }) => {
  await visitor.open();
  await visitor.seesSurvivors(["6", "7", "8"]);
  await visitor.drops("sites.csv", "site,x,y\nmill,0,0\nford,3,4\nwell,3,8\nfarm,12,8\n");
  await visitor.sees("dialog table", "ford34");
  await visitor.run(() => document.querySelector("dialog input[type=number]").select());
  await visitor.run(() => document.querySelector("dialog input[type=number]").focus());
  for (const key of ["6", "Tab"]) await visitor.driver.press(key);
  await visitor.sees("dialog", "2 clashes");
  await visitor.clicks("Open the graph");
  await visitor.seesSurvivors(["mill", "well", "farm"]);
});

test("a link of each version opens", async ({ visitor }) => {
  await visitor.open("#Z111grGqk49Gm1PRStXHyJq1jccV7u08y7W4W2PnGakvD21E2jHY1b4H6dsZXMann6Zm3n4UW30");
  await visitor.sees(".graph-title", "8 vertices, 15 edges");
  await visitor.sees(RESULT, "3 survivors");
  // A star whose centre outweighs its three leaves.
  await visitor.open("#Z121dc4SqnVQ0N5E2MaCGeKA7e000");
  await visitor.seesSurvivors(["1"]);
  await visitor.sees(RESULT, "3.5");
  await visitor.open("#lab/Z212ptov1GZR5yH6rI0");
  await visitor.sees(".study .status", "Done in");
});

test("a talk follows a clicker, from a link and as one file on a disk", async ({ visitor }, info) => {
  const situation = defaultScene(await generate("path", { n: 5 }));
  const talk = makeTalk("A path", [
    { caption: "Peace at $x^2$", situation: { ...situation, tau: 0 } },
    { caption: "The end", situation },
  ]);
  const follow = async () => {
    await visitor.sees(".talk-bar math msup", "2");
    await visitor.driver.press("PageDown");
    await visitor.sees(".talk-bar", "The end");
    await visitor.seesSurvivors(["1", "3", "5"]);
    await visitor.driver.press("PageUp");
    await visitor.sees(".talk-bar", "Peace");
  };
  await visitor.open(makeLink(talk, ""));
  await follow();
  writeFileSync(info.outputPath("talk.html"), await visitor.exports("Web page"));
  await visitor.open(pathToFileURL(info.outputPath("talk.html")).href);
  await follow();
});

test("a lesson's figure settles at 1/(1 + τ)", async ({ visitor }) => {
  await visitor.open("#lessons/two-species");
  await visitor.run(() => new Promise((resolve) => requestAnimationFrame(resolve)));
  await visitor.sees(".lesson-body math", "τ");
  await visitor.run(() => document.querySelector(".lesson-body figure").scrollIntoView({ block: "center" }));
  await visitor.sees(".lesson-body .reading", "0.667");
});

test("pictures leave as SVG and PNG", async ({ visitor }) => {
  await visitor.open();
  await visitor.seesSurvivors(["6", "7", "8"]);
  // The survivors' blue.
  expect(String(await visitor.exports("Graph as SVG"))).toContain("rgb(11, 104, 176)");
  const png = await visitor.exports("Bifurcation diagram as PNG");
  expect(String(png.subarray(1, 4))).toBe("PNG");
  expect(png.length).toBeGreaterThan(20_000);
});

test("a seed gives the same events and set as in Node", async ({ visitor }) => {
  const recipe = { model: "geometric", n: 80, seed: 7 } as const;
  const graph = await generate(recipe.model, recipe);
  const { events, set } = await solve(graph, { algorithm: "clv", seed: 5 });
  expect(events.some(({ kind }) => kind === "pitchfork")).toBe(true);
  await visitor.open(makeLink({ ...defaultScene(graph), recipe, seed: 5 }, ""));
  await visitor.sees(RESULT, `${set.length} survivors`);
  expect(JSON.parse(String(await visitor.exports("The events as JSON"))).events).toEqual(events);
  expect(String(await visitor.exports("The set as CSV"))).toBe(`vertex\n${set.join("\n")}\n`);
});
