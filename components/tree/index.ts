import '../tree-item/index.js';
import { XTree } from './tree.js';

XTree.define('x-tree');

export { XTree };

declare global {
  interface HTMLElementTagNameMap {
    'x-tree': XTree;
  }
}
