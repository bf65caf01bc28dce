// The entry of dist/tagwright.js: the loader, and the core API over the same chunks.
import { setToastTag } from '../../components/toast/show-toast.js';
import { shadowRootListeners } from '../element/x-element.js';
import { prefix, startLoader } from './loader.js';

export { registerIcons } from '../../components/icon/icon-sets.js';
export { toast } from '../../components/toast/show-toast.js';
export * from '../index.js';
export { FormControl } from '../form-associated/control/form-control.js';
export {
  createForm,
  defineForm,
  loadLocale,
  registerRule,
  setMessages,
  validators,
} from '../form/index.js';

if (globalThis.document) {
  // An import of this file without the script tag's query runs it again, with the default prefix.
  if (prefix !== 'x') setToastTag(`${prefix}-toast`);
  shadowRootListeners.push(startLoader());
}
