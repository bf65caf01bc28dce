// Each export runs in the page, on the story that is on view, and lists what is wrong with it.

/** Gives the checks a way to see into shadow roots. */
export function prepare() {
  window.deepElements = (root = document.body) =>
    [...root.querySelectorAll('*')].flatMap((element) =>
      element.shadowRoot ? [element, ...window.deepElements(element.shadowRoot)] : element,
    );
  window.outlines = () =>
    new Map(
      window.deepElements().map((element) => [
        element,
        [null, '::before', '::after']
          .map((pseudo) => getComputedStyle(element, pseudo))
          .map(({ outlineStyle, outlineWidth }) =>
            outlineStyle === 'none' ? 0 : parseFloat(outlineWidth),
          )
          .reduce((sum, width) => sum + width),
      ]),
    );
}

export async function findViolations(scheme) {
  const root = document.querySelector('#storybook-root');
  const { violations } = await window.axeUnderTest.run(document.body, {
    resultTypes: ['violations'],
    rules: { 'target-size': { enabled: true }, region: { enabled: false } },
  });
  const { colorScheme } = getComputedStyle(document.documentElement);
  const isOnView = (tag) =>
    tag.hasUpdated && window.deepElements(tag.shadowRoot).some((part) => part.checkVisibility());
  return [
    ...(colorScheme === scheme ? [] : [`the page's color-scheme is ${colorScheme}`]),
    ...([...root.querySelectorAll('story-stage *')].some(isOnView) ? [] : ['no tag is on view']),
    ...[...root.querySelectorAll(':not(:defined)')].map((tag) => `${tag.localName} is not defined`),
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
  ];
}

export function findOverflow() {
  const { scrollWidth, clientWidth } = document.documentElement;
  const isCutOff = (element) => {
    const { left, right } = element.getBoundingClientRect();
    return left < -0.5 || right > clientWidth + 0.5;
  };
  return [
    ...(scrollWidth > clientWidth ? [`the page is ${scrollWidth}px wide`] : []),
    ...window
      .deepElements()
      .filter((element) => element.matches(':popover-open, :modal') && isCutOff(element))
      .map((element) => `the overlay of ${element.getRootNode().host?.localName} is cut off`),
  ];
}

/** With reduced motion, things may still fade and change colour. */
export function findMotion() {
  const moves =
    /^(transform|translate|rotate|scale|inset|margin|block-size|inline-size|height|width|left|top|all)/;
  return window.deepElements(document.querySelector('#storybook-root')).flatMap((element) => {
    const { transitionProperty, transitionDuration } = getComputedStyle(element);
    const durations = transitionDuration.split(', ').map(parseFloat);
    const changing = [
      ...transitionProperty.split(', ').filter((_, at) => durations[at % durations.length] > 0),
      ...element
        .getAnimations({ subtree: true })
        .flatMap(({ effect }) => effect.getKeyframes().flatMap(Object.keys)),
    ];
    return changing
      .filter((property) => moves.test(property))
      .map((property) => `${element.getRootNode().host?.localName} animates ${property}`);
  });
}

/** Says whether focus is still in the story, and whether taking it away removes an outline. */
export async function judgeFocus() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  window.visited ??= new WeakSet();
  if (focused === document.body || window.visited.has(focused)) return { isDone: true };
  window.visited.add(focused);

  const settle = () => new Promise((resolve) => setTimeout(resolve));
  await settle();
  const withFocus = window.outlines();
  focused.blur();
  await settle();
  const without = window.outlines();
  focused.focus();
  const isShown = [...withFocus].some(([element, width]) => width > (without.get(element) ?? 0));
  const name = `${focused.localName} of ${focused.getRootNode().host?.localName ?? 'the page'}`;
  return { problem: isShown ? undefined : `${name} shows no outline with focus` };
}
