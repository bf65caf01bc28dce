import { looks, onServer } from '../../src/server/render/tag-kit.js';
import { nativeSelect } from '../shared/choice/server.js';
import { XRating } from './rating.js';

export default onServer(XRating, {
  standIn({ max, value, readOnly }, common) {
    if (readOnly) return undefined;
    const options = Array.from({ length: max + 1 }, (_, stars) => ({
      value: stars ? String(stars) : '',
      label: '★'.repeat(stars) + '☆'.repeat(max - stars),
    }));
    // A rating that a script gave may be a fraction.
    if (!options.some((option) => option.value === value)) options.push({ value, label: value });
    return { natives: [nativeSelect(common, options, [value])], styles: looks.lastResort };
  },
});
