import { setTimeout as sleep } from 'node:timers/promises';

/** WebDriver's code points for the keys that are not characters. */
const namedKeys = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  F4: '\uE034',
  F6: '\uE036',
  F8: '\uE038',
  F10: '\uE03A',
  Meta: '\uE03D',
  '\n': '\uE006',
};

/** GTK counts clicks that are this near in pixels and milliseconds as one double click. */
const DOUBLE_CLICK = { distance: 5, time: 450 };

const buttons = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  const value = namedKeys[key] ?? key;
  if ([...value].length !== 1) throw new Error(`The WebKit launcher has no key named "${key}".`);
  return { type, value };
}

const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];

const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });

const buttonAction = (type, { button = 'left' } = {}) => ({ type, button: buttons[button] });

/** Gives a WebDriver session the members of a Puppeteer page that the runner's commands use. */
export function createPage({ send }) {
  const perform = (type, actions) =>
    send('POST', 'actions', { actions: [{ type, id: type, actions }] });
  const evaluate = (expression) =>
    send('POST', 'execute/sync', { script: `return ${expression}`, args: [] });

  let lastClick = { time: -Infinity };
  async function untilSeparate(x, y) {
    const distance = Math.max(Math.abs(x - lastClick.x), Math.abs(y - lastClick.y));
    const wait = lastClick.time + DOUBLE_CLICK.time - performance.now();
    if (distance <= DOUBLE_CLICK.distance && wait > 0) await sleep(wait);
  }

  return {
    evaluate,
    goto: (url) => send('POST', 'url', { url }),

    keyboard: {
      down: (key) => perform('key', [keyAction('keyDown', key)]),
      up: (key) => perform('key', [keyAction('keyUp', key)]),
      press: (key) => perform('key', stroke(key)),
      type: (text) => perform('key', [...text].flatMap(stroke)),
    },

    mouse: {
      move: (x, y) => perform('pointer', [moveTo(x, y)]),
      down: (options) => perform('pointer', [buttonAction('pointerDown', options)]),
      up: (options) => perform('pointer', [buttonAction('pointerUp', options)]),
      async click(x, y, { count = 1, ...options } = {}) {
        const click = ['pointerDown', 'pointerUp'].map((type) => buttonAction(type, options));
        await untilSeparate(x, y);
        await perform('pointer', [moveTo(x, y), ...Array(count).fill(click).flat()]);
        lastClick = { x, y, time: performance.now() };
      },
      async reset() {
        await send('DELETE', 'actions');
        await this.move(0, 0);
      },
    },

    /** WebDriver sizes the window, toolbar and all, and answers before the page has followed. */
    async setViewport({ width, height }) {
      const hasSize = `innerWidth === ${width} && innerHeight === ${height}`;
      for (let attempt = 0; attempt < 100; attempt++) {
        if (await evaluate(hasSize)) return;
        const toolbar = await evaluate('outerHeight - innerHeight');
        await send('POST', 'window/rect', { width, height: height + toolbar });
        await sleep(50);
      }
      throw new Error(`WebKit's window does not take a page of ${width} by ${height} pixels.`);
    },
  };
}
