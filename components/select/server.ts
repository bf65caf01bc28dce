import { looks, onServer } from '../../src/server/render/tag-kit.js';
import { childOptions, nativeSelect } from '../shared/choice/server.js';
import { XSelect } from './select.js';

export default onServer(XSelect, {
  standIn(tag, common) {
    const { multiple, placeholder, values, required, autocomplete } = tag;
    const listed = childOptions(tag, values);
    const needsPrompt = !multiple && (!values.length || (placeholder && listed[0]?.value !== ''));
    const prompt = needsPrompt ? [{ value: '', label: placeholder }] : [];
    const attributes = { ...common, multiple, autocomplete: autocomplete || null };
    const options = [...prompt, ...listed];
    if (multiple)
      return { natives: [nativeSelect(attributes, options, values)], styles: looks.lastResort };
    const native = nativeSelect({ ...attributes, required }, options, values);
    return { natives: [native], styles: [looks.box, looks.select], isLookalike: true };
  },
});
