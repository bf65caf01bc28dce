import type { Scope } from '../scope.js';
import type { Props, StandIn } from '../types.js';
import { errorOf, fragment, part } from './field.js';

/** The heading, hint and error of a fieldset or a list of rows. */
export function groupStandIn(props: Props, scope: Scope, id: string): StandIn {
  return {
    before: fragment(
      part('heading', id, props.label),
      part('hint', id, props.hint),
      part('error', id, errorOf(props, scope)),
    ),
    attributes: { role: 'group', ...(props.label && { 'aria-labelledby': `${id}heading` }) },
  };
}
