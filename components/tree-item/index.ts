import { XTreeItem } from './tree-item.js';

XTreeItem.define('x-tree-item');

export { XTreeItem };

declare global {
  interface HTMLElementTagNameMap {
    'x-tree-item': XTreeItem;
  }
}
