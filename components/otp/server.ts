import { css } from '../../src/index.js';
import { looks, onServer } from '../../src/server/render/tag-kit.js';
import { textStandIn } from '../shared/text/server.js';
import { XOtp } from './otp.js';

const look = css`
  [part='cells'] {
    display: none;
  }
  ${looks.slot}#control {
    min-block-size: calc(var(--_height) * 1.15 / 1.25);
    font-size: 1.25em;
    letter-spacing: 0.6em;
  }
`;

export default onServer(XOtp, {
  standIn: (tag, common) => textStandIn(tag, { ...common, maxlength: String(tag.length) }, look),
});
