import { XElement, html } from 'tagwright';

export class AppFooter extends XElement {
  // Tailwind's classes work in a shadow root as they do in a page.
  render() {
    return html`
      <footer class="border-t border-line py-6 text-sm text-muted">
        Made with Tagwright and <span class="font-semibold text-accent">Tailwind</span>
      </footer>
    `;
  }
}

AppFooter.define('app-footer');
