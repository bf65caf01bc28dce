import { html } from 'lit';

/** Layout only. The tags bring their own look. */
export const styles = html`<style>
  .settings {
    --x-font-size: 0.9375rem;
    --x-form-width: none;

    x-breadcrumb a {
      color: var(--muted);
    }
    .title {
      display: flex;
      gap: 1rem;
      align-items: center;
      margin-block: 1rem;
    }
    .title x-avatar {
      font-size: 1.3rem;
    }
    h1 {
      display: flex;
      flex-wrap: wrap;
      gap: 0 0.6rem;
      align-items: center;
      margin: 0;
      font-size: 1.6rem;
      letter-spacing: -0.02em;
      line-height: 1.25;
    }
    h1 x-badge {
      letter-spacing: normal;
    }
    hgroup p {
      margin: 0;
      color: var(--muted);
      font-size: 0.9375rem;
    }
    .split {
      display: flex;
      flex-wrap: wrap;
      gap: 1.25rem;
      align-items: start;
      margin-block-start: 0.5rem;
    }
    .split > * {
      flex: 3 1 26rem;
      gap: 1.25rem;
      min-inline-size: 0;
    }
    .split > * + * {
      flex: 2 1 18rem;
    }
    .columns {
      grid-template-columns: repeat(auto-fit, minmax(min(12rem, 100%), 1fr));
    }
    x-card > :not([slot], :has(~ :not([slot]))) {
      margin-block-end: 0;
    }
  }
</style>`;
