import { html } from 'tagwright';
import type { LayoutProps } from 'tagwright/app';
import '../elements/app-footer.js';

export default ({ children }: LayoutProps<'/'>) => html`
  <header class="masthead"><a class="brand" href="/">{{name}}</a></header>
  <main>${children}</main>
  <app-footer></app-footer>
`;
