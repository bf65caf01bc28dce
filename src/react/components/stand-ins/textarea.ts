// As React hydrates a `<textarea>`, it writes the default over what has been typed, in 18 and 19
// alike. So this one is markup that React does not look into.
import type * as React from 'react';
import type { Props } from '../types.js';
import { h } from './field.js';

const escape = (text: unknown): string =>
  String(text).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function textarea({ defaultValue, ...props }: Props): React.ReactElement {
  const attributes = Object.entries(props)
    .filter(
      ([name, value]) => name !== 'suppressHydrationWarning' && value != null && value !== false,
    )
    .map(([name, value]) => ` ${name.toLowerCase()}="${escape(value)}"`);
  // A parser drops the first line break, which must not be one of the text's.
  const __html = `<textarea${attributes.join('')}>\n${escape(defaultValue)}</textarea>`;
  return h('span', { dangerouslySetInnerHTML: { __html }, suppressHydrationWarning: true });
}
