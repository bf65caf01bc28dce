import { css } from '../../../src/index.js';

/** Resolves each public `--x-*` property to a private one that has its default. */
export const theme = css`
  :host {
    --_brand: var(--x-accent, light-dark(#4f46e5, #8f8cff));
    /* One colour serves both schemes: on a dark page it is lightened until it can be seen. */
    --_accent: light-dark(var(--_brand), oklch(from var(--_brand) max(l, 0.69) c h));
    /* White up to the luminance at which black reads better. */
    --_is-deep: clamp(0, (0.179 - (0.2126 * r + 0.7152 * g + 0.0722 * b)) * 1000, 1);
    --_on-accent: var(
      --x-on-accent,
      color(from var(--_accent) srgb-linear var(--_is-deep) var(--_is-deep) var(--_is-deep))
    );
    --_text: var(--x-text, light-dark(#1c1e26, #ececf1));
    --_muted: var(--x-muted, light-dark(#5d6170, #a3a7b7));
    --_surface: var(--x-surface, light-dark(#fff, #1c1d24));
    --_border: var(--x-border, light-dark(#8f93a2, #6b6f80));
    --_danger: var(--x-danger, light-dark(#c22535, #ff8f97));
    --_radius: var(--x-radius, 0.5em);
    --_height: var(--x-control-height, 2.5em);

    --_tone: var(--_accent);
    --_halo: 0 0 0 3px color-mix(in srgb, var(--_tone) 22%, transparent);
    --_tint: color-mix(in srgb, var(--_text) 6%, var(--_surface));
    --_faint: color-mix(in srgb, var(--_border) 45%, var(--_surface));
    /* The tone as text, and as a background for such text. */
    --_ink: light-dark(
      oklch(from var(--_tone) min(l, 0.49) c h),
      oklch(from var(--_tone) max(l, 0.77) c h)
    );
    --_wash: color-mix(in srgb, var(--_tone) 12%, var(--_surface));
    --_line: color-mix(in srgb, var(--_text) 13%, var(--_surface));
    --_shadow: 0 12px 28px -6px light-dark(#1018282e, #000a), 0 3px 8px -3px #1018281a;
    --_ease: 120ms ease-out;

    font-family: var(--x-font, system-ui, sans-serif);
    overflow-wrap: break-word;
  }
  :host(:state(user-invalid)) {
    --_tone: var(--_danger);
    --_border: var(--_danger);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  svg {
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @media (prefers-reduced-motion) {
    :host {
      --_ease: 0s;
    }
  }
`;
