import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { renderUnicodeCompact } from "uqr";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { addressesOf } from "../../wasm/cli/serve.ts";
import { CLI, coexist, FIGURE_ONE } from "./support.ts";

const folder = mkdtempSync(join(tmpdir(), "coexist-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

function solveJson(words, input) {
  const { status, stdout, stderr } = coexist(["solve", ...words, "--json"], input);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

function start(words) {
  const child = spawn(process.execPath, [CLI, ...words]);
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
}

const figure = file("figure 1.txt", FIGURE_ONE);

test("solve --json has the fields of the contract", () => {
  const solution = solveJson([figure, "--algorithm", "clv"]);
  expect(solution).toEqual({
    vertices: 8,
    edges: 15,
    algorithm: "clv",
    problem: "independent-set",
    seed: 1,
    size: 3,
    set: expect.arrayContaining(["6", "7"]),
    optimal: false,
    seconds: expect.any(Number),
    warnings: [],
    reading: expect.stringMatching(/^8 items; /),
    assumed: true,
    events: expect.any(Array),
  });
  expect(solution.events[0]).toEqual({
    round: 1,
    tau: expect.closeTo(0.281087393, 8),
    kind: "transcritical",
    vertices: ["1"],
  });
});

test("solve defaults to hybrid, reads gzip on standard input, and warns on standard error", () => {
  const { stdout, stderr } = coexist(["solve", "-"], gzipSync("a b\nb c\nc c\n"));
  expect(stdout).toMatch(/hybrid.*independent set: 2 \(optimal\)\na\nc\n$/s);
  expect(stderr).toMatch(/^warning: .*loop/);
});

test("a name cannot steer the terminal", () => {
  const graph = JSON.stringify({ nodes: [{ id: "a\u001b[2Jb" }], links: [] });
  expect(coexist(["solve", "-"], graph).stdout).toContain("a\\u001b[2Jb");
});

test("generate, convert and link hand one graph on", () => {
  const dimacs = coexist([
    "generate",
    "geometric",
    "--n",
    "30",
    "--radius",
    "0.3",
    "--connected",
    "--seed",
    "5",
  ]);
  expect(dimacs).toMatchObject({ status: 0, stderr: "", stdout: expect.stringMatching(/^p edge 30 /m) });
  const { set, edges } = solveJson(["-", "--algorithm", "clv", "--seed", "9"], dimacs.stdout);
  const graphml = coexist(["convert", "-", "--to", "graphml"], dimacs.stdout).stdout;
  const link = coexist(["link", "-", "--base", "https://example.org/class/", "--seed", "9"], graphml).stdout;
  expect(link).toMatch(/^https:\/\/example\.org\/class\/#[A-Za-z0-9]+\n$/);
  expect(solveJson([link.trim(), "--algorithm", "clv"])).toMatchObject({ set, edges, seed: 9 });
  expect(solveJson(["-", "--algorithm", "clv"], link)).toMatchObject({ set, edges });
  expect(coexist(["solve", link.slice(0, -9)])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/link/),
  });
});

test.each([
  [["solve", join(folder, "absent.txt")], 1, /absent\.txt: there is no such file/],
  [["solve", folder], 1, /is a folder/],
  [["solve", file("broken.col", "p edge 3 1\ne 1 9\n")], 1, /broken\.col: line 2/],
  [["solve", figure, "--algorithm", "lv", "--tau", "-1"], 1, /tau must be .* not -1/],
  [["solve", figure, "--algorithm", "lv", "--tau", "0.5"], 1, /gives no independent set/],
  [["generate", "ba", "--n", "5", "--m", "5"], 1, /m must be/],
  [["solve", figure, "--tau", "NaN"], 2, /--tau must be a number, not "NaN"/],
  [["solve", figure, "--seed"], 2, /--seed needs a value/],
  [["solve", figure, "--algorithm", "best"], 2, /choose from lv, clv/],
  [["solve", figure, "--fast"], 2, /unknown option --fast/],
  [["solve", figure, figure], 2, /unexpected argument/],
  [["solve"], 2, /INPUT is missing/],
  [["convert", figure], 2, /--to is missing/],
  [["generate", "er"], 2, /--n is missing/],
  [["link", figure, "--base", "nowhere"], 2, /--base/],
  [["serve", "--port", "70000"], 2, /--port/],
  [["serve", "--host", ""], 2, /--host/],
  [["constructor"], 2, /unknown command/],
])("%j exits with %i and names the cause", (words, expected, message) => {
  const { status, stdout, stderr } = coexist(words);
  expect({ status, stdout }).toEqual({ status: expected, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("help lists the commands and their options", () => {
  expect(coexist(["--help"]).stdout).toMatch(/serve.*solve.*generate.*convert.*link.*experiment/s);
  expect(coexist(["solve", "--help"]).stdout).toContain("--time-limit SECONDS");
  expect(coexist(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("a slow clv is announced before it runs, and Ctrl+C gives the set so far", async () => {
  const graph = file("large.col", coexist(["generate", "er", "--n", "60000"]).stdout);
  const child = start(["solve", graph, "--algorithm", "clv", "--json"]);
  expect(String(await once(child.stderr, "data"))).toMatch(/clv may take .* clv-stepped/);
  child.kill("SIGINT");
  const solution = JSON.parse(Buffer.concat(await child.stdout.toArray()).toString());
  expect(solution.warnings.join()).toContain("cut short");
  expect(solution.size).toBeGreaterThan(10_000);
});

test("serve --host listens there, and prints the address with its code", async () => {
  const printed = String(await once(start(["serve", "--host", "127.0.0.1", "--port", "0"]).stdout, "data"));
  const [address] = printed.match(/http:\/\/127\.0\.0\.1:\d+\//);
  expect(printed).toContain(renderUnicodeCompact(address, { border: 2 }));
  expect((await fetch(address)).status).toBe(200);
  for (const path of ["..%2fpackage.json", "%2e%2e/lib/cli/main.js", "%00"])
    expect((await fetch(address + path)).status).toBe(404);
});

test("a server on all networks names the room's before a container's", () => {
  const network = (address, internal = false) => [{ address, internal, family: "IPv4" }];
  const interfaces = {
    lo: network("127.0.0.1", true),
    docker0: network("198.51.100.1"),
    wlan0: network("192.0.2.7"),
  };
  expect(addressesOf("0.0.0.0", { address: "0.0.0.0", port: 80 }, interfaces)).toEqual([
    "http://192.0.2.7:80/",
    "http://198.51.100.1:80/",
  ]);
  expect(addressesOf("::1", { address: "::1", port: 80 }, interfaces)).toEqual(["http://[::1]:80/"]);
});

test("serve gives the site and nothing outside it", async () => {
  const [address] = String(await once(start(["--port", "0"]).stdout, "data")).match(/http:\S+/);
  const page = await fetch(address);
  expect(page.headers.get("content-type")).toContain("text/html");
  expect(await page.text()).toContain("Coexist");
  for (const path of ["..%2fpackage.json", "%E0%A4%A", "absent"])
    expect((await fetch(address + path)).status).toBe(404);
  const taken = coexist(["serve", "--port", new URL(address).port]);
  expect(taken).toMatchObject({ status: 1, stderr: expect.stringContaining("in use") });
});
