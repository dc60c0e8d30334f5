import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { tableFile } from "../../wasm/cli/output-file.ts";
import { CLI, coexist } from "./support.ts";

const SITES = "site,x,y\na,0,0\nb,1,0\nc,2,0\n";
const SAVED = "site,x,y,in_set\na,0,0,1\nb,1,0,0\nc,2,0,1\n";

function file(name, content) {
  const folder = fs.mkdtempSync(join(tmpdir(), "coexist-output-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const ontoItself = (path) => ["solve", path, "--points", "x,y", "--within", "1.5", "--save-table", path];
const neighbours = (path) => fs.readdirSync(join(path, ".."));

test("a closed output pipe does not cost the table", async () => {
  const path = file("sites.csv", SITES);
  const child = spawn(process.execPath, [CLI, ...ontoItself(path)], { stdio: ["ignore", "pipe", "ignore"] });
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(fs.readFileSync(path, "utf8")).toBe(SAVED);
  expect(neighbours(path)).toEqual(["sites.csv"]);
});

test("a write that fails leaves the old file, and still prints the answer", () => {
  const long = `site,x,y\n${Array.from({ length: 500 }, (_, i) => `site ${i},${i},0\n`).join("")}`;
  const path = file("sites.csv", long);
  const limited = ["-c", 'ulimit -f 2 && exec "$@"', "sh", process.execPath, CLI, ...ontoItself(path)];
  const { status, stdout, stderr } = spawnSync("sh", limited, { encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("sites.csv: it cannot be written")]);
  expect(stdout).toContain("250");
  expect(fs.readFileSync(path, "utf8")).toBe(long);
  expect(neighbours(path)).toEqual(["sites.csv"]);
});

test("the content matches the name", () => {
  const path = file("sites.tsv.gz", gzipSync(SITES.replaceAll(",", "\t")));
  expect(coexist(ontoItself(path)).status).toBe(0);
  expect(gunzipSync(fs.readFileSync(path)).toString()).toBe(SAVED.replaceAll(",", "\t"));
});

test.each(["a.xlsx", "a.XLSX", "a.zip", "a.csv.xz", "a.csv.bz2", "a.tar.gz", "a.json", "a.geojson.gz"])(
  "%s is refused",
  (name) => {
    const path = file(name, "mine");
    expect(() => tableFile(path)).toThrow(/cannot be saved as \.\w+; choose a name that ends in \.csv/);
    expect(fs.readFileSync(path, "utf8")).toBe("mine");
  },
);

test("packed data under a plain name, a folder and a missing folder are refused before the work", () => {
  for (const packed of [gzipSync(SITES), zipSync({ "a.csv": Buffer.from(SITES) })])
    expect(() => tableFile(file("sites.csv", packed))).toThrow(/packed or binary/);
  expect(() => tableFile(tmpdir())).toThrow(/a folder, not a file/);
  expect(() => tableFile(join(file("a", ""), "..", "none", "b.csv"))).toThrow(/folder does not exist/);
});

test("a link stays a link, and the file keeps its permissions", () => {
  const path = file("sites.csv", SITES);
  fs.chmodSync(path, 0o640);
  fs.symlinkSync(path, `${path}.link`);
  tableFile(`${path}.link`).write(SAVED);
  expect(fs.lstatSync(`${path}.link`).isSymbolicLink()).toBe(true);
  expect([fs.readFileSync(path, "utf8"), fs.statSync(path).mode & 0o777]).toEqual([SAVED, 0o640]);
});
