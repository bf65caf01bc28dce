// The entry of dist/tagwright.js: the core API, and each tag's code when the tag first appears.
import { XElement, shadowRootListeners } from './element/x-element.js';

export { registerIcons } from '../components/icon/icon-sets.js';
export { toast } from '../components/toast/show-toast.js';
export * from './index.js';
export { FormControl } from './form-associated/form-control.js';
export {
  createForm,
  defineForm,
  loadLocale,
  registerRule,
  setMessages,
  validators,
} from './form/index.js';

const loaders: Record<string, () => Promise<object>> = {
  'x-accordion': () => import('../components/accordion/accordion.js'),
  'x-alert': () => import('../components/alert/alert.js'),
  'x-avatar': () => import('../components/avatar/avatar.js'),
  'x-badge': () => import('../components/badge/badge.js'),
  'x-breadcrumb': () => import('../components/breadcrumb/breadcrumb.js'),
  'x-button': () => import('../components/button/button.js'),
  'x-button-group': () => import('../components/button-group/button-group.js'),
  'x-calendar': () => import('../components/calendar/calendar.js'),
  'x-card': () => import('../components/card/card.js'),
  'x-checkbox': () => import('../components/checkbox/checkbox.js'),
  'x-checkbox-group': () => import('../components/checkbox-group/checkbox-group.js'),
  'x-combobox': () => import('../components/combobox/combobox.js'),
  'x-date': () => import('../components/date/date.js'),
  'x-details': () => import('../components/details/details.js'),
  'x-dialog': () => import('../components/dialog/dialog.js'),
  'x-divider': () => import('../components/divider/divider.js'),
  'x-drawer': () => import('../components/drawer/drawer.js'),
  'x-error-summary': () => import('../components/error-summary/error-summary.js'),
  'x-field': () => import('../components/field/field.js'),
  'x-field-array': () => import('../components/field-array/field-array.js'),
  'x-fieldset': () => import('../components/fieldset/fieldset.js'),
  'x-file': () => import('../components/file/file.js'),
  'x-form': () => import('../components/form/form.js'),
  'x-icon': () => import('../components/icon/icon.js'),
  'x-input': () => import('../components/input/input.js'),
  'x-menu': () => import('../components/menu/menu.js'),
  'x-menu-item': () => import('../components/menu-item/menu-item.js'),
  'x-number': () => import('../components/number/number.js'),
  'x-optgroup': () => import('../components/optgroup/optgroup.js'),
  'x-option': () => import('../components/option/option.js'),
  'x-otp': () => import('../components/otp/otp.js'),
  'x-pagination': () => import('../components/pagination/pagination.js'),
  'x-popover': () => import('../components/popover/popover.js'),
  'x-progress': () => import('../components/progress/progress.js'),
  'x-radio': () => import('../components/radio/radio.js'),
  'x-radio-group': () => import('../components/radio-group/radio-group.js'),
  'x-rating': () => import('../components/rating/rating.js'),
  'x-select': () => import('../components/select/select.js'),
  'x-skeleton': () => import('../components/skeleton/skeleton.js'),
  'x-slider': () => import('../components/slider/slider.js'),
  'x-spinner': () => import('../components/spinner/spinner.js'),
  'x-step': () => import('../components/step/step.js'),
  'x-steps': () => import('../components/steps/steps.js'),
  'x-switch': () => import('../components/switch/switch.js'),
  'x-tab': () => import('../components/tab/tab.js'),
  'x-tab-panel': () => import('../components/tab-panel/tab-panel.js'),
  'x-table': () => import('../components/table/table.js'),
  'x-tabs': () => import('../components/tabs/tabs.js'),
  'x-tag': () => import('../components/tag/tag.js'),
  'x-tag-input': () => import('../components/tag-input/tag-input.js'),
  'x-textarea': () => import('../components/textarea/textarea.js'),
  'x-toast': () => import('../components/toast/toast.js'),
  'x-tooltip': () => import('../components/tooltip/tooltip.js'),
  'x-tree': () => import('../components/tree/tree.js'),
  'x-tree-item': () => import('../components/tree-item/tree-item.js'),
  'x-when': () => import('../components/when/when.js'),
};

const requested = new Set<string>();

async function load(tag: string): Promise<typeof XElement | undefined> {
  requested.add(tag);
  try {
    return Object.values(await loaders[tag]!()).find(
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
    (tag) => Object.hasOwn(loaders, tag) && !requested.has(tag),
  );
  // Inner ones first, so that a select has its options by the time that a form reads it.
  tags.reverse();
  const classes = await Promise.all(tags.map(load));
  tags.forEach((tag, at) => classes[at]?.define(tag));
}

if (globalThis.document) {
  const observer = new MutationObserver((records) =>
    loadTagsIn(
      records
        .flatMap(({ addedNodes }) => [...addedNodes])
        .filter((node) => node instanceof Element),
    ),
  );
  const watch = (root: Document | ShadowRoot): void => {
    observer.observe(root, { childList: true, subtree: true });
    void loadTagsIn([root]);
  };
  watch(document);
  shadowRootListeners.push(watch);
}
