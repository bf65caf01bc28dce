import { isBlank, valueTypes, type ValueType, type Wording } from './column-types.js';
import type { ColumnType } from './types.js';

/** A `TableColumn` whatever its key and type, and as loose as JSON may leave it. */
interface Definition<Row> {
  key?: string;
  id?: string;
  label?: string;
  type?: ColumnType;
  width?: string;
  sortable?: boolean;
  filterable?: boolean;
  value?: (row: Row) => unknown;
  format?: object | ((value: unknown, row: Row) => string);
  cell?: (value: unknown, row: Row, text: string) => unknown;
}

const WIDTH = /^\d*\.?\d+(fr|em|rem|ch|px)$/;

function problemWith<Row>(definition: Definition<Row>): string | undefined {
  const { key, id, type = 'text', width = '1fr', value, cell } = definition;
  if (!(id ?? key)) return 'needs a key, or an id';
  if (!Object.hasOwn(valueTypes, type))
    return `has the type "${type}", which is not one of ${Object.keys(valueTypes).join(', ')}`;
  if (!WIDTH.test(width)) return `has the width "${width}", which is not like "12em" or "2fr"`;
  if (value && typeof value !== 'function') return 'has a value that is not a function';
  if (cell && typeof cell !== 'function') return 'has a cell that is not a function';
}

/** A column, checked and set to one language. */
export class Column<Row> {
  readonly id: string;
  readonly label: string;
  readonly type: ColumnType;
  readonly valueType: ValueType;
  /** Its size in a CSS grid. It never depends on the cells, which come and go in scrolling. */
  readonly track: string;
  readonly isSortable: boolean;
  readonly isFilterable: boolean;
  readonly hasTemplate: boolean;
  /** Whether equal values always have the same text. */
  readonly isTextOfValue: boolean;
  readonly #definition: Definition<Row>;

  constructor(definition: Definition<Row>, wording: Wording) {
    const problem = problemWith(definition);
    if (problem) throw new TypeError(problem);
    const { key, id, label, type = 'text', width = '1fr', value, format, cell } = definition;
    const hasValue = Boolean(key ?? value);
    this.#definition = definition;
    this.id = String(id ?? key);
    this.label = label ?? this.id;
    this.type = type;
    this.isTextOfValue = typeof format !== 'function';
    this.valueType = valueTypes[type](wording, this.isTextOfValue ? format : undefined);
    this.track = width.endsWith('fr')
      ? `minmax(${Math.max(1, parseFloat(width)) * 8}em, ${width})`
      : width;
    this.isSortable = definition.sortable ?? hasValue;
    this.isFilterable = hasValue && definition.filterable !== false;
    this.hasTemplate = Boolean(cell);
  }

  read(row: Row): unknown {
    const { key, value } = this.#definition;
    return key === undefined ? value?.(row) : row[key as keyof Row];
  }

  textOf(row: Row, value = this.read(row)): string {
    if (isBlank(value)) return '';
    const { format } = this.#definition;
    return typeof format === 'function'
      ? String(format(value, row) ?? '')
      : this.valueType.format(value);
  }

  /** What goes into the row's cell. */
  contentOf(row: Row): unknown {
    const { cell } = this.#definition;
    const value = this.read(row);
    const text = this.textOf(row, value);
    return cell ? cell(value, row, text) : text;
  }
}

export function readColumns<Row>(definitions: unknown, wording: Wording): Column<Row>[] {
  if (!Array.isArray(definitions)) throw new TypeError('columns must be an array.');
  const ids = new Set<string>();
  return definitions.map((definition: Definition<Row> | undefined, index) => {
    try {
      const column = new Column(definition ?? {}, wording);
      if (ids.has(column.id)) throw new TypeError(`needs an id, as "${column.id}" is taken`);
      ids.add(column.id);
      return column;
    } catch (cause) {
      const { message } = cause as Error;
      throw new TypeError(`columns[${index}]: ${message}`, { cause });
    }
  });
}
