import { fixture } from '@open-wc/testing';

let count = 0;

/** Defines the class under a new tag, and returns the tag. */
export function defineFresh(elementClass) {
  const tag = `test-element-${count++}`;
  elementClass.define(tag);
  return tag;
}

export function mountFresh(elementClass, attributes = '') {
  const tag = defineFresh(elementClass);
  return fixture(`<${tag} ${attributes}></${tag}>`);
}
