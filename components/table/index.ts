import { XTable } from './table.js';

XTable.define('x-table');

export { XTable };
export type {
  TableActivateDetail,
  TableChangeDetail,
  TableColumn,
  TableSortDetail,
} from './types.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-table': XTable;
  }
}
