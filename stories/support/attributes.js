import { noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';

class AttributesDirective extends Directive {
  #previous = {};

  update({ element }, [args]) {
    for (const name of Object.keys({ ...this.#previous, ...args })) {
      const value = args[name] ?? false;
      if (value === false || value === '') element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : value);
    }
    this.#previous = args;
    return noChange;
  }
}

/** Sets a story's args as attributes, so that the code it shows is HTML to copy. */
export const attributes = directive(AttributesDirective);
