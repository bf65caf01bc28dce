import { onServer, type ServerElement } from '../../src/server/render/tag-kit.js';
import { XForm } from './form.js';

export default onServer(XForm, {
  supplyForm(tag) {
    if (!tag.action && !tag.method && !tag.fetch) return undefined;
    const form = tag.form as unknown as ServerElement;
    if (tag.fetch && !form.hasAttribute('method')) form.setAttribute('method', 'post');
    return form;
  },
});
