import * as tags from '../../../../components/elements.js';
import { css, type CSSResult } from '../../../element/styles.js';

const inFlow = css`
  :host([open]) dialog {
    display: flex;
    position: static;
    translate: none;
    scale: none;
    opacity: 1;
  }
  [part='close-button'] {
    display: none;
  }
`;

/** What only a script could reveal is all shown where none will run. */
const styles = new Map<object, CSSResult>([
  [tags.XDialog, inFlow],
  [tags.XDrawer, inFlow],
  [
    tags.XTabPanel,
    css`
      :host(:state(inactive)) {
        display: block !important;
        margin-block-start: 1em;
      }
    `,
  ],
  [
    tags.XStep,
    css`
      :host(:not([disabled]):not(:state(current))) {
        display: block !important;
      }
    `,
  ],
  [
    tags.XSteps,
    css`
      [part='list'],
      [part='actions'] > button {
        display: none !important;
      }
      slot[name='finish'] {
        display: contents !important;
      }
    `,
  ],
  [
    tags.XFieldArray,
    css`
      .tools,
      [part='add'] {
        display: none !important;
      }
    `,
  ],
]);

export function noScriptStylesOf(elementClass: object | null): CSSResult | [] {
  if (!elementClass) return [];
  const own = styles.get(elementClass);
  if (!own) return noScriptStylesOf(Object.getPrototypeOf(elementClass));
  return css`
    @media (scripting: none) {
      ${own}
    }
  `;
}
