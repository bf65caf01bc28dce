import { html } from 'tagwright';
import 'tagwright/components/card';

export const head = { title: '{{name}}' };

export default () => html`
  <h1>Your app is running</h1>
  <p class="lead">The server rendered this page, and the browser took it from there.</p>

  <div class="steps">
    <x-card>
      <h2 slot="header">Change this page</h2>
      <p>Edit <code>app/routes/index.ts</code>, and the browser follows as you save.</p>
    </x-card>
    <x-card>
      <h2 slot="header">Add another</h2>
      <p>Make <code>app/routes/about.ts</code>, and it is served at <code>/about</code>.</p>
    </x-card>
    <x-card>
      <h2 slot="header">Make it yours</h2>
      <p>One colour in <code>app/styles/base.css</code> rebrands the page and every tag.</p>
    </x-card>
    <x-card>
      <h2 slot="header">Ship it</h2>
      <p>Build it with <code>npm run build</code>, and serve it with <code>npm start</code>.</p>
    </x-card>
  </div>
`;
