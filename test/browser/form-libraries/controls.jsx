import React from './kit.js';
import { controls as edited } from '../vue/controls.js';

export const fruits = ['fig', 'kiwi', 'lime'];

const itemTags = {
  'x-select': 'x-option',
  'x-combobox': 'x-option',
  'x-radio-group': 'x-radio',
  'x-checkbox-group': 'x-checkbox',
};

export const itemsOf = (Item, values = fruits) =>
  values.map((value) => (
    <Item key={value} value={value}>
      {value}
    </Item>
  ));

const settings = {
  'x-input type="number"': { type: 'number' },
  'x-select multiple': { multiple: true },
  'x-combobox multiple': { multiple: true },
  'x-slider :max="500"': { max: 500 },
  'x-slider range': { range: true },
};

/** Each control with a saved value, an edit by real keys, the edited value and one more. */
export const controls = edited.map(({ tag, title, values, edit }) => ({
  ...{ tag, title, values, edit },
  Control: (props) =>
    React.createElement(
      tag,
      { label: 'Field', ...settings[title], ...props },
      itemTags[tag] && itemsOf(itemTags[tag]),
    ),
}));
