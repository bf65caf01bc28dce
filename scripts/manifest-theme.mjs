// Finds the `--x-*` properties that change how a tag looks, with their defaults, in its styles.

const descriptions = {
  '--x-accent': 'The colour of focus rings, chosen marks and primary buttons.',
  '--x-on-accent': 'The colour of text and marks on the accent colour. By default, white or black.',
  '--x-text': 'The colour of text.',
  '--x-muted': 'The colour of hints, placeholders and disabled text.',
  '--x-surface': 'The background of controls and lists.',
  '--x-border': 'The colour of borders.',
  '--x-danger': 'The colour of errors and of dangerous buttons.',
  '--x-success': 'The colour of good news.',
  '--x-warning': 'The colour of warnings.',
  '--x-radius': 'The radius of corners.',
  '--x-control-height': 'The least height of a field or a button.',
  '--x-font': 'The font family.',
  '--x-font-size': 'The font size, which the other sizes follow.',
  '--x-field-gap': 'The space below a field.',
};

/** The custom properties that some real property depends on, directly or through others. */
function usedProperties(cssText) {
  const declarations = [...cssText.matchAll(/([\w-]+)\s*:([^;{}]+)(?=[;}])/g)];
  const used = new Set();
  const follow = ([, , value]) => {
    for (const [name] of value.matchAll(/--[\w-]+/g)) {
      if (used.has(name)) continue;
      used.add(name);
      declarations.filter(([, property]) => property === name).forEach(follow);
    }
  };
  declarations.filter(([, property]) => !property.startsWith('--')).forEach(follow);
  return used;
}

/** The fallback in the first `var(name, fallback)`. */
function defaultOf(name, cssText) {
  const rest = cssText.split(`var(${name},`)[1] ?? '';
  let depth = 0;
  for (const { 0: bracket, index } of rest.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth < 0) return rest.slice(0, index).trim().replace(/,\s*/g, ', ');
  }
}

export function themeProperties({ styles = [] }) {
  const cssText = [styles]
    .flat(Infinity)
    .map((sheet) => sheet.cssText)
    .join('');
  return [...usedProperties(cssText)]
    .filter((name) => name.startsWith('--x-'))
    .sort()
    .map((name) => ({ name, description: descriptions[name], default: defaultOf(name, cssText) }));
}
