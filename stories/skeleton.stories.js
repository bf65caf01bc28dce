import { html } from 'lit';
import 'tagwright/components/skeleton';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-skeleton', component: 'x-skeleton' };

/** Mark the region that is loading with `aria-busy`. */
export const Post = {
  args: { lines: 3 },
  render: (args) => html`
    <div class="stack" aria-busy="true">
      <div class="row">
        <x-skeleton shape="circle"></x-skeleton>
        <x-skeleton lines="2" style="inline-size: 10rem"></x-skeleton>
      </div>
      <x-skeleton shape="box"></x-skeleton>
      <x-skeleton ${attributes(args)}></x-skeleton>
    </div>
  `,
};
