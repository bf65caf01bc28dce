import * as classes from './classes.js';
import { checkPrefix } from './shared/prefix.js';

/** Registers every tag: `defineAll('acme')` gives `<acme-input>`. A name that is taken is left alone. */
export function defineAll(prefix = 'x'): void {
  checkPrefix(prefix);
  const { XForm, ...others } = classes;
  // The form comes last, so that it finds the controls on the page ready to be read.
  for (const [name, exported] of Object.entries({ ...others, XForm })) {
    // By the name of the export, since a minifier renames the class.
    const tag = prefix + name.slice(1).replace(/[A-Z]/g, '-$&').toLowerCase();
    exported.define(tag);
  }
}
