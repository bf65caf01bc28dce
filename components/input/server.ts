import { onServer } from '../../src/server/render/tag-kit.js';
import { asNumber, textStandIn } from '../shared/text/server.js';
import { XInput } from './input.js';

export default onServer(XInput, {
  standIn: (tag, common) =>
    textStandIn(tag, { ...common, ...(tag.getAttribute('type') === 'number' && asNumber(tag)) }),
});
