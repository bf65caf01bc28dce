// Lets the same JSX render the bare tags or, on a page that asks for them, their React components.
import { Fragment, createElement } from 'react';
import { samples } from '../components/samples.js';
import { defineTags } from '../react/support.jsx';

let components;

export async function useComponents() {
  components = await import('/dist/react/index.js');
}

export const prepare = () => components || defineTags(...Object.keys(samples));

/** `Form` is left out, since it would render a second `<form>` around the library's. */
function componentOf(tag) {
  if (!components || !/^x-(?!form$)/.test(tag)) return tag;
  return components[tag.slice(1).replace(/-(.)/g, (_, letter) => letter.toUpperCase())];
}

export default {
  Fragment,
  createElement: (type, ...rest) =>
    createElement(typeof type === 'string' ? componentOf(type) : type, ...rest),
};
