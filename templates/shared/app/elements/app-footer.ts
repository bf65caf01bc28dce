import { XElement, css, html } from 'tagwright';

export class AppFooter extends XElement {
  static styles = css`
    footer {
      padding-block: 1.5rem;
      border-block-start: 1px solid var(--line);
      color: var(--x-muted);
      font-size: 0.875rem;
    }
  `;

  render() {
    return html`<footer>Made with Tagwright</footer>`;
  }
}

AppFooter.define('app-footer');
