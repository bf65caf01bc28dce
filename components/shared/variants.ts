import { css } from '../../src/index.js';
import { error, information, success, warning } from './icons.js';

export type Variant = 'neutral' | 'primary' | 'success' | 'warning' | 'danger';

/** The icon of each variant, and the label that says in words what its colour does. */
const signs = {
  neutral: undefined,
  primary: 'information',
  success: 'success',
  warning: 'warning',
  danger: 'error',
} as const;

export const signIcons = { information, success, warning, error };

export const variants = Object.keys(signs);

export function signOf(variant: Variant): (typeof signs)[Variant] {
  return Object.hasOwn(signs, variant) ? signs[variant] : undefined;
}

/** Sets `--_tone` from the `variant` attribute. */
export const variantStyles = css`
  :host([variant='neutral']) {
    --_tone: var(--_muted);
  }
  :host([variant='primary']) {
    --_tone: var(--_accent);
  }
  :host([variant='success']) {
    --_tone: var(--x-success, light-dark(#168a4a, #5fd593));
  }
  :host([variant='warning']) {
    --_tone: var(--x-warning, light-dark(#c47100, #f5b957));
  }
  :host([variant='danger']) {
    --_tone: var(--_danger);
  }
`;
