import { isDeepStrictEqual } from "node:util";
import { expect, test } from "../support/test.ts";
import { ACTIONS, type Dice, type Kind } from "./actions.ts";
import { Tab } from "./tab.ts";

// For a longer walk: COEXIST_WALK_SEEDS=1,2,3 COEXIST_WALK_STEPS=300 npm test -- web walk
const SEEDS = (process.env.COEXIST_WALK_SEEDS ?? "1").split(",").map(Number);
const STEPS = Number(process.env.COEXIST_WALK_STEPS ?? 30);
/** Set it to reload after every action, and not only when the dice say so. */
const ALWAYS_RELOADS = Boolean(process.env.COEXIST_WALK_RELOADS);

const CHOICES = Object.entries(ACTIONS).flatMap(([name, { weight }]) => Array<string>(weight).fill(name));

type State = Awaited<ReturnType<typeof stateOf>>;

async function stateOf(tab: Tab) {
  await tab.settle();
  return { ...(await tab.saved()), shown: await tab.onShow(), editing: await tab.isEditing() };
}

function diceOf(seed: number, log: string[]): Dice {
  let state = 1 + (Math.imul(seed, 0x9e3779b1) >>> 2);
  function share(): number {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  }
  return {
    share,
    oneOf(items) {
      const item = items[Math.floor(share() * items.length)];
      log.push(String(item));
      return item;
    },
  };
}

/** Only the record that the tab showed may change, and only from the revision that the tab showed. */
function checkRecords(kind: Kind, before: State, after: State): void {
  const shown = [before.now, before.now?.talkOwner].filter(Boolean);
  const lost = [...before.records.keys()].filter((id) => !after.records.has(id));
  const mayGo = (id: string) =>
    kind === "manage" || (kind === "rewrite" && id === before.now?.work && after.now.borrowed);
  expect(
    lost.filter((id, place) => place > 0 || !mayGo(id)),
    "records that have gone",
  ).toEqual([]);
  for (const [id, old] of before.records) {
    const record = after.records.get(id);
    if (!record) continue;
    if (![...shown, after.now].some((moment) => moment?.work === id))
      expect(record, "another record").toEqual(old);
    else if (record.revision === old.revision)
      expect(record.scene.talk, "a talk that was only shown").toEqual(old.scene.talk);
    else {
      expect(["use", "rewrite"], "what changed a record").toContain(kind);
      expect(
        shown.map(({ revision }) => revision),
        "the revision that was replaced",
      ).toContain(old.revision);
    }
  }
}

function checkGraph(kind: Kind, before: State, after: State): void {
  if (kind !== "use" || before.editing) return;
  const { graph, talk, step } = after.now?.scene ?? {};
  // A talk may go to the graph of one of its steps.
  const withoutTable = (some) => ({ ...some, origin: undefined });
  if (graph && isDeepStrictEqual(withoutTable(graph), withoutTable(talk?.steps[step]?.situation.graph)))
    return;
  expect(after.shown.title, "the graph outside the editing mode").toBe(before.shown.title);
  if (before.now) expect(graph, "the graph outside the editing mode").toEqual(before.now.scene.graph);
  else if (after.now && !talk) expect(after.now.borrowed, "a link that was only looked at").toBe(true);
}

/** What a reload would bring back is what is on show, and one's own work is in a record. */
function checkStored(before: State, { now, shown, records }: State): void {
  if (!now) return;
  const { title, graph } = now.scene;
  expect(shown.title).toContain(title);
  expect(shown.vertices, "the stored graph").toHaveLength(graph.vertexCount);
  const isChange = now.opening === before.now?.opening && now.revision !== before.now.revision;
  if (isChange && !now.borrowed)
    expect(records.get(now.work)?.scene.graph, "the record of a change").toEqual(graph);
}

function checkReload(before: State, after: State): void {
  const { talk, step, picked } = before.now?.scene ?? {};
  // A question is asked afresh, which hides its answer and the controls. Undo on an untouched link is offered late.
  const unsettled = before.now ? [] : ["canUndo"];
  const free = talk?.steps[step]?.question ? ["tau", "panel", "hasTable", "canUndo", "canRedo"] : unsettled;
  if (before.now) expect(after.now.scene.graph, "the graph and its table").toEqual(before.now.scene.graph);
  // A reload ends the editing mode, and picking puts a table's controls away.
  if (picked && before.editing) free.push("hasTable");
  const fixed = ({ shown }: State) => Object.entries(shown).filter(([name]) => !free.includes(name));
  expect(fixed(after), "what is on show after a reload").toEqual(fixed(before));
  if (before.now && free.length === 0)
    expect(after.now.scene, "the scene after a reload").toEqual(before.now.scene);
}

async function take(tab: Tab, name: string, dice: Dice, before: State): Promise<State> {
  const { kind, run } = ACTIONS[name];
  if ((await run(tab, dice)) === false) return take(tab, dice.oneOf(CHOICES), dice, before);
  let after = before;
  // A panel or a talk may still be loading. What is wrong stays wrong, and fails when the time is up.
  await expect(async () => {
    after = await stateOf(tab);
    checkRecords(kind, before, after);
    checkGraph(kind, before, after);
    checkStored(before, after);
    if (kind === "reload") checkReload(before, after);
  }).toPass({ timeout: 45_000, intervals: [100] });
  return after;
}

test.use({ hasTouch: true, actionTimeout: 20_000, contextOptions: { reducedMotion: "reduce" } });

for (const seed of SEEDS) {
  test(`a random walk in two tabs loses no work and edits nothing by accident: seed ${seed}`, async ({
    context,
    page,
    errors,
  }) => {
    test.setTimeout(90_000 + 10_000 * STEPS);
    const tabs = [new Tab(page, "desktop", false), new Tab(await context.newPage(), "phone", true)];
    await tabs[1].page.setViewportSize({ width: 390, height: 844 });
    tabs[1].page.on("pageerror", (error) => errors.push(error.message));
    for (const tab of tabs) await tab.page.goto("./#playground");
    const log: string[] = [];
    const dice = diceOf(seed, log);
    try {
      let [tab, state]: [Tab, State?] = [tabs[0]];
      for (let step = 1; step <= STEPS; step++) {
        if (dice.share() < 0.2) [tab, state] = [tabs[1 - tabs.indexOf(tab)]];
        log.push(`\n${step}. ${tab.name}:`);
        state ??= await stateOf(tab);
        state = await take(tab, dice.oneOf(CHOICES), dice, state);
        if (ALWAYS_RELOADS) state = await take(tab, "reload", dice, state);
        expect(errors).toEqual([]);
      }
      for (const last of tabs) await take(last, "reload", dice, await stateOf(last));
    } catch (error) {
      console.log(`The walk of seed ${seed}:${log.join(" ")}`);
      throw error;
    }
  });
}
