import { css } from '../../src/index.js';
import { element, looks, onServer } from '../../src/server/render/tag-kit.js';
import { XSlider } from './slider.js';

const look = css`
  ${looks.withoutScripts}
  @media (scripting: none) {
    [part='value'] {
      display: none;
    }
  }
`;

export default onServer(XSlider, {
  standIn(tag, common) {
    const scale = { min: tag.min || null, max: tag.max || null, step: tag.step || null };
    const natives = [tag.typedValue]
      .flat()
      .map((value) =>
        element('input', { type: 'range', ...common, ...scale, value: String(value) }),
      );
    return { natives, styles: look, after: '.area' };
  },
});
