// The entry of dist/tagwright.js: the core API, and each tag's code when the tag first appears.
import { pageWide } from '../components/shared/page-wide.js';
import { checkPrefix } from '../components/shared/prefix.js';
import { setToastTag } from '../components/toast/show-toast.js';
import { XElement, shadowRootListeners } from './element/x-element.js';

export { registerIcons } from '../components/icon/icon-sets.js';
export { toast } from '../components/toast/show-toast.js';
export * from './index.js';
export { FormControl } from './form-associated/control/form-control.js';
export {
  createForm,
  defineForm,
  loadLocale,
  registerRule,
  setMessages,
  validators,
} from './form/index.js';

const loaders: Record<string, () => Promise<object>> = {
  accordion: () => import('../components/accordion/accordion.js'),
  alert: () => import('../components/alert/alert.js'),
  avatar: () => import('../components/avatar/avatar.js'),
  badge: () => import('../components/badge/badge.js'),
  breadcrumb: () => import('../components/breadcrumb/breadcrumb.js'),
  button: () => import('../components/button/button.js'),
  'button-group': () => import('../components/button-group/button-group.js'),
  calendar: () => import('../components/calendar/calendar.js'),
  card: () => import('../components/card/card.js'),
  checkbox: () => import('../components/checkbox/checkbox.js'),
  'checkbox-group': () => import('../components/checkbox-group/checkbox-group.js'),
  combobox: () => import('../components/combobox/combobox.js'),
  date: () => import('../components/date/date.js'),
  details: () => import('../components/details/details.js'),
  dialog: () => import('../components/dialog/dialog.js'),
  divider: () => import('../components/divider/divider.js'),
  drawer: () => import('../components/drawer/drawer.js'),
  'error-summary': () => import('../components/error-summary/error-summary.js'),
  field: () => import('../components/field/field.js'),
  'field-array': () => import('../components/field-array/field-array.js'),
  fieldset: () => import('../components/fieldset/fieldset.js'),
  file: () => import('../components/file/file.js'),
  form: () => import('../components/form/form.js'),
  icon: () => import('../components/icon/icon.js'),
  input: () => import('../components/input/input.js'),
  menu: () => import('../components/menu/menu.js'),
  'menu-item': () => import('../components/menu-item/menu-item.js'),
  number: () => import('../components/number/number.js'),
  optgroup: () => import('../components/optgroup/optgroup.js'),
  option: () => import('../components/option/option.js'),
  otp: () => import('../components/otp/otp.js'),
  pagination: () => import('../components/pagination/pagination.js'),
  popover: () => import('../components/popover/popover.js'),
  progress: () => import('../components/progress/progress.js'),
  radio: () => import('../components/radio/radio.js'),
  'radio-group': () => import('../components/radio-group/radio-group.js'),
  rating: () => import('../components/rating/rating.js'),
  select: () => import('../components/select/select.js'),
  skeleton: () => import('../components/skeleton/skeleton.js'),
  slider: () => import('../components/slider/slider.js'),
  spinner: () => import('../components/spinner/spinner.js'),
  step: () => import('../components/step/step.js'),
  steps: () => import('../components/steps/steps.js'),
  switch: () => import('../components/switch/switch.js'),
  tab: () => import('../components/tab/tab.js'),
  'tab-panel': () => import('../components/tab-panel/tab-panel.js'),
  table: () => import('../components/table/table.js'),
  tabs: () => import('../components/tabs/tabs.js'),
  tag: () => import('../components/tag/tag.js'),
  'tag-input': () => import('../components/tag-input/tag-input.js'),
  textarea: () => import('../components/textarea/textarea.js'),
  toast: () => import('../components/toast/toast.js'),
  tooltip: () => import('../components/tooltip/tooltip.js'),
  tree: () => import('../components/tree/tree.js'),
  'tree-item': () => import('../components/tree-item/tree-item.js'),
  when: () => import('../components/when/when.js'),
};

const prefix = new URL(import.meta.url).searchParams.get('prefix') ?? 'x';
checkPrefix(prefix);

const loaderOf = new Map(Object.entries(loaders).map(([name, get]) => [`${prefix}-${name}`, get]));
const requested = new Set<string>();

async function load(tag: string): Promise<typeof XElement | undefined> {
  requested.add(tag);
  try {
    return Object.values(await loaderOf.get(tag)!()).find(
      (value) => value?.prototype instanceof XElement,
    );
  } catch (cause) {
    requested.delete(tag);
    reportError(
      new Error(`<${tag}> could not be loaded. Is dist/chunks served beside tagwright.js?`, {
        cause,
      }),
    );
  }
}

/** Looks into templates too, so that a new row can take focus at once. */
function tagsIn(node: ParentNode): string[] {
  return [node as Element, ...node.querySelectorAll(':not(:defined), template')].flatMap(
    (element) =>
      element instanceof HTMLTemplateElement ? tagsIn(element.content) : element.localName,
  );
}

/** Tags that appear together are defined together, so that a form never sees half of its parts. */
async function loadTagsIn(nodes: ParentNode[]): Promise<void> {
  const tags = [...new Set(nodes.flatMap(tagsIn))].filter(
    (tag) => loaderOf.has(tag) && !requested.has(tag) && !customElements.get(tag),
  );
  // Inner ones first, so that a select has its options by the time that a form reads it.
  tags.reverse();
  const classes = await Promise.all(tags.map(load));
  // A server puts native controls into the tags of a form, for as long as these are not defined.
  if (document.querySelector('[x-states]')) (await import('./hydrate/natives.js')).prepare(tags);
  tags.forEach((tag, at) => classes[at]?.define(tag));
}

function loadAddedTags(records: MutationRecord[]): void {
  const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
  void loadTagsIn(added.filter((node) => node instanceof Element));
}

if (globalThis.document) {
  const observer = new MutationObserver(loadAddedTags);
  // The first drop-in loads for all of its prefix, so that a select and its options are of one copy.
  const watch = pageWide(`loader.${prefix}`, (root: Document | ShadowRoot): void => {
    observer.observe(root, { childList: true, subtree: true });
    void loadTagsIn([root]);
  });
  setToastTag(`${prefix}-toast`);
  watch(document);
  shadowRootListeners.push(watch);
}
