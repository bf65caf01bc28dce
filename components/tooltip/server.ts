import { onServer } from '../../src/server/render/tag-kit.js';
import { XTooltip } from './tooltip.js';

export default onServer(XTooltip, { isOverlay: true });
