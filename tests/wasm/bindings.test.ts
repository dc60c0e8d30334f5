// Holds each binding against its declaration in `Calls`. What the bindings really read and return is written out as
// TypeScript, which must then compile.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import * as calls from "../../wasm/src/engine/index.ts";
import { joinByRule, shortDistances } from "../../wasm/src/engine/points.ts";
import { takeCensus } from "../../wasm/src/experiment/census.ts";
import { runTrials } from "../../wasm/src/experiment/trials.ts";
import { ALGORITHMS, experiment } from "../../wasm/src/index.ts";
import { ROOT } from "./support.ts";

const seen = vi.hoisted(() => []);

vi.mock("../../wasm/engine/engine.js", async (original) => {
  const { default: create } = await original();
  const watch = (binding, name) => (parameters) => {
    const reads = parameters.map(() => new Set());
    const watched = parameters.map((value, at) =>
      value?.constructor === Object
        ? new Proxy(value, { get: (target, key) => reads[at].add(key) && target[key] })
        : value,
    );
    const reply = binding(watched);
    if ("value" in reply) seen.push({ name, parameters, reads, result: reply.value });
    return reply;
  };
  return {
    default: async (settings) =>
      new Proxy(await create(settings), { get: (engine, name) => engine[name] && watch(engine[name], name) }),
  };
});

/** Between them these calls must bring out every field of every result. */
async function callEverything() {
  const plain = await calls.generate("geometric", { n: 12, radius: 0.5, connected: true, seed: 2 });
  const weighted = { ...plain, weights: Float64Array.from({ length: 12 }, (_, vertex) => vertex + 1) };
  const large = await calls.generate("er", { n: 400, p: 0.05 });
  const cancelled = { timeLimit: 100, shouldStop: () => true, onProgress: () => {} };
  for (const [graph, supervision] of [
    [plain, {}],
    [weighted, {}],
    [large, cancelled],
  ]) {
    const options = { include: [0], exclude: [1], ...supervision };
    await calls.solve(graph, { all: 2, runs: 1, ...options });
    await calls.solve(graph, { algorithm: "clv", tau: 2, rampRate: 1, tauStep: 0.1, effort: 1, ...options });
    const prefer = new Float64Array(graph.vertexCount).map((_, vertex) => vertex % 3);
    const measure = { coordinates: prefer.map((value, vertex) => value + vertex), dimensions: 1 };
    await calls.solve(graph, { prefer, explain: true, ...options });
    await calls.solve(graph, { count: 2, prefer, explain: true, measure, ...options });
    await calls.groups(graph, { exclude: [1], ...supervision });
    await calls.continuation(graph, { method: "clv", seed: 1, maxCurves: 5, ...options });
    await calls.katzStory(graph, { vertex: 2, tau: 0.1, living: [2, 3], terms: 3, ...options });
    await calls.katzCentrality(graph, options);
    await calls.countMaximalSets(graph, options);
    await calls.spectrum(graph, supervision);
    await calls.convexBound(graph, supervision);
    await calls.branches(graph, { tauMax: 1.2, seed: 1, ...options });
    await calls.basins(graph, { tau: 1, starts: 5, seed: 1, ...options });
    await calls.checkSet(graph, [0]);
    const flow = { tau: 0, tauEnd: 2, rampRate: 1, duration: 500, samples: 2, nudgeSeed: 1, ...options };
    await calls.advanceFlow(graph, await calls.startFlow(graph, { seed: 1 }), flow);
  }
  for (const call of [calls.structure, calls.complement, calls.nicheOverlaps, calls.forecastClvSeconds]) {
    await call(plain);
  }
  await calls.phasePlane(2);
  await calls.energyContours(2);
  await calls.populationsOnBranch(plain, [0], 2);
  await calls.engineHeapBytes();
  await experiment("er", { n: 8, runs: 2 });
  await runTrials({ source: weighted, entrants: [{ algorithm: "lv" }], seed: 1 }, 0, 1);
  await takeCensus(weighted);
  const cloud = { coordinates: plain.positions, dimensions: 2, onGlobe: false };
  const items = Uint32Array.from({ length: plain.vertexCount }, (_, row) => row);
  const spans = { spans: new Float64Array(2 * items.length), spansPerRow: 1 };
  const rows = { items, groups: items, members: Uint32Array.of(0, 0, 0, 1) };
  await joinByRule({ itemCount: items.length, ...rows, ...cloud, within: 0.5, ...spans });
  await shortDistances(cloud, 2);
}

function literal(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "() => undefined as never";
  if (ArrayBuffer.isView(value)) return `new ${value.constructor.name}()`;
  if (Array.isArray(value)) return `[${value.slice(0, 2).map(literal)}]`;
  if (value?.constructor !== Object) return String(value);
  // No literal has the mark of a checked graph.
  const entry = ([key, field]) => `${key}: ${literal(field)}${field?.vertexCount ? " as never" : ""}`;
  return `{ ${Object.entries(value).map(entry)} }`;
}

/** Compiles only if the type has exactly these keys. */
function exactly(keys, type) {
  return `({ ${[...new Set(keys)].map((key) => `${key}: 1`)} }) satisfies Record<keyof NonNullable<${type}>, 1>;`;
}

function claimsAbout(name) {
  const samples = seen.filter((sample) => sample.name === name);
  expect(samples.length, `callEverything must call ${name}`).toBeGreaterThan(0);
  const call = `Calls["${name}"]`;
  const claims = samples.map(({ result }) => `(${literal(result)}) satisfies ReturnType<${call}>;`);
  const fields = samples.flatMap(({ result }) => (result?.constructor === Object ? Object.keys(result) : []));
  if (fields.length > 0) claims.push(exactly(fields, `ReturnType<${call}>`));
  for (const [at, given] of samples[0].parameters.entries()) {
    const type = `Parameters<${call}>[${at}]`;
    const read = samples.flatMap(({ reads }) => [...reads[at]]);
    if (given.vertexCount !== undefined) {
      claims.push(`${JSON.stringify([...new Set(read)])} satisfies (keyof ${type})[];`);
      continue;
    }
    claims.push(...samples.map(({ parameters }) => `(${literal(parameters[at])}) satisfies ${type};`));
    // `keepLoops` has become the graph's loops by then.
    if (read.length > 0) claims.push(exactly(read, `Omit<${type}, "keepLoops">`));
  }
  return claims;
}

test("every binding reads and returns what its type says", async () => {
  await callEverything();
  const bound = readdirSync(`${ROOT}wasm/bindings`).flatMap((file) =>
    Array.from(
      readFileSync(`${ROOT}wasm/bindings/${file}`, "utf8").matchAll(/bind<\w+>\("(\w+)"\)/g),
      (at) => at[1],
    ),
  );
  const folder = `${ROOT}build/bindings/`;
  mkdirSync(folder, { recursive: true });
  const head = 'import type { Calls } from "../../wasm/src/engine/call.ts";';
  writeFileSync(
    `${folder}claims.ts`,
    [head, exactly(bound, "Calls"), ...bound.flatMap(claimsAbout)].join("\n"),
  );
  const compilerOptions = { noEmit: true, rootDir: "../.." };
  const project = { extends: "../../wasm/tsconfig.json", compilerOptions, include: [".", "../../wasm/src"] };
  writeFileSync(`${folder}tsconfig.json`, JSON.stringify(project));
  const { stdout, status } = spawnSync(`${ROOT}node_modules/.bin/tsc`, ["-p", folder], { encoding: "utf8" });
  expect(stdout).toBe("");
  expect(status).toBe(0);
});

test("the engine and the package know the same algorithms", async () => {
  const refusal = calls.solve({ vertexCount: 0, edges: [] }, { algorithm: "?" });
  await expect(refusal).rejects.toMatchObject({
    message: `unknown algorithm "?": choose from ${ALGORITHMS.join(", ")}`,
  });
});
