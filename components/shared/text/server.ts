import type { CSSResultGroup } from '../../../src/index.js';
import {
  copyOfInput,
  looks,
  type Attributes,
  type StandIn,
} from '../../../src/server/render/tag-kit.js';

/** A native input with the field's text, which looks like the field. */
export function textStandIn(
  tag: Element & { value: string },
  attributes: Attributes,
  look: CSSResultGroup = [],
): StandIn {
  const native = Object.assign(copyOfInput(tag, attributes), { value: tag.value });
  return { natives: [native], styles: [looks.box, look], isLookalike: true };
}

// A server reads numbers and dates in one form, which these native types send in every language.

export function asDate(tag: Element): Attributes {
  return { type: 'date', min: tag.getAttribute('min'), max: tag.getAttribute('max') };
}

export function asNumber(tag: Element): Attributes {
  const [step, min, max] = ['step', 'min', 'max'].map((name) => tag.getAttribute(name));
  return { type: 'number', step: step ?? 'any', min, max };
}
