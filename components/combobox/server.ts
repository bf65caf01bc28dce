import { css } from '../../src/index.js';
import { element, looks, onServer } from '../../src/server/render/tag-kit.js';
import { childOptions, nativeSelect, type Option } from '../shared/choice/server.js';
import { toOptions } from './options.js';
import { XCombobox } from './combobox.js';

const look = css`
  ${looks.slot}#control {
    padding: 0.4em 0.75em;
  }
`;

export default onServer(XCombobox, {
  standIn(tag, common) {
    const { multiple, placeholder, values, required } = tag;
    const options: Option[] = [...childOptions(tag, values), ...toOptions(tag.options, 'options')];
    const isOpenEnded = tag.freeText || !options.length;
    if (tag.readOnly || (isOpenEnded && (multiple || !tag.freeText))) return undefined;

    const place = { after: '#control', isLookalike: !multiple };
    if (isOpenEnded) {
      const native = element('input', { ...common, placeholder, required, value: tag.value });
      return { natives: [native], styles: [looks.box, look], ...place };
    }
    const unlisted = values.filter((value) => !options.some((option) => option.value === value));
    options.push(...unlisted.map((value) => ({ value, label: value })));
    if (multiple) {
      const native = nativeSelect({ ...common, multiple }, options, values);
      return { natives: [native], styles: looks.lastResort, ...place };
    }
    const native = nativeSelect(
      { ...common, required },
      options[0]?.value === '' ? options : [{ value: '', label: placeholder }, ...options],
      values,
    );
    return { natives: [native], styles: [looks.box, look, looks.select], ...place };
  },
});
