import { onServer } from '../../src/server/render/tag-kit.js';
import { asNumber, textStandIn } from '../shared/text/server.js';
import { XNumber } from './number.js';

export default onServer(XNumber, {
  standIn: (tag, common) => textStandIn(tag, { ...common, ...asNumber(tag) }),
});
