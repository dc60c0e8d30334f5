// Excel workbooks. The libraries for them hide what matters here: merged cells, errors, percentages, and formulas
// that have no saved value.
import { InputError } from "../../model/errors.ts";
import { counted, quoted } from "../messages.ts";
import { tableOfRows } from "../table/source.ts";
import type { Table } from "../table/survey.ts";
import type { Archive } from "./archives.ts";
import { asDamage } from "./bytes.ts";
import { chooseOne } from "./choose.ts";
import { type Book, eachElement, readSheet, rowsOf, type Sheet, type Style } from "./sheet.ts";

/** What a number format shows. The ids below 164 are built in. */
function styleOf(id: number, code?: string): Style {
  const bare = code?.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, "");
  if (bare !== undefined)
    return /[dy]/i.test(bare)
      ? "date"
      : /[hs]/i.test(bare)
        ? "time"
        : bare.includes("%")
          ? "percent"
          : "number";
  if (id === 9 || id === 10) return "percent";
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "time";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "number";
}

function openBook(zip: Archive): Book & { sheets: { name: string; path: string; hidden: boolean }[] } {
  const part = (path: string): Uint8Array | undefined =>
    zip.paths.includes(path) ? zip.read([path])[0] : undefined;
  const targets = new Map<string, { type: string; path: string }>();
  eachElement(part("xl/_rels/workbook.xml.rels"), (_, { Id, Type = "", Target = "" }) => {
    targets.set(Id, {
      type: Type.replace(/.*\//, ""),
      path: Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`,
    });
  });
  const partOfType = (type: string): Uint8Array | undefined =>
    part([...targets.values()].find((target) => target.type === type)?.path ?? `xl/${type}.xml`);

  const book = {
    sheets: [] as { name: string; path: string; hidden: boolean }[],
    strings: [] as string[],
    styles: [] as Style[],
    from1904: false,
  };
  eachElement(part("xl/workbook.xml"), (name, attributes) => {
    if (name === "workbookPr") book.from1904 = /^(1|true)$/.test(attributes.date1904);
    const target = targets.get(attributes[Object.keys(attributes).find((key) => key.endsWith(":id")) ?? ""]);
    // A sheet that is only a chart has another type.
    if (name === "sheet" && target?.type === "worksheet")
      book.sheets.push({
        name: attributes.name ?? "",
        path: target.path,
        hidden: /hidden/i.test(attributes.state),
      });
  });
  let text = "";
  eachElement(partOfType("sharedStrings"), (name, _, content, parent) => {
    if (name === "t" && parent !== "rPh") text += content;
    if (name !== "si") return;
    book.strings.push(text);
    text = "";
  });
  const codes = new Map<string, string>();
  eachElement(partOfType("styles"), (name, { numFmtId, formatCode }, _, parent) => {
    if (name === "numFmt" && parent === "numFmts") codes.set(numFmtId, formatCode);
    if (name === "xf" && parent === "cellXfs")
      book.styles.push(styleOf(Number(numFmtId), codes.get(numFmtId)));
  });
  return book;
}

export async function readWorkbook(zip: Archive, wanted?: string): Promise<Table> {
  const sheets = new Map<string, Sheet>();
  let name: string;
  let hidden: string[];
  try {
    const book = openBook(zip);
    const names = book.sheets.map((sheet) => sheet.name);
    const asked = wanted === undefined ? undefined : chooseOne("sheet", wanted, names, names);
    const needed = book.sheets.filter((sheet) => (asked ?? sheet.name) === sheet.name);
    const parts = zip.read(needed.map(({ path }) => path));
    for (const [i, sheet] of needed.entries()) sheets.set(sheet.name, readSheet(parts[i], book));
    hidden = needed.filter((sheet) => sheet.hidden).map((sheet) => sheet.name);
    // A sheet of notes has no row of two cells.
    const filled = (least: number): string[] =>
      names.filter((other) => (sheets.get(other)?.widest ?? 0) >= least);
    const shown = filled(2).filter((other) => !hidden.includes(other));
    name =
      asked ??
      chooseOne("sheet", undefined, names, [shown, filled(2)].find(({ length }) => length > 0) ?? filled(1));
  } catch (error) {
    throw asDamage(error, "workbook");
  }
  const sheet = sheets.get(name);
  if (!sheet?.widest) throw new InputError(`the sheet ${quoted(name)} is empty`);
  const table = tableOfRows({ format: "xlsx", rows: rowsOf(sheet) });
  const others = [...sheets].filter(([other, { widest }]) => other !== name && widest > 0);
  if (others.length > 0) {
    const visible = others.some(([other]) => hidden.includes(other)) ? "visible " : "";
    table.warnings.push(`read the sheet ${quoted(name)}, the only ${visible}one with a table`);
  }
  if (sheet.hiddenRows > 0)
    table.warnings.push(`read ${counted(sheet.hiddenRows, "hidden row")} like the others`);
  const { margin = 0 } = table.dialect;
  return { ...table, flaws: sheet.flaws.map((flaw) => ({ ...flaw, column: flaw.column - margin })) };
}
