import { each, html, nothing } from '../../src/index.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { splitAtMatch } from './matching.js';
import type { Option } from './options.js';

interface Section {
  /** Empty for the options that are in no group. */
  heading: string;
  size: number;
}

/** A line of the list: an option, or else its section's heading. */
export interface Row {
  index: number;
  section: Section;
  option?: Option;
  /** Among the options of its section, from 1. */
  position?: number;
}

export interface RowView {
  query: string;
  active: Row | undefined;
  chosen: ReadonlySet<string>;
  isMultiple: boolean;
  /** The pixels above a row. */
  offsetOf(index: number): number;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const members = groups.get(keyOf(item));
    if (members) members.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Gathers each group where its first option is. */
export function toRows(options: readonly Option[]): Row[] {
  const rows: Row[] = [];
  for (const [heading, members] of groupBy(options, ({ group }) => group)) {
    const section = { heading, size: members.length };
    if (heading) rows.push({ index: rows.length, section });
    members.forEach((option, at) =>
      rows.push({ index: rows.length, section, option, position: at + 1 }),
    );
  }
  return rows;
}

/** Draws these rows, each at its place in the whole list. */
export function renderRows(rows: readonly Row[], view: RowView): unknown {
  return each(
    groupBy(rows, ({ section }) => section.heading),
    ([heading]) => heading,
    ([heading, members]) =>
      html`<div role=${heading ? 'group' : 'none'} aria-label=${heading || nothing}>
        ${each(
          members,
          ({ option }) => option,
          (row) => (row.option ? renderOption(row, row.option, view) : renderHeading(row, view)),
        )}
      </div>`,
  );
}

function placeOf({ index }: Row, view: RowView): string {
  return `inset-block-start: ${view.offsetOf(index)}px`;
}

function renderHeading(row: Row, view: RowView): unknown {
  return html`<div class="row heading" aria-hidden="true" .style=${placeOf(row, view)}>
    <span part="group-label">${row.section.heading}</span>
  </div>`;
}

function renderOption(row: Row, option: Option, view: RowView): unknown {
  const [before, match, after] = splitAtMatch(option.label, view.query);
  const isActive = row === view.active;
  const isChosen = view.chosen.has(option.value);
  const { description } = option;
  return html`<div
    id=${option.id}
    class="row"
    part="option${isActive ? ' active-option' : ''}${isChosen ? ' selected-option' : ''}"
    role="option"
    data-index=${row.index}
    aria-selected=${view.isMultiple ? isChosen : isActive}
    aria-disabled=${option.isDisabled}
    aria-setsize=${row.section.size}
    aria-posinset=${row.position}
    .style=${placeOf(row, view)}
  >
    <bdi>${before}${match && html`<mark part="match">${match}</mark>`}${after}</bdi>
    ${description && html`<bdi part="description">${description}</bdi>`} ${icon(icons.tick)}
  </div>`;
}
