// How the drop-in is cut into files. Left to itself, Rollup makes one for each set of tags that
// share a module, and a small form fetches dozens that are too short to compress well.

/**
 * The modules of each shared file, by their paths. The first four are tiers, and each imports only
 * from earlier ones. The rest hold what pages tend to need together. `<x-input>` is part of `text`
 * and `<x-form>` part of `form`, because they compress better there than in files of their own.
 */
const files = {
  element: [
    /node_modules\/(alien-signals|lit-html\/(node\/)?(lit-html|directive|directive-helpers|async-directive)\.js)/,
    /signals\/(computed|cycles|effect|flags|graph|observer|scheduler|scope|signal|state\/registry)\.ts/,
    /src\/element\/(?!bindings|property-decorator|imitated-dom)/,
    /drop-in\/imitated-dom/,
    /lit-internals\/translation/,
    /platform\/added-attributes/,
    /platform\/(imitation|page-reset)/,
    /patcher\/(commit|errors|hydrator|supplied-form|written)\.ts/,
    /shared\/(clicks|cloning|declarations|draw-icon|like-native|marks|styles\/theme)\.ts/,
  ],
  control: [
    /form\/(paths|remember|model\/change)\.ts/,
    /form\/(text|rules)\/(?!field-types|validators\/(async|combinators|custom|index))/,
    /form\/messages\/(messages|load-locale|locales\/en)\.ts/,
    /form-associated\/(roles|platform\/(?!hidden-fields)|control|naming\/(?!label-controller)|submit\/implicit)/,
  ],
  model: [/form\/(model\/(?!abandoned|still-copy)|text\/field-types)/, /signals\/read-traps/],
  text: [/shared\/(text\/|styles\/(box|mark)-styles)/, /components\/input\/(input|mask|styles)/],
  form: [
    /form-associated\/(binding|form|submit\/submi|draft\/lazy-draft)/,
    /components\/form\/(form|styles)/,
    /styles\/notice-styles/,
  ],
  basics: [/shared\/(dom|icons|keywords)\.ts/],
  groups: [/groups\/(group|validate-part)/, /shared\/group-view/],
  lists: [/focus\/(list-navigation|type-ahead|modifiers)/, /hidden-fields|autofill-select/],
  popups: [/overlay\/(anchoring|dismissal|popup|top-layer)/],
};

/** The file for a module, or nothing to leave the choice to Rollup. */
export function chunkOf(id) {
  const path = id.replaceAll('\\', '/');
  return Object.keys(files).find((name) => files[name].some((pattern) => pattern.test(path)));
}
