import { InputError } from "../../model/errors.ts";
import { counted, failAt, quoted } from "../messages.ts";
import { hasCutOff, namesColumns, type ReadOptions } from "../options.ts";
import { tableOfRows } from "../table/source.ts";
import type { Table } from "../table/survey.ts";
import { END_NAMES, endsOf, type Fields, isEdge, isFields, ownFields, pick } from "./json-fields.ts";
import { idOf } from "./literal.ts";

/** Records that share no keys would make a table of their number squared. */
const MAX_CELLS = 30_000_000;

/** A field within a field gets a title such as "place.lat". */
function flatten(record: Fields, prefix = ""): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]) =>
    isFields(value) ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value] as [string, unknown]],
  );
}

/** JSON lines, or a list of records or of rows. Each key is a column, also if some records lack it. */
function tableOfRecords(records: readonly Fields[] | readonly unknown[][]): Table {
  const columns = new Map<string, number>();
  let cells = 0;
  const rows = records.map((record) => {
    if (Array.isArray(record)) return record.map((cell) => idOf(cell) ?? "");
    const row: string[] = [];
    for (const [title, value] of flatten(record)) {
      if (!columns.has(title)) columns.set(title, columns.size);
      row[columns.get(title) ?? 0] = idOf(value) ?? "";
    }
    cells += row.length;
    if (cells > MAX_CELLS) failAt(1, `the records are past the limit of ${counted(MAX_CELLS, "cell")}`);
    return Array.from(row, (cell) => cell ?? "");
  });
  return tableOfRows({ format: "jsonl", rows, ...(columns.size > 0 && { titles: [...columns.keys()] }) });
}

/** GeoJSON's points, one to a row, with their properties. They are degrees unless the file names another system. */
function tableOfFeatures({ features, crs }: Fields): Table {
  if (!Array.isArray(features) || features.length === 0) throw new InputError("the GeoJSON has no features");
  const inDegrees = !crs || /CRS8[34]|:(4326|4258|4269|4283)\b/.test(JSON.stringify(crs));
  const [east, north] = inDegrees ? ["longitude", "latitude"] : ["x", "y"];
  const records = features.map((feature, i) => {
    const [geometry, properties] = [pick(feature, "geometry"), pick(feature, "properties")];
    const type = pick(geometry, "type") ?? "Point";
    const points = pick(geometry, "coordinates");
    const point = type === "MultiPoint" && Array.isArray(points) && points.length === 1 ? points[0] : points;
    if (type !== "Point" && point === points)
      throw new InputError(
        `feature ${i + 1} is a ${quoted(idOf(type) ?? "")}, and only GeoJSON's points are read`,
      );
    // A property does not take the place of a coordinate.
    const own = flatten(isFields(properties) ? properties : {}).map(([title, value]) => [
      [east, north].includes(title.toLowerCase()) ? `properties.${title}` : title,
      value,
    ]);
    const [x = "NA", y = "NA"] = Array.isArray(point) ? point : [];
    const id = pick(feature, "id");
    return { [east]: x, [north]: y, ...(id !== undefined && { id }), ...Object.fromEntries(own) };
  });
  return { ...tableOfRecords(records), format: "geojson" };
}

function isFraction(value: unknown): boolean {
  return typeof value === "number" && !Number.isInteger(value);
}

/** `{ "x": [1, 2], "y": [3, 4] }`, as records. Lists of neighbours look the same, so something must speak for columns. */
function recordsOfColumns(root: Fields, asked: boolean): Fields[] | undefined {
  const columns = Object.entries(root);
  const length = (columns[0]?.[1] as unknown[] | null)?.length;
  const isColumn = (list: unknown): list is unknown[] =>
    Array.isArray(list) &&
    list.length === length &&
    list.every((cell) => !isFields(cell) && !Array.isArray(cell));
  const lists = Object.values(root);
  if (columns.length < 2 || !lists.every(isColumn)) return undefined;
  const titled = /^(source,target|from,to|x,y|lat(itude)?,lon(gitude)?)(,|$)/i.test(Object.keys(root).join());
  const areNeighbours = lists.some((list) => list.some((cell) => Object.hasOwn(root, String(cell))));
  if (!asked && (areNeighbours || !(titled || lists.some((list) => list.some(isFraction))))) return undefined;
  return lists[0].map((_, row) =>
    Object.fromEntries(columns.map(([title], column) => [title, lists[column][row]])),
  );
}

/** Whether records are nodes and edges, and no rows whose other numbers may be what matters. */
function areElements(records: readonly Fields[]): boolean {
  const [first] = records;
  if (pick(first, "nodes") !== undefined || records.some((record) => ownFields(record) !== record))
    return true;
  if (!records.some((record) => endsOf(record).every((end) => end !== undefined))) return false;
  if (!records.every(isEdge) || Object.values(first).some((value) => typeof value === "object")) return true;
  const others = Object.keys(first).filter(
    (key) => !END_NAMES.has(key.toLowerCase()) && !/^(id|key|weight|value)$/i.test(key),
  );
  if (pick(first, "start") !== undefined) return others.length === 0;
  return pick(first, "source", "from") === undefined || !others.some((key) => typeof first[key] === "number");
}

/** What is no graph but rows: of records, of numbers that name nothing, or any whose columns the options speak of. */
export function asTable(root: unknown, options: ReadOptions): Table | undefined {
  const format = options.format?.toLowerCase();
  const asked = format === "jsonl" || namesColumns(options);
  if (pick(root, "type") === "FeatureCollection") return tableOfFeatures(root as Fields);
  if (Array.isArray(root) && pick(root[0], "type") === "Feature") return tableOfFeatures({ features: root });
  if (format !== undefined && !asked && !hasCutOff(options)) return undefined;
  if (isFields(root)) {
    const columns = recordsOfColumns(root, asked);
    if (columns) return tableOfRecords(columns);
    const lists = Object.values(root).filter(Array.isArray);
    // A list under a key such as "data", or JSON lines of which there is one.
    if (!asked || pick(root, "nodes") !== undefined) return undefined;
    return asTable(lists.length === 1 && typeof lists[0][0] === "object" ? lists[0] : [root], options);
  }
  if (!Array.isArray(root) || root.length === 0) return undefined;
  if (root.every(isFields)) return asked || !areElements(root) ? tableOfRecords(root) : undefined;
  if (!root.every(Array.isArray)) return undefined;
  const measured =
    root[0].length !== root.length && root.some((row) => isFraction(row[0]) || isFraction(row[1]));
  return asked || measured || hasCutOff(options) ? tableOfRecords(root) : undefined;
}
