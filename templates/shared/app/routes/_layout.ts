import { html } from 'tagwright';
import { href, type LayoutProps } from 'tagwright/app';
import '../elements/app-footer.js';

export default ({ children }: LayoutProps<'/'>) => html`
  <header class="masthead"><a class="brand" href=${href('/')}>{{name}}</a></header>
  <main>${children}</main>
  <app-footer></app-footer>
`;
