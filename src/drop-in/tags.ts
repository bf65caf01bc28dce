// The entry of dist/tags.js: the loader alone.
import { startLoader } from './loader.js';

if (globalThis.document) startLoader();
