const simple = `calendar checkbox date file input number otp rating slider switch tag-input textarea
  alert avatar badge button card divider icon progress skeleton spinner tag
  details dialog drawer toast error-summary fieldset form`;

const options = '<x-optgroup label="Fruit"><x-option>Fig</x-option></x-optgroup>';

/** A small use of each tag that can be imported for itself, with the tags that it brings along. */
export const samples = {
  ...Object.fromEntries(
    simple.split(/\s+/).map((name) => [`x-${name}`, `<x-${name} label="Label">Text</x-${name}>`]),
  ),
  'x-accordion': '<x-accordion><x-details label="One" open>Text</x-details></x-accordion>',
  'x-breadcrumb': '<x-breadcrumb><a href="#top">Top</a>Here</x-breadcrumb>',
  'x-button-group': '<x-button-group toolbar label="Edit"><button>Cut</button></x-button-group>',
  'x-checkbox-group':
    '<x-checkbox-group label="Days"><x-checkbox value="1" checked>One</x-checkbox></x-checkbox-group>',
  'x-combobox': `<x-combobox label="Food" value="Fig" multiple>${options}</x-combobox>`,
  'x-field': '<x-field label="Name"><input></x-field>',
  'x-field-array':
    '<x-field-array name="rows"><template><input name="a"></template></x-field-array>',
  'x-menu': '<x-menu><button slot="trigger">Edit</button><x-menu-item>Cut</x-menu-item></x-menu>',
  'x-pagination': '<x-pagination page="4" pages="20"></x-pagination>',
  'x-popover': '<x-popover label="Help"><button slot="trigger">Help</button>Text</x-popover>',
  'x-radio-group':
    '<x-radio-group label="Day" value="1"><x-radio value="1">One</x-radio></x-radio-group>',
  'x-select': `<x-select label="Food">${options}</x-select>`,
  'x-steps':
    '<x-steps><x-step label="One">Text</x-step><x-step label="Two">Text</x-step></x-steps>',
  'x-table': `<x-table label="Food" columns='[{"key":"id","label":"Name"}]' rows='[{"id":"Fig"}]'></x-table>`,
  'x-tabs': '<x-tabs><x-tab slot="tab">One</x-tab><x-tab-panel>Text</x-tab-panel></x-tabs>',
  'x-tooltip': '<x-tooltip text="Help"><button>Go</button></x-tooltip>',
  'x-tree':
    '<x-tree label="Files"><x-tree-item label="src" open><x-tree-item label="a"></x-tree-item></x-tree-item></x-tree>',
  'x-when': '<form><input name="a" value="1"><x-when field="a" equals="1">Text</x-when></form>',
};
