/* global Cc, Ci, Services, gBrowser */

// Each function is sent as text to Firefox's own window, and can use nothing else in this file.

/** Keeps the tree up to date from now on, with all that a screen reader can ask of it. */
export function startAccessibility() {
  const service = Cc['@mozilla.org/accessibilityService;1'].getService(Ci.nsIAccessibilityService);
  service.setCacheDomains(Number.MAX_SAFE_INTEGER);
  window.accessibilityService = service;
}

/** The page's tree as a screen reader gets it, in the shape of Puppeteer's `snapshot()`. */
export function accessibilityTree({ interestingOnly = true }) {
  const service = window.accessibilityService;
  const chromiumRoles = { document: 'RootWebArea', 'text leaf': 'StaticText' };

  function statesOf(accessible) {
    const [basic, extra] = [{}, {}];
    accessible.getState(basic, extra);
    return new Set(service.getStringStates(basic.value, extra.value));
  }

  function rangeOf(accessible, states) {
    if (!(accessible instanceof Ci.nsIAccessibleValue)) return;
    const { currentValue: value, minimumValue: valuemin, maximumValue: valuemax } = accessible;
    const isUnknown = Number.isNaN(value) || states.has('mixed');
    return { value: isUnknown ? undefined : value, valuemin, valuemax };
  }

  /** A screen reader passes over a mere box. */
  const unwrap = (node) =>
    interestingOnly && node.role === 'generic' && !node.focused ? node.children : node;

  function describe(accessible) {
    const states = statesOf(accessible);
    const attributes = Object.fromEntries(
      [...accessible.attributes.enumerate()].map(({ key, value }) => [key, value]),
    );
    const flag = (state) => states.has(state) || undefined;
    const choice = (ability, state) => (states.has(ability) ? states.has(state) : undefined);
    const role = service.getStringRole(accessible.role);
    const children = [...accessible.children.enumerate(Ci.nsIAccessible)];
    return {
      role: chromiumRoles[role] ?? (accessible.computedARIARole || role),
      name: accessible.name ?? '',
      description: accessible.description || undefined,
      value: accessible.value || undefined,
      ...rangeOf(accessible, states),
      valuetext: attributes.valuetext,
      level: Number(attributes.level) || undefined,
      haspopup: attributes.haspopup === 'true' ? 'menu' : attributes.haspopup,
      autocomplete: attributes.autocomplete,
      keyshortcuts: attributes.keyshortcuts,
      roledescription: attributes.roledescription,
      orientation: ['horizontal', 'vertical'].find(flag),
      checked:
        states.has('checkable') && states.has('mixed') ? 'mixed' : choice('checkable', 'checked'),
      pressed: role === 'toggle button' ? states.has('pressed') : undefined,
      expanded: choice('expandable', 'expanded'),
      selected: choice('selectable', 'selected'),
      invalid: flag('invalid') && 'true',
      disabled: flag('unavailable'),
      focused: flag('focused'),
      modal: flag('modal'),
      multiselectable: flag('multiselectable'),
      readonly: flag('readonly'),
      required: flag('required'),
      children: children.map(describe).flatMap(unwrap),
    };
  }

  return describe(service.getAccessibleFor(gBrowser.selectedBrowser).firstChild);
}

/** Shows each step through Firefox's input method for tests, and takes the last with Enter. */
export function compose(steps) {
  const method = Cc['@mozilla.org/text-input-processor;1'].createInstance(Ci.nsITextInputProcessor);
  method.beginInputTransactionForTests(window);
  for (const text of steps) {
    method.setPendingCompositionString(text);
    method.appendClauseToPendingComposition(text.length, method.ATTR_RAW_CLAUSE);
    method.setCaretInPendingComposition(text.length);
    method.flushPendingComposition();
  }
  method.commitComposition(new KeyboardEvent('', { key: 'Process', code: 'Enter', keyCode: 229 }));
}

export function setReducedMotion(isReduced) {
  Services.prefs.setIntPref('ui.prefersReducedMotion', Number(isReduced));
}

export function focusPage() {
  // The menu of an earlier right click would take the keys.
  document.getElementById('contentAreaContextMenu').hidePopup();
  gBrowser.selectedBrowser.focus();
}
