import { expect } from '@open-wc/testing';
import React from 'react';
import { samples } from '../components/samples.js';

function toReact(node, key, extraProps) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const isCustom = node.localName.includes('-');
  const props = Object.fromEntries(
    [...node.attributes].map(({ name, value }) => [
      name === 'value' && !isCustom ? 'defaultValue' : name,
      value || true,
    ]),
  );
  if (node.localName === 'template') props.dangerouslySetInnerHTML = { __html: node.innerHTML };
  return React.createElement(
    node.localName,
    { ...props, ...extraProps?.(node), key },
    ...[...node.childNodes].map((child, index) => toReact(child, index, extraProps)),
  );
}

export const tags = Object.keys(samples);

/** A tag's sample as React elements. `extraProps` gives more props for a node of the markup. */
export function sampleOf(tag, extraProps) {
  const { body } = new DOMParser().parseFromString(samples[tag], 'text/html');
  return toReact(body.firstChild, tag, extraProps);
}

/** Hydrates, and checks that React has kept the server's elements. */
export async function hydrateInPlace({ container, hydrate }) {
  const served = [...container.querySelectorAll('*')];
  await hydrate();
  expect(served.filter((element) => !element.isConnected).map(({ localName }) => localName)).to.eql(
    [],
  );
}
