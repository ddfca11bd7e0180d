import { itemAt } from "#catia/automation/model/item-collection.ts";
import { comInterface, type Extension, gap, implement, method, property, settable, t } from "#com";
import { takeEffect } from "../../model/relations/dependencies.ts";
import { DesignTableFeature } from "../../model/relations/design-table-feature.ts";
import { requireSettable } from "../../model/relations/writing.ts";
import { scalarParameter } from "../parameters/parameter.ts";
import { Relation } from "./relation.ts";

export class DesignTable extends comInterface({
  name: "DesignTable",
  base: Relation,
  backedBy: DesignTableFeature,
  doc: "A table from a text file, of which one row gives parameters their values.",
}) {
  FilePath = settable("The table's file. Assigning it reads the file.", t.string);
  Configuration = settable("The row in use, from 1 for the first below the headings.", t.long);
  ConfigurationsNb = property("How many configurations there are.", t.long);
  ColumnsNb = property("How many columns there are.", t.long);
  CellAsString = method("A cell; the headings are row 1.", { row: t.long, column: t.long }, t.string);
  AddAssociation = method("Makes a column set a parameter.", {
    parameter: scalarParameter,
    column: t.string,
  });
  RemoveAssociation = method("Frees the parameter that a column sets.", { column: t.string });
  Synchronize = method("Reads the file again.");

  CopyMode = gap("a design table always keeps a copy of its file's rows");
  AddNewRow = gap("a design table only reads its file; write the row to the file and call Synchronize");
}

/** Unlike `takeEffect` alone, it throws if a cell is not a valid value for its parameter. */
function apply(table: DesignTableFeature): void {
  table.build();
  takeEffect(table);
}

function synchronize(table: DesignTableFeature): void {
  table.readFile();
  apply(table);
}

export const designTableExtension: Extension = implement(DesignTable, DesignTableFeature, {
  FilePath: {
    get: ({ filePath }) => filePath,
    set(table, path) {
      table.filePath = path;
      synchronize(table);
    },
  },
  Configuration: {
    get: ({ configuration }) => configuration,
    set(table, configuration) {
      itemAt(table.configurations, configuration);
      table.configuration = configuration;
      apply(table);
    },
  },
  ConfigurationsNb: ({ configurations }) => configurations.length,
  ColumnsNb: ({ headings }) => headings.length,
  CellAsString({ rows, headings }, { row, column }) {
    itemAt(headings, column);
    return itemAt(rows, row)[column - 1] ?? "";
  },
  AddAssociation(table, { parameter, column }) {
    requireSettable(table, parameter);
    table.associate(parameter, column);
    apply(table);
  },
  RemoveAssociation: (table, { column }) => table.dissociateColumn(column),
  Synchronize: synchronize,
});
