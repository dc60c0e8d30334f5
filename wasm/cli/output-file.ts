// Every file that the command line writes goes through here, so that a failure leaves the old file as it was.
import { randomBytes } from "node:crypto";
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { READ_FORMATS, WRITE_FORMATS } from "../src/formats/catalogue.ts";
import { InputError } from "../src/model/errors.ts";

const TAB_SEPARATED = [".tsv", ".tab", ".bed"];
/** A name that ends so promises something other than a table of text. */
const NO_TABLE = new Set([
  ...[...READ_FORMATS, ...WRITE_FORMATS]
    .filter(({ name }) => !["edgelist", "csv", "matrix"].includes(name))
    .flatMap(({ extensions }) => extensions),
  ...".gz .bz2 .xz .zst .zip .7z .tar .tgz .xls .xlsb .ods .numbers .parquet .feather .rds".split(" "),
  ...".geojson .kml .kmz .gpx .shp .gpkg .html .htm .pdf .docx .png .svg".split(" "),
]);

const FAULTS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "permission was denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

function explaining<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`${path}: it cannot be written: ${FAULTS[code] ?? message}`);
  }
}

/** It is synchronous, so that a closed output pipe cannot end the program half way. */
function replaceFile(path: string, content: string | Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A pipe or a device has no content to lose, and must not be replaced.
  if (old && !old.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.coexist-${randomBytes(6).toString("hex")}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", mode: old?.mode, flush: true });
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Archives, workbooks and compressed files have a zero byte or a signature near their start. */
function isPacked(path: string): boolean {
  const start = Buffer.alloc(512);
  const file = openSync(path, "r");
  const text = start.toString("latin1", 0, readSync(file, start));
  closeSync(file);
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(text);
  return !isUtf16 && (text.includes("\0") || /^BZh\d1AY&SY/.test(text));
}

function checkTarget(path: string, compressed: boolean): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw new Error("it is a folder, not a file");
  if (old) accessSync(path, constants.W_OK);
  if (old && !old.isFile()) return;
  accessSync(dirname(old ? realpathSync(path) : path), constants.W_OK);
  if (old && !compressed && isPacked(path))
    throw new Error("it holds packed or binary data, which plain text would replace; choose another name");
}

export interface TableFile {
  /** Present if the file's name asks for tabs between the cells. Otherwise the table is CSV. */
  readonly separator?: "\t";
  write(text: string): void;
}

/** A table that is to be saved. Call it before the work starts: it refuses a name that it could not honour. */
export function tableFile(path: string): TableFile {
  const name = basename(path).toLowerCase();
  const compressed = name.endsWith(".gz");
  const extension = extname(compressed ? name.slice(0, -".gz".length) : name);
  if (NO_TABLE.has(extension)) {
    throw new InputError(
      `${path}: a table cannot be saved as ${extension}; choose a name that ends in .csv, .tsv, .csv.gz or .tsv.gz`,
    );
  }
  explaining(path, () => checkTarget(path, compressed));
  return {
    ...(TAB_SEPARATED.includes(extension) && { separator: "\t" }),
    write: (text) => explaining(path, () => replaceFile(path, compressed ? gzipSync(text) : text)),
  };
}
