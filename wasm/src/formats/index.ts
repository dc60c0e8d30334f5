// Reading and writing files. An entry point for the site; the public API is ../index.ts.

export { READ_FORMATS, WRITE_FORMATS } from "./catalogue.ts";
export { type Assignment, assignmentOf, type Formula } from "./formula.ts";
export type { Spans } from "./input/item-rows.ts";
export { clashingPairs, isFromTable, itemPoints, itemRows, itemValues, pairValues } from "./items.ts";
export { measureOf } from "./measure.ts";
export { columnLists, hasRule, type ReadOptions } from "./options.ts";
export {
  kindOf,
  optionsForKind,
  type Preview,
  previewOf,
  type Spread,
  spellOut,
  spreadOf,
  type TableKind,
} from "./preview.ts";
export { type Question, UnclearInputError } from "./question.ts";
export { graphOf, openInput, type ReadGraph, readGraph, writePoints } from "./read.ts";
export { type Cell, type TableFormat, toCsv, writeCurves, writeEvents, writeSet } from "./results.ts";
export type { ColumnKind } from "./table/cells.ts";
export { sceneFieldsOf } from "./table-scene.ts";
export { marksSet, type WriteOptions, writeGraph, writeWarnings } from "./write.ts";
export { type TableAnswer, writeTable } from "./write-table.ts";
export { texText } from "./writers/tikz.ts";
export { xmlName } from "./writers/xml.ts";
