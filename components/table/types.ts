export type ColumnType = 'text' | 'number' | 'date' | 'boolean';

export type SortDirection = 'ascending' | 'descending';

export type SelectionMode = 'none' | 'single' | 'multiple';

/** Words that a row must all show, or a test of each row. */
export type RowFilter<Row> = string | ((row: Row) => boolean);

/** The property that tells rows apart, or a function that gives a row's key. */
export type RowKey<Row> = (keyof Row & string) | ((row: Row) => unknown);

interface ValuesByType {
  text: string;
  number: number;
  date: Date | string | number;
  boolean: boolean;
}

interface OptionsByType {
  text: never;
  number: Intl.NumberFormatOptions;
  date: Intl.DateTimeFormatOptions;
  boolean: never;
}

interface Settings<Row, Value, Type extends ColumnType> {
  /** The heading. */
  label: string;
  /** A length, or in `fr` a share of the space that is left. */
  width?: `${number}${'fr' | 'em' | 'rem' | 'ch' | 'px'}`;
  /** `false` keeps users from sorting by it. */
  sortable?: boolean;
  /** `false` keeps a text filter from looking at it. */
  filterable?: boolean;
  /** Options for `Intl`, or a function that gives the text to show and to filter by. */
  format?: OptionsByType[Type] | ((value: NonNullable<Value>, row: Row) => string);
  /** Draws the cell as a template, a node or text. `text` is the formatted value. */
  cell?: (value: Value, row: Row, text: string) => unknown;
}

type Typed<Type extends ColumnType> = Type extends 'text' ? { type?: Type } : { type: Type };

type PropertyColumn<Row, Key extends keyof Row, Type> = Type extends ColumnType
  ? Typed<Type> &
      Settings<Row, Row[Key], Type> & {
        /** The property of a row that it shows. */
        key: Key;
        /** Its name in `sortBy` and in parts, if that is not its key. */
        id?: string;
        value?: undefined;
      }
  : never;

type ComputedColumn<Row, Type> = Type extends ColumnType
  ? Typed<Type> &
      Settings<Row, ValuesByType[Type] | null | undefined, Type> & {
        key?: undefined;
        /** Its name in `sortBy` and in parts. */
        id: string;
        /** Works out the value. A column without one, as of buttons, is neither sorted nor filtered. */
        value?: (row: Row) => ValuesByType[Type] | null | undefined;
      }
  : never;

/** Shows the property of each row that `key` names, or what `value` works out. */
export type TableColumn<Row> =
  | { [Key in keyof Row & string]: PropertyColumn<Row, Key, ColumnType> }[keyof Row & string]
  | ComputedColumn<Row, ColumnType>;

export interface TableSortDetail {
  /** Empty when the rows are back in their own order. */
  sortBy: string;
  sortDirection: SortDirection;
}

export interface TableChangeDetail {
  selected: readonly unknown[];
}

export interface TableActivateDetail<Row> {
  row: Row;
}
