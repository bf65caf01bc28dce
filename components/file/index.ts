import { XFile } from './file.js';

XFile.define('x-file');

export { XFile };

declare global {
  interface HTMLElementTagNameMap {
    'x-file': XFile;
  }
}
